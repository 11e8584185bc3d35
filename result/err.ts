import { Failure } from "./_core/result.ts";
import type { Err } from "./result.ts";

/**
 * A failure that holds the error untouched. It captures no stack, and keeps a literal's type.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err } from "@trackside/result";
 *
 * assertEquals(err("offline").context("Saving").history, ["Saving", "offline"]);
 * ```
 */
export function err<const E>(error: E): Err<E>;
export function err(error: unknown): unknown {
  return new Failure(error);
}
