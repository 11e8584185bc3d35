import type { FTupleBindOptions } from "./_bind.ts";
import type { Holder, ItemOf, IterableOr, LastResort, Source } from "./_source_types.ts";
import { FTuple as Implementation, withMarks } from "./_ftuple.ts";

/**
 * The items of a tuple, or of a union of tuples. An overloaded method can be called on a union only
 * through a signature that does not mention `T`, so each has one that reads the items from `this`.
 *
 * @internal
 */
type FTupleItem<Self> = Self extends Iterable<infer Item> ? Item : never;

/** An immutable sequence with value equality. */
export interface FTuple<T = unknown> extends Iterable<T> {
  /** The number of items. */
  readonly length: number;

  /** Whether there are no items. */
  readonly isEmpty: boolean;

  /** The item at `index`, counted from the end if negative, or `undefined` outside the tuple. */
  at(index: number): T | undefined;

  /** Like `at`, but gives `fallback` outside the tuple. A stored `undefined` is returned. */
  fetch<U>(index: number, fallback: U): T | U;

  /** The first item, or `undefined` if there is none. */
  first(): T | undefined;

  /** The last item, or `undefined` if there is none. */
  last(): T | undefined;

  /** Whether an item equals `item`. */
  includes(item: T): boolean;

  /** The index of the first item that equals `item`, or -1. */
  indexOf(item: T): number;

  /** All but the first item; empty stays empty. A loop of `rest` is linear overall. */
  rest(): this;

  /**
   * Every `step`th item from `start` up to, but not including, `end`. Negative positions count from
   * the end, and a negative `step` walks backwards.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { FTuple } from "@trackside/tuple";
   *
   * assertEquals(FTuple.of(1, 2, 3, 4).slice(-1, 0, -2), FTuple.of(4, 2));
   * ```
   *
   * @throws {RangeError} If `step` is 0, or an argument is not an integer.
   */
  slice(start?: number, end?: number, step?: number): this;

  /** With `items` added at the end. A loop of `append` is linear overall. */
  append(...items: T[]): this;

  /** The same with items of another type, which gives a tuple of both types. */
  append<Self, Items extends unknown[]>(
    this: LastResort<Self>,
    ...items: Items
  ): FTuple<FTupleItem<Self> | Items[number]>;

  /** The first form again, since `.call`, `.bind` and `Parameters` see only the last. */
  append(...items: T[]): this;

  /** With `items` added at the start. A loop of `prepend` is linear overall. */
  prepend(...items: T[]): this;

  /** The same with items of another type, which gives a tuple of both types. */
  prepend<Self, Items extends unknown[]>(
    this: LastResort<Self>,
    ...items: Items
  ): FTuple<FTupleItem<Self> | Items[number]>;

  /** The first form again, since `.call`, `.bind` and `Parameters` see only the last. */
  prepend(...items: T[]): this;

  /** With the items of each iterable added at the end. */
  concat(...iterables: Source<T>[]): this;

  /** The same with items of another type, which gives a tuple of both types. */
  concat<Self, Sources extends unknown[]>(
    this: Self,
    ...iterables: Sources & Source<unknown>[]
  ): FTuple<FTupleItem<Self> | ItemOf<Sources[number]>>;

  /** The first form again, since `.call`, `.bind` and `Parameters` see only the last. */
  concat(...iterables: Source<T>[]): this;

  /**
   * The items `count` times over.
   *
   * @throws {RangeError} If `count` is negative or not an integer.
   */
  repeat(count: number): this;

  /** The items from last to first. */
  reverse(): this;

  /** What `f` gives for each item, as a plain FTuple. */
  map<U>(f: (item: T, index: number) => U): FTuple<U>;

  /** The items that pass a type guard, narrowed to its type. */
  filter<S extends T>(predicate: (item: T, index: number) => item is S): FTuple<S>;

  /** The items that pass `predicate`. */
  filter(predicate: (item: T, index: number) => unknown): this;

  /** The same, on a union of tuple types. */
  filter<Self>(this: Self, predicate: (item: FTupleItem<Self>, index: number) => unknown): Self;

  /** An equal tuple that is another object, in O(1). */
  copy(): this;

  /** The first of each group of equal items. */
  uniq(): this;

  /** These items and then those of `other`, without duplicates. */
  union(other: Source<T>): this;

  /** The same with items of another type, which gives a tuple of both types. */
  union<Self, Other>(
    this: Self,
    other: Other & Source<unknown>,
  ): FTuple<FTupleItem<Self> | ItemOf<Other>>;

  /** The first form again, since `.call`, `.bind` and `Parameters` see only the last. */
  union(other: Source<T>): this;

  /** The items that are also in `other`, without duplicates. */
  intersect(other: Iterable<T> | Holder<T>): this;

  /** The items that are not in `other`, duplicates included. */
  diff(other: Iterable<T> | Holder<T>): this;

  /** Yields each item. */
  [Symbol.iterator](): IterableIterator<T>;

  /** Calls `f` with each item. */
  forEach(f: (item: T, index: number) => void): void;

  /** Yields `[index, item]` for each item. */
  entries(): IterableIterator<[index: number, item: T]>;

  /** Yields each item with the tuple of those after it, in linear time overall. */
  sequence(): IterableIterator<[head: T, tail: this]>;

  /**
   * Folds from the left, starting with the first item.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { FTuple } from "@trackside/tuple";
   *
   * assertEquals(FTuple.of(1, 2, 3).foldl((difference, n) => difference - n), -4);
   * ```
   *
   * @throws {TypeError} If the tuple is empty.
   */
  foldl(f: (accumulator: T, item: T) => T): T;

  /** Folds from the left, beginning with `start`, even if that is `undefined`. */
  foldl<A>(f: (accumulator: A, item: T) => A, start: A): A;

  /** The same, on a union of tuple types. */
  foldl<Self, A>(this: Self, f: (accumulator: A, item: FTupleItem<Self>) => A, start: A): A;

  /**
   * Folds from the right, starting with the last item. The item comes first in `f`.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { FTuple } from "@trackside/tuple";
   *
   * assertEquals(FTuple.of(1, 2, 3).foldr((n, difference) => n - difference), 2);
   * ```
   *
   * @throws {TypeError} If the tuple is empty.
   */
  foldr(f: (item: T, accumulator: T) => T): T;

  /** Folds from the right, beginning with `start`, even if that is `undefined`. */
  foldr<A>(f: (item: T, accumulator: A) => A, start: A): A;

  /** The same, on a union of tuple types. */
  foldr<Self, A>(this: Self, f: (item: FTupleItem<Self>, accumulator: A) => A, start: A): A;

  /** `foldl(f)`, or `fallback` if the tuple is empty. `f` never sees the fallback. */
  foldlOr<U>(f: (accumulator: T, item: T) => T, fallback: U): T | U;

  /** `foldr(f)`, or `fallback` if the tuple is empty. `f` never sees the fallback. */
  foldrOr<U>(f: (item: T, accumulator: T) => T, fallback: U): T | U;

  /**
   * Each step of a left fold; empty stays empty.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { FTuple } from "@trackside/tuple";
   *
   * assertEquals(FTuple.of(1, 2, 3).accumulate((sum, n) => sum + n), FTuple.of(1, 3, 6));
   * ```
   */
  accumulate(f: (accumulator: T, item: T) => T): this;

  /** `start` and then each step of a left fold, as a plain FTuple. */
  accumulate<A>(f: (accumulator: A, item: T) => A, start: A): FTuple<A>;

  /** The same, on a union of tuple types. */
  accumulate<Self, A>(
    this: Self,
    f: (accumulator: A, item: FTupleItem<Self>) => A,
    start: A,
  ): FTuple<A>;

  /** Combines what `f` gives for each item, with any `{ empty, combine }`. */
  foldMap<M>(
    monoid: { readonly empty: M; readonly combine: (a: M, b: M) => M },
    f: NoInfer<(item: T) => M>,
  ): M;

  /**
   * Joins the sequences that `f` gives for the items, as a plain FTuple. An Option or a Result
   * counts as its value, or as no item.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { FTuple } from "@trackside/tuple";
   *
   * const words = FTuple.of("ab", "cde");
   * assertEquals(words.bind((word) => word), FTuple.from("abcde"));
   * assertEquals(words.bind((word) => word, { merge: "exhaust" }), FTuple.from("acbde"));
   * ```
   */
  bind<U, H extends Holder = Holder>(
    f: (item: T) => IterableOr<U, H>,
    options?: FTupleBindOptions,
  ): FTuple<Holder extends H ? U : ItemOf<H>>;

  /** The same, on a union of tuple types. */
  bind<Self, S extends Iterable<unknown> | Holder>(
    this: LastResort<Self>,
    f: (item: FTupleItem<Self>) => S,
    options?: FTupleBindOptions,
  ): FTuple<ItemOf<S>>;

  /** The first form again, since `.call`, `.bind` and `Parameters` see only the last. */
  bind<U, H extends Holder = Holder>(
    f: (item: T) => IterableOr<U, H>,
    options?: FTupleBindOptions,
  ): FTuple<Holder extends H ? U : ItemOf<H>>;

  /** The items in a new array. */
  toArray(): T[];

  /** The items in a new array, for `JSON.stringify`. */
  toJSON(): T[];

  /** Whether `other` is an FTuple or an array with equal items in the same order. */
  equals(other: unknown): boolean;

  /** Gives `FTuple(1, 2)`, with a subclass's own name. */
  toString(): string;
}

/**
 * What `Class.of` and `Class.from` give for items of type `T`. A subclass that fixes its item type
 * gives itself, and a generic one gives itself with the items known.
 *
 * @internal
 */
type FTupleOf<Class, T> = Class extends abstract new (...args: never) => infer Instance
  ? FTuple<unknown> extends Instance ? FTuple<T>
  : Instance extends Iterable<infer Item> ? unknown extends Item ? FTuple<T> & Instance
    : [T] extends [Item] ? Instance
    : FTuple<T>
  : FTuple<T>
  : FTuple<T>;

/** The ways to make an {@linkcode FTuple}. */
export interface FTupleConstructor {
  /** A tuple of the value of an Option or a Result, or an empty one. */
  new <T>(holder: Holder<T>): FTuple<T>;

  /**
   * Copies `items`.
   *
   * @throws {TypeError} If `items` is not iterable.
   */
  new <T>(items?: Iterable<T>): FTuple<T>;

  /**
   * A tuple of the arguments.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { FTuple } from "@trackside/tuple";
   *
   * assertEquals(FTuple.of(1, 2).toArray(), [1, 2]);
   * ```
   */
  of<T, Class = unknown>(this: Class, ...items: T[]): FTupleOf<Class, T>;

  /** A tuple of arguments that differ in type. */
  of<Items extends unknown[], Class = unknown>(
    this: Class,
    ...items: Items
  ): FTupleOf<Class, Items[number]>;

  /**
   * A tuple of what `items` yields. An Option or a Result counts as its value, or as no item.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { FTuple } from "@trackside/tuple";
   *
   * assertEquals(FTuple.from("ab"), FTuple.of("a", "b"));
   * ```
   */
  from<T, Class = unknown, H extends Holder = Holder>(
    this: Class,
    items: IterableOr<T, H>,
  ): FTupleOf<Class, Holder extends H ? T : ItemOf<H>>;

  /**
   * The same object for equal items while anyone holds it, so it works as a `Map` or `Set` key.
   * Unused keys are collected. It is a plain FTuple, also when called on a subclass.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { FTuple } from "@trackside/tuple";
   *
   * const board = new Map([[FTuple.key(4, 1), "king"]]);
   * assertEquals(board.get(FTuple.key(4, 1)), "king");
   * ```
   */
  key<T>(...items: T[]): FTuple<T>;

  /** The key for items that differ in type. */
  key<Items extends unknown[]>(...items: Items): FTuple<Items[number]>;

  /** The prototype of every FTuple. */
  readonly prototype: FTuple;
}

/**
 * An immutable sequence with value equality. Items compare by SameValueZero, and nested FTuples by
 * value.
 *
 * Operations that keep the item type give the subclass they were called on, by passing an iterable
 * to its constructor.
 *
 * @example
 * ```ts
 * import { assert, assertEquals } from "@std/assert";
 * import { FTuple } from "@trackside/tuple";
 *
 * const pair = FTuple.of(1, 2);
 * assert(pair.append(3).rest().equals([2, 3]));
 * assertEquals(pair.foldl((sum, n) => sum + n), 3);
 * ```
 */
// The class has one loose signature for each overloaded method of the interface.
export const FTuple: FTupleConstructor = /* @__PURE__ */ withMarks(
  Implementation,
) as FTupleConstructor;
