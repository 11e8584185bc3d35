import { isThenable } from "../_core/kind.ts";
import { lift, pending, Success } from "../_core/result.ts";
import type { AsyncResult, Result } from "../result.ts";
import type { AwaitableResult, ResultLike } from "../result_like.ts";
import { type ErrorsOf, type Many, open, type ValuesOf } from "./_collection.ts";
import { inTurn } from "./_in_turn.ts";

/**
 * Every value, or the first Err, after which it reads no further. Takes any iterable, and keeps the
 * exact types of a tuple or a record.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, ok, Result } from "@trackside/result";
 *
 * assertEquals(Result.all({ host: ok("db"), port: ok(5432) }), ok({ host: "db", port: 5432 }));
 * assertEquals(Result.all([ok(1), err("a"), err("b")]), err("a"));
 * ```
 */
export function all<const C extends Many<C, ResultLike>>(
  results: C,
): Result<ValuesOf<C>, ErrorsOf<C>>;
export function all(results: unknown): unknown {
  const { items, rebuild } = open(results, "call Result.all");
  const values = [];
  for (const item of items) {
    const result = lift(item, "call Result.all");
    if (!result.ok) return result;
    values.push(result.value);
  }
  return new Success(rebuild(values));
}

/**
 * `Result.all` over Results, promises of them and AsyncResults, which all run at once. The Err is
 * the first by position and not by time, so the answer does not depend on which is quicker. It
 * answers while later items still run, and never shows their rejections.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ok, Result } from "@trackside/result";
 *
 * assertEquals(await Result.allAsync([ok(1), Promise.resolve(ok("a"))]).unwrap(), [1, "a"]);
 * ```
 */
export function allAsync<const C extends Many<C, AwaitableResult>>(
  results: C,
): AsyncResult<ValuesOf<C>, ErrorsOf<C>>;
export function allAsync(results: unknown): unknown {
  const action = "call Result.allAsync";
  const { items, rebuild } = open(results, action);
  return pending(inTurn(started(items), (item) => item, action, rebuild));
}

/** Takes charge of every promise now, so that none rejects unhandled while another is awaited. */
function started(items: Iterable<unknown>): unknown[] {
  return Array.from(items, (item) => {
    if (!isThenable(item)) return item;
    const promise = Promise.resolve(item);
    promise.catch(() => {});
    return promise;
  });
}
