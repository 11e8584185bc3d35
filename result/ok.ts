import { Success } from "./_core/result.ts";
import type { Ok, Result } from "./result.ts";

/**
 * A value or none. Overloads would say the same, but would make `[1, 2].map(ok)` lose its type.
 * Only the empty list is intersected: doing so to a list of `T` triples what a chain costs to check.
 *
 * @internal
 */
export type OkArguments<T, Count> =
  | [value: T, ...ignored: unknown[]]
  | ([] & { length: Count })
  | (void extends T ? [] : never);

/**
 * A success that holds the value untouched. With no argument, it is a `Result<void, never>`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ok } from "@trackside/result";
 *
 * assertEquals(ok(2).map((n) => n * 2), ok(4));
 * ```
 */
// @ts-ignore: The compiler wants a rest parameter below, which would make an array for each call.
export function ok<T = void, Count extends number = 1>(
  ...args: OkArguments<T, Count>
): Count extends 0 ? Result<void, never> : Ok<T>;
export function ok(value?: unknown): unknown {
  return new Success(value);
}
