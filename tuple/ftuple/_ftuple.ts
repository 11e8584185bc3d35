import { checkIndex } from "../_check.ts";
import { type AnyFTuple, FTUPLE, INSPECT, isFTuple } from "../_marks.ts";
import { checkFunction } from "../_shared/check.ts";
import { itemsOf } from "../_shared/iterable.ts";
import { bindItems, type FTupleBindOptions } from "./_bind.ts";
import { repeatWindow, sliceWindow } from "./_derive.ts";
import { sameItem, sameItems } from "./_equality.ts";
import { foldLeft, foldRight, foldWith, scanLeft } from "./_folds.ts";
import { ItemSet } from "./_item_set.ts";
import { KeyTable } from "./_keys.ts";
import { type Inspect, type InspectOptions, inspectTuple, printTuple } from "./_print.ts";
import { Cursor, Window } from "./_window.ts";

let keys: KeyTable | undefined;

/** FTuple at run time. The types and documentation that users see are in ftuple.ts. */
export class FTuple<T = unknown> {
  #window: Window<T>;

  // Test matchers see only own enumerable properties. This one hands out a copy, and is made on
  // demand so that `append` and `rest` need not copy.
  static readonly #items: PropertyDescriptor = {
    enumerable: true,
    get(this: FTuple) {
      return this.toArray();
    },
  };

  constructor(items: Iterable<T> | Window<T> = []) {
    this.#window = items instanceof Window ? items : FTuple.#windowOf(items);
    Object.defineProperty(this, "items", FTuple.#items);
  }

  static #windowOf<T>(items: Iterable<T>): Window<T> {
    return FTuple.#isOwn(items)
      ? items.#window
      : Window.over([...itemsOf<T>("make an FTuple", "items", items)]);
  }

  static #isOwn<T>(items: Iterable<T>): items is FTuple<T> {
    return #window in Object(items);
  }

  // A subclass's constructor is given a tuple, never the window, which would expose the buffer.
  static #make<T>(Class: unknown, window: Window<T>): FTuple<T> {
    const tuple = new FTuple(window);
    const isSubclass = Class !== FTuple && typeof Class === "function" &&
      Class.prototype instanceof FTuple;
    return isSubclass ? Reflect.construct(Class, [tuple]) : tuple;
  }

  #derive(window: Window<T>): this {
    // It is made by this tuple's own class.
    return FTuple.#make(this.constructor, window) as this;
  }

  static of(this: unknown, ...items: unknown[]): unknown {
    return FTuple.#make(this, Window.over(items));
  }

  static from(this: unknown, items: Iterable<unknown>): unknown {
    return FTuple.#make(this, FTuple.#windowOf(items));
  }

  static key(...items: unknown[]): FTuple {
    return (keys ??= new KeyTable(FTuple.#seal)).intern(new FTuple(Window.sealed(items)));
  }

  // A key lives long, so no tuple inside one may go on sharing a buffer that others can grow.
  static #seal(nested: AnyFTuple): FTuple {
    if (!FTuple.#isOwn(nested)) return new FTuple(Window.sealed([...nested]));
    nested.#window = Window.sealed(nested.#window.toArray());
    return new FTuple(nested.#window);
  }

  get length(): number {
    return this.#window.length;
  }

  get isEmpty(): boolean {
    return this.#window.length === 0;
  }

  at(index: number): T | undefined {
    return this.fetch(index, undefined);
  }

  fetch<U>(index: number, fallback: U): T | U {
    checkIndex("read an FTuple", "index", index);
    const window = this.#window;
    const position = index < 0 ? index + window.length : index;
    return position >= 0 && position < window.length ? window.get(position) : fallback;
  }

  first(): T | undefined {
    return this.at(0);
  }

  last(): T | undefined {
    return this.at(-1);
  }

  includes(item: T): boolean {
    return this.indexOf(item) !== -1;
  }

  indexOf(item: T): number {
    const window = this.#window;
    for (let index = 0; index < window.length; index++) {
      if (sameItem(item, window.get(index))) return index;
    }
    return -1;
  }

  rest(): this {
    return this.#derive(this.#window.cut(this.isEmpty ? 0 : 1, this.length));
  }

  slice(start?: number, end?: number, step = 1): this {
    return this.#derive(sliceWindow(this.#window, start, end, step));
  }

  append(...items: T[]): this {
    return this.#derive(this.#window.append(items));
  }

  prepend(...items: T[]): this {
    return this.#derive(this.#window.prepend(items));
  }

  concat(...iterables: Iterable<T>[]): this {
    return this.#derive(this.#window.append(gather("concatenate an FTuple", iterables)));
  }

  repeat(count: number): this {
    return this.#derive(repeatWindow(this.#window, count));
  }

  reverse(): this {
    return this.#derive(Window.over(this.toArray().reverse()));
  }

  map<U>(f: (item: T, index: number) => U): FTuple<U> {
    checkFunction("map an FTuple", "f", f);
    const window = this.#window;
    const mapped: U[] = [];
    for (let index = 0; index < window.length; index++) mapped.push(f(window.get(index), index));
    return FTuple.#make(FTuple, Window.over(mapped));
  }

  filter(predicate: (item: T, index: number) => unknown): this {
    checkFunction("filter an FTuple", "predicate", predicate);
    return this.#derive(Window.over(this.toArray().filter((item, at) => predicate(item, at))));
  }

  copy(): this {
    return this.#derive(this.#window);
  }

  uniq(): this {
    const seen = new ItemSet();
    return this.filter((item) => seen.add(item));
  }

  union(other: Iterable<T>): this {
    const seen = new ItemSet();
    const both = gather("form a union", [this, other]);
    return this.#derive(Window.over(both.filter((item) => seen.add(item))));
  }

  intersect(other: Iterable<T>): this {
    const wanted = new ItemSet(itemsOf("form an intersection", "other", other));
    return this.filter((item) => wanted.delete(item));
  }

  diff(other: Iterable<T>): this {
    const unwanted = new ItemSet(itemsOf("form a difference", "other", other));
    return this.filter((item) => !unwanted.has(item));
  }

  [Symbol.iterator](): IterableIterator<T> {
    return new Cursor(this.#window);
  }

  forEach(f: (item: T, index: number) => void): void {
    checkFunction("walk an FTuple", "f", f);
    const window = this.#window;
    for (let index = 0; index < window.length; index++) f(window.get(index), index);
  }

  *entries(): IterableIterator<[index: number, item: T]> {
    for (let index = 0; index < this.length; index++) yield [index, this.#window.get(index)];
  }

  *sequence(): IterableIterator<[head: T, tail: this]> {
    for (let window = this.#window; window.length > 0;) {
      const head = window.get(0);
      window = window.cut(1, window.length);
      yield [head, this.#derive(window)];
    }
  }

  foldl<A>(f: (accumulator: A, item: T) => A, ...start: A[]): A {
    return foldLeft(this.#window, f, start);
  }

  foldr<A>(f: (item: T, accumulator: A) => A, ...start: A[]): A {
    return foldRight(this.#window, f, start);
  }

  foldlOr<U>(f: (accumulator: T, item: T) => T, fallback: U): T | U {
    return this.isEmpty && typeof f === "function" ? fallback : foldLeft(this.#window, f, []);
  }

  foldrOr<U>(f: (item: T, accumulator: T) => T, fallback: U): T | U {
    return this.isEmpty && typeof f === "function" ? fallback : foldRight(this.#window, f, []);
  }

  accumulate<A>(f: (accumulator: A, item: T) => A, ...start: A[]): unknown {
    const steps = Window.over(scanLeft(this.#window, f, start));
    return FTuple.#make(start.length > 0 ? FTuple : this.constructor, steps);
  }

  foldMap<M>(
    monoid: { readonly empty: M; readonly combine: (a: M, b: M) => M },
    f: (item: T) => M,
  ): M {
    return foldWith(this.#window, monoid, f);
  }

  bind<U>(f: (item: T) => Iterable<U>, options: FTupleBindOptions = {}): FTuple<U> {
    return FTuple.#make(FTuple, Window.over(bindItems(this, f, options)));
  }

  toArray(): T[] {
    return this.#window.toArray();
  }

  toJSON(): T[] {
    return this.toArray();
  }

  equals(other: unknown): boolean {
    return (isFTuple(other) || Array.isArray(other)) && sameItems(this, other);
  }

  toString(): string {
    return printTuple(this);
  }
}

/**
 * Adds the members that other code looks for, and gives the class back. A bundler cannot drop an
 * unused class that has such keys in its body.
 */
export function withMarks(Class: typeof FTuple): unknown {
  function inspect(this: FTuple, depth: number | null, options?: InspectOptions, by?: Inspect) {
    return inspectTuple(this, depth, options, by);
  }
  Object.defineProperties(Class.prototype, {
    [FTUPLE]: { value: true },
    // As `markRaw` does. A tuple has no change to watch, and Vue's proxy would hide its private
    // fields and the identity of a key.
    __v_skip: { value: true },
    [INSPECT]: { value: inspect, writable: true, configurable: true },
  });
  return Class;
}

function gather<T>(action: string, iterables: Iterable<T>[]): T[] {
  const items: T[] = [];
  for (const each of iterables) {
    for (const item of itemsOf<T>(action, "each argument", each)) items.push(item);
  }
  return items;
}
