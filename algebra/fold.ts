import { checkMonoid } from "./_core/check.ts";
import type { Folded, FoldInput, LeftOpen } from "./_core/fold_types.ts";
import { folderOf } from "./_core/folder.ts";
import { checkFunction } from "./_shared/check.ts";
import { collection } from "./_shared/iterable.ts";
import type { Monoid } from "./monoid.ts";

/** For a monoid such as `Monoid.array()`, whose item type is taken from the values. */
export function fold<T, V>(
  monoid: Monoid<T> & LeftOpen<T>,
  values: Iterable<V & NoInfer<FoldInput<T>>>,
): Folded<T, V>;
/** For `Monoid.endo()`, whose type is taken from the functions. */
export function fold<T>(
  monoid: Monoid<(value: unknown) => unknown>,
  values: Iterable<(value: T) => T>,
): (value: T) => T;
/**
 * Combines the values from left to right, starting from `monoid.empty`. With the provided
 * collection monoids it is linear in the total size, and gives a new collection.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { fold, Monoid } from "@trackside/algebra";
 *
 * assertEquals(fold(Monoid.sum, [1, 2, 3]), 6);
 * ```
 */
export function fold<T>(monoid: Monoid<T>, values: Iterable<NoInfer<FoldInput<T>>>): T;
export function fold<T>(monoid: Monoid<T>, values: Iterable<T>): T {
  return foldMap(monoid, values, (value) => value);
}

/** For a monoid such as `Monoid.array()`, whose item type is taken from the values. */
export function foldMap<T, Item, V>(
  monoid: Monoid<T> & LeftOpen<T>,
  items: Iterable<Item>,
  f: ((item: Item) => V) & NoInfer<(item: Item) => FoldInput<T>>,
): Folded<T, V>;
/**
 * Combines what `f` gives for each item, in one pass.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { foldMap, Monoid } from "@trackside/algebra";
 *
 * assertEquals(foldMap(Monoid.max, ["a", "abc"], (word) => word.length), 3);
 * ```
 */
export function foldMap<T, Item>(
  monoid: Monoid<T>,
  items: Iterable<Item>,
  // Around the whole function, NoInfer lets an array literal that `f` returns be a tuple.
  f: NoInfer<(item: Item) => FoldInput<T>>,
): T;
export function foldMap<T, Item>(
  monoid: Monoid<T>,
  items: Iterable<Item>,
  f: (item: Item) => T,
): T {
  checkMonoid("fold", "monoid", monoid);
  collection("fold", "the input", items);
  checkFunction("fold", "f", f);
  const folder = folderOf(monoid);
  let draft = folder.open(monoid.empty);
  for (const item of items) draft = folder.add(draft, f(item));
  return folder.close(draft);
}

/** For a monoid such as `Monoid.array()`, whose item type is taken from the values. */
export function foldAsync<T, V extends FoldInput<T>>(
  monoid: Monoid<T> & LeftOpen<T>,
  values: AsyncIterable<V> | Iterable<V | PromiseLike<V>>,
): Promise<Folded<T, V>>;
/**
 * Like {@linkcode fold}, for values that arrive over time. An iterable of promises does as well.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { foldAsync, Monoid } from "@trackside/algebra";
 *
 * async function* sizes() {
 *   yield* [512, 256];
 * }
 * assertEquals(await foldAsync(Monoid.sum, sizes()), 768);
 * ```
 */
export function foldAsync<T>(
  monoid: Monoid<T>,
  values: NoInfer<AsyncIterable<FoldInput<T>> | Iterable<FoldInput<T> | PromiseLike<FoldInput<T>>>>,
): Promise<T>;
export async function foldAsync<T>(
  monoid: Monoid<T>,
  values: AsyncIterable<T> | Iterable<T | PromiseLike<T>>,
): Promise<T> {
  checkMonoid("fold", "monoid", monoid);
  checkSource(values);
  const folder = folderOf(monoid);
  let draft = folder.open(monoid.empty);
  for await (const value of values) draft = folder.add(draft, value);
  return folder.close(draft);
}

function checkSource(values: AsyncIterable<unknown> | Iterable<unknown>): void {
  const fields = Object(values);
  // Whatever is not async iterable has to be iterable.
  if (!(Symbol.asyncIterator in fields)) {
    collection("fold", "the input", values as Iterable<unknown>);
  } // An AsyncResult is async iterable for `yield*` alone, and would pass as empty.
  else if ("then" in fields && "toAsync" in fields) {
    throw new TypeError("Cannot fold: the input must be a collection, got an AsyncResult");
  }
}
