import { lift } from "../_core/result.ts";
import type { InferErr, InferOk, ResultLike } from "../result_like.ts";
import { itemsOf } from "./_collection.ts";

/**
 * The values and the errors, each in order.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, ok, Result } from "@trackside/result";
 *
 * assertEquals(Result.partition([ok(1), err("a"), ok(2)]), [[1, 2], ["a"]]);
 * ```
 */
export function partition<R extends ResultLike>(
  results: Iterable<R>,
): [values: InferOk<R>[], errors: InferErr<R>[]];
export function partition(results: unknown): unknown {
  const values = [];
  const errors = [];
  for (const item of itemsOf(results, "call Result.partition")) {
    const result = lift(item, "call Result.partition");
    if (result.ok) values.push(result.value);
    else errors.push(result.error);
  }
  return [values, errors];
}
