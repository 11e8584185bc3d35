import { type Failure, lift } from "../_core/result.ts";
import { gathered } from "../history/_gather.ts";
import type { Result } from "../result.ts";
import type { InferErr, InferOk, ResultLike } from "../result_like.ts";
import { itemsOf } from "./_collection.ts";

/**
 * The first Ok, after which it reads no further, or an Err of the array of all errors.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, ok, Result } from "@trackside/result";
 *
 * assertEquals(Result.any([err("a"), ok(1), ok(2)]), ok(1));
 * ```
 */
export function any<R extends ResultLike>(results: Iterable<R>): Result<InferOk<R>, InferErr<R>[]>;
export function any(results: unknown): unknown {
  const failures: Failure[] = [];
  for (const item of itemsOf(results, "call Result.any")) {
    const result = lift(item, "call Result.any");
    if (result.ok) return result;
    failures.push(result);
  }
  return gathered(failures);
}
