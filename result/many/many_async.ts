import { checkFunction } from "../_shared/check.ts";
import { type Collection, gather, itemsOf, open } from "./_collection.ts";
import { type Callback, isThenable } from "../_core/kind.ts";
import { lift, pending, type Settled, Success } from "../_core/result.ts";
import type { AsyncResult } from "../result.ts";
import type { ErrorsOf, Many, ValuesOf } from "./many.ts";
import type { AwaitableResult, InferErr, InferOk } from "../result_like.ts";

/**
 * `Result.all` over Results, promises of them and AsyncResults, which all run at once. The Err is
 * the first by position and not by time, so the answer does not depend on which is quicker.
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

/**
 * Calls `f` on one item at a time, awaiting each, and gives every value or stops at the first Err.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ok, Result } from "@trackside/result";
 *
 * const sizes = Result.traverseAsync(["a", "bc"], (text) => Promise.resolve(ok(text.length)));
 * assertEquals(await sizes, ok([1, 2]));
 * ```
 */
export function traverseAsync<Item, R extends AwaitableResult>(
  items: Iterable<Item> | AsyncIterable<Item>,
  f: (item: Item, index: number) => R,
): AsyncResult<InferOk<R>[], InferErr<R>>;
export function traverseAsync(items: unknown, f: unknown): unknown {
  const action = "call Result.traverseAsync";
  checkFunction(action, "f", f);
  return pending(
    isStream(items) ? asTheyCome(items, f, action) : inTurn(itemsOf(items, action), f, action),
  );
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

async function inTurn(
  items: Iterable<unknown>,
  f: Callback,
  action: string,
  rebuild: Collection["rebuild"] = (values) => values,
): Promise<Settled> {
  const values: unknown[] = [];
  for (const item of items) {
    const result = lift(await f(item, values.length), action);
    if (!result.ok) return result;
    values.push(result.value);
  }
  return new Success(rebuild(values));
}

/** Apart from `inTurn`, as `for await` would also await the items of an ordinary iterable. */
async function asTheyCome(
  items: AsyncIterable<unknown>,
  f: Callback,
  action: string,
): Promise<Settled> {
  const values: unknown[] = [];
  for await (const item of items) {
    const result = lift(await f(item, values.length), action);
    if (!result.ok) return result;
    values.push(result.value);
  }
  return new Success(values);
}

function isStream(value: unknown): value is AsyncIterable<unknown> {
  return Symbol.asyncIterator in Object(value) && !isThenable(value);
}
