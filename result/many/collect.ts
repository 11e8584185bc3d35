import { type Failure, lift, pending, type Settled, Success } from "../_core/result.ts";
import { gathered } from "../history/_gather.ts";
import type { AsyncResult, Result } from "../result.ts";
import type { AwaitableResult, ResultLike } from "../result_like.ts";
import { type Collection, type ErrorsOf, type Many, open, type ValuesOf } from "./_collection.ts";

/**
 * Every value, or an Err of the array of all errors. Their histories follow it in its own, and a
 * report shows them side by side.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, ok, Result } from "@trackside/result";
 *
 * assertEquals(Result.collect([ok(1), err("a"), err("b")]).unwrapErr(), ["a", "b"]);
 * ```
 */
export function collect<const C extends Many<C, ResultLike>>(
  results: C,
): Result<ValuesOf<C>, ErrorsOf<C>[]>;
export function collect(results: unknown): unknown {
  return gather(open(results, "call Result.collect"), "call Result.collect");
}

/**
 * `Result.collect` over Results, promises of them and AsyncResults, which all run at once.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, Result } from "@trackside/result";
 *
 * const errors = await Result.collectAsync([err("a").toAsync(), err("b")]).unwrapErr();
 * assertEquals(errors, ["a", "b"]);
 * ```
 */
export function collectAsync<const C extends Many<C, AwaitableResult>>(
  results: C,
): AsyncResult<ValuesOf<C>, ErrorsOf<C>[]>;
export function collectAsync(results: unknown): unknown {
  const action = "call Result.collectAsync";
  const { items, rebuild } = open(results, action);
  return pending(Promise.all(items).then((items) => gather({ items, rebuild }, action)));
}

/** The values of the items, or every failure among them. */
function gather({ items, rebuild }: Collection, action: string): Settled {
  const values: unknown[] = [];
  const failures: Failure[] = [];
  for (const item of items) {
    const result = lift(item, action);
    if (result.ok) values.push(result.value);
    else failures.push(result);
  }
  return failures.length > 0 ? gathered(failures) : new Success(rebuild(values));
}
