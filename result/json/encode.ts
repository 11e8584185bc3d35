import { lift } from "../_core/result.ts";
import type { InferErr, InferOk, ResultLike } from "../result_like.ts";
import type { EncodedResult, StackOptions } from "./encoded_result.ts";

/**
 * A Result as plain data, for JSON or `structuredClone`. An Ok's value is passed as it is. Encoding
 * an Err never throws, whatever it holds. It shows the history: use `toResponse` for strangers.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, Result } from "@trackside/result";
 *
 * assertEquals(Result.encode(err("offline").context("Saving")), {
 *   ok: false,
 *   error: "offline",
 *   history: ["Saving", "offline"],
 * });
 * ```
 */
export function encode<R extends ResultLike>(
  result: R,
  options?: StackOptions,
): EncodedResult<InferOk<R>, InferErr<R>>;
export function encode(result: unknown, options?: StackOptions): unknown {
  return lift(result, "call Result.encode").toJSON(options);
}
