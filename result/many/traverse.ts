import { checkSignal } from "../_core/check.ts";
import { isThenable } from "../_core/kind.ts";
import { lift, pending, Success } from "../_core/result.ts";
import { checkFunction, checkNumber, misuse } from "../_shared/check.ts";
import { COUNT } from "../async/_rules.ts";
import type { AbortedBy } from "../async/aborted_error.ts";
import type { AsyncResult, Result } from "../result.ts";
import type { AwaitableResult, InferErr, InferOk, ResultLike } from "../result_like.ts";
import { AtOnce } from "./_at_once.ts";
import { itemsOf } from "./_collection.ts";
import { asTheyCome, inTurn } from "./_in_turn.ts";

/** How many items `Result.traverseAsync` works on at once, and what stops it. */
export interface TraverseOptions {
  /** The most calls in flight: an integer from 1, or `Infinity`. 1 by default. */
  readonly concurrency?: number | undefined;
  /** Stops the work as an Err would, with an `AbortedError`. */
  readonly signal?: AbortSignal | undefined;
}

/**
 * Calls `f` on one item at a time, and gives every value or stops at the first Err.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, ok, Result } from "@trackside/result";
 *
 * const half = (n: number) => n % 2 === 0 ? ok(n / 2) : err("odd");
 * assertEquals(Result.traverse([2, 4], half), ok([1, 2]));
 * ```
 */
export function traverse<Item, R extends ResultLike>(
  items: Iterable<Item>,
  f: (item: Item, index: number) => R,
): Result<InferOk<R>[], InferErr<R>>;
export function traverse(items: unknown, f: unknown): unknown {
  checkFunction("call Result.traverse", "f", f);
  const values: unknown[] = [];
  for (const item of itemsOf(items, "call Result.traverse")) {
    const result = lift(f(item, values.length), "call Result.traverse");
    if (!result.ok) return result;
    values.push(result.value);
  }
  return new Success(values);
}

/**
 * Calls `f` on several items at once, and keeps their order. At the first Err it starts no more,
 * aborts the signals that it gave `f`, waits for the calls in flight, and gives that Err. A throw
 * is never hidden by an Err, unless it came of the abort.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ok, Result } from "@trackside/result";
 *
 * const pages = Result.traverseAsync(
 *   ["data:,a", "data:,b", "data:,c"],
 *   (url, _index, signal) => Result.tryAsync(async () => (await fetch(url, { signal })).text()),
 *   { concurrency: 2 },
 * );
 * assertEquals(await pages, ok(["a", "b", "c"]));
 * ```
 *
 * @throws {RangeError} If `concurrency` is out of its range.
 */
export function traverseAsync<
  Item,
  R extends AwaitableResult,
  Signal extends AbortSignal | undefined = undefined,
>(
  items: Iterable<Item> | AsyncIterable<Item>,
  f: (item: Item, index: number, signal: AbortSignal) => R,
  options: Pick<TraverseOptions, "concurrency"> & { readonly signal?: Signal },
): AsyncResult<InferOk<R>[], InferErr<R> | AbortedBy<Signal>>;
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
export function traverseAsync(items: unknown, f: unknown, options?: TraverseOptions): unknown {
  const action = "call Result.traverseAsync";
  checkFunction(action, "f", f);
  if (options === undefined) {
    return pending(
      isStream(items) ? asTheyCome(items, f, action) : inTurn(itemsOf(items, action), f, action),
    );
  }
  if (typeof options !== "object" || !options) {
    throw misuse(action, "options", "an object", options);
  }
  const { concurrency = 1, signal } = options;
  checkNumber(action, "concurrency", concurrency, COUNT);
  checkSignal(action, signal);
  const source = isStream(items)
    ? items[Symbol.asyncIterator]()
    : itemsOf(items, action)[Symbol.iterator]();
  return pending(new AtOnce(f, action).run(source, concurrency, signal));
}

function isStream(value: unknown): value is AsyncIterable<unknown> {
  return Symbol.asyncIterator in Object(value) && !isThenable(value);
}
