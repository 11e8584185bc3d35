// `Iter#toVec` gives a Vec and `Vec#iter` an Iter, so in two files they would import each other.
import { checkFunction, misuse, outOfRange } from "../../option/_shared/check.ts";
import { none, type Option, type OptionLike, some, type SomeValue } from "../../option/mod.ts";
import { err, ok, type Result, type ResultLike } from "../../result/mod.ts";
import { checkCount, checkIndex, isIndex } from "../_core/check.ts";
import { Hidden } from "../_core/hidden.ts";
import { printAs, showList } from "../_core/print.ts";
import * as adapt from "./_adapters.ts";
import { type Comparator, naturalOrder } from "./_order.ts";
import {
  abandon,
  drain,
  END,
  open,
  RESUMABLE,
  search,
  type Source,
  valueOrEnd,
  type Wrapped,
  type Wrapper,
} from "./_source.ts";

/**
 * A lazy sequence that is read once. It reads no further than it needs, and closes its source when
 * it stops early or a callback throws.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Iter } from "@trackside/std/rustic";
 *
 * const squares = Iter.range(1, Infinity).map((n) => n * n);
 * assertEquals(squares.takeWhile((n) => n < 20).collect(), [1, 4, 9, 16]);
 * ```
 */
export class Iter<T> implements Iterable<T> {
  private readonly source: Source<T>;

  static {
    // As Vue's `markRaw` does: an Iter's position is no state to watch, or to make read-only.
    Object.defineProperty(this.prototype, "__v_skip", { value: true });
    printAs(this.prototype, () => "Iter(..)");
  }

  private constructor(source: Source<T>) {
    this.source = source;
  }

  /** Read through its iterator, an Iter would look like a generator, and end at the first stop. */
  static #open(items: unknown, action: string, name: string): Source<unknown> {
    return items instanceof Iter ? items.source : open(items, action, name);
  }

  /** The value of an Option or a Result, as one item or none. */
  static from<W extends Wrapper>(wrapper: W): Iter<Wrapped<W>>;
  /** The items of any iterable. */
  static from<T>(items: Iterable<T>): Iter<T>;
  static from(items: unknown): Iter<unknown> {
    return new Iter(Iter.#open(items, "make an Iter", "items"));
  }

  /** Just `item`. */
  static once<T>(item: T): Iter<T> {
    return Iter.from([item]);
  }

  /** No items. */
  static empty<T = never>(): Iter<T> {
    return Iter.from<T>([]);
  }

  /** `item`, `count` times or without end. */
  static repeat<T>(item: T, count = Infinity): Iter<T> {
    if (count !== Infinity) checkCount("repeat", "count", count);
    return new Iter(adapt.generate(() => count-- > 0 ? item : END));
  }

  /**
   * The numbers from `start` up to, but not including, `end`, which may be `Infinity`. With one
   * argument, from 0 up to that. A negative `step` counts down.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Iter } from "@trackside/std/rustic";
   *
   * assertEquals(Iter.range(3).collect(), [0, 1, 2]);
   * assertEquals(Iter.range(6, 0, -2).collect(), [6, 4, 2]);
   * ```
   */
  static range(start: number, end?: number, step = 1): Iter<number> {
    if (end === undefined) return Iter.range(0, start, step);
    if (!Number.isFinite(start)) {
      throw outOfRange("make a range", "start", "a finite number", start);
    }
    if (typeof end !== "number" || Number.isNaN(end)) {
      throw outOfRange("make a range", "end", "a number", end);
    }
    if (!Number.isFinite(step) || step === 0) {
      throw outOfRange("make a range", "step", "finite and non-zero", step);
    }
    let index = 0;
    return new Iter(adapt.generate(() => {
      // Multiplying keeps a fractional step from gathering rounding errors.
      const item = start + index++ * step;
      return (step > 0 ? item < end : item > end) ? item : END;
    }));
  }

  /** Transforms each item. */
  map<U>(f: (item: T) => U): Iter<U> {
    if (typeof f !== "function") throw misuse("map", "f", "a function", f);
    return new Iter(adapt.filterMap(this.source, f));
  }

  /** Keeps the items that pass a type guard, and narrows them. */
  filter<U extends T>(guard: (item: T) => item is U): Iter<U>;
  /** Keeps the items that pass `predicate`. */
  filter(predicate: (item: T) => unknown): Iter<T>;
  filter(predicate: (item: T) => unknown): Iter<T> {
    checkFunction("filter", "predicate", predicate);
    return new Iter(adapt.filterMap(this.source, (item) => predicate(item) ? item : END));
  }

  /**
   * The values of the Options that `f` gives.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Option } from "@trackside/option";
   * import { Iter } from "@trackside/std/rustic";
   *
   * const heads = Iter.from([[1], [], [3]]).filterMap((row) => Option.at(row, 0));
   * assertEquals(heads.collect(), [1, 3]);
   * ```
   */
  filterMap<O extends OptionLike>(f: (item: T) => O): Iter<SomeValue<O>> {
    checkFunction("filterMap", "f", f);
    return new Iter(
      adapt.filterMap(this.source, (item) => valueOrEnd<SomeValue<O>>(f(item), "filterMap")),
    );
  }

  /** The values of the Options or Results that `f` gives. */
  flatMap<W extends Wrapper>(f: (item: T) => W): Iter<Wrapped<W>>;
  /** The items of each iterable that `f` gives. */
  flatMap<U>(f: (item: T) => Iterable<U>): Iter<U>;
  flatMap(f: (item: T) => unknown): Iter<unknown> {
    checkFunction("flatMap", "f", f);
    return new Iter(
      adapt.flatMap(this.source, (item) => Iter.#open(f(item), "flatMap", "the result of f")),
    );
  }

  /** At most the first `count` items. `take(0)` reads nothing. */
  take(count: number): Iter<T> {
    if (count !== Infinity) checkCount("take", "count", count);
    return new Iter(adapt.take(this.source, count));
  }

  /** All but the first `count` items. */
  skip(count: number): Iter<T> {
    if (count !== Infinity) checkCount("skip", "count", count);
    return this.skipWhile(() => count-- > 0);
  }

  /** The items before the first that fails `predicate`. That one is read, and dropped. */
  takeWhile(predicate: (item: T) => unknown): Iter<T> {
    checkFunction("takeWhile", "predicate", predicate);
    return new Iter(adapt.takeWhile(this.source, predicate));
  }

  /** The items from the first that fails `predicate` on. */
  skipWhile(predicate: (item: T) => unknown): Iter<T> {
    checkFunction("skipWhile", "predicate", predicate);
    let started = false;
    return this.filter((item) => started ||= !predicate(item));
  }

  /** Each item as `[index, item]`. */
  enumerate(): Iter<[number, T]> {
    let index = 0;
    return this.map((item) => [index++, item]);
  }

  /**
   * Arrays of `size` items. The last may be shorter.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Iter } from "@trackside/std/rustic";
   *
   * assertEquals(Iter.range(5).chunks(2).collect(), [[0, 1], [2, 3], [4]]);
   * ```
   */
  chunks(size: number): Iter<T[]> {
    checkCount("make chunks", "size", size, 1);
    return new Iter(adapt.chunks(this.source, size));
  }

  /** The first item paired with the value of an Option or a Result. */
  zip<W extends Wrapper>(other: W): Iter<[T, Wrapped<W>]>;
  /** Pairs of items, until either side ends. The other is then closed. */
  zip<U>(other: Iterable<U>): Iter<[T, U]>;
  zip(other: unknown): Iter<[T, unknown]> {
    return new Iter(adapt.zip(this.source, Iter.#open(other, "zip", "other")));
  }

  /** These items, then the value of an Option or a Result. */
  chain<W extends Wrapper>(other: W): Iter<T | Wrapped<W>>;
  /** These items, then those of `other`. Stopping early closes both. */
  chain<U>(other: Iterable<U>): Iter<T | U>;
  chain(other: unknown): Iter<unknown> {
    return new Iter(adapt.chain<unknown>(this.source, Iter.#open(other, "chain", "other")));
  }

  /**
   * The next item. Alone among the methods that read, it leaves the source open.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { none, some } from "@trackside/option";
   * import { Iter } from "@trackside/std/rustic";
   *
   * const letters = Iter.from("ab");
   * assertEquals([letters.next(), letters.next(), letters.next()], [some("a"), some("b"), none()]);
   * ```
   */
  next(): Option<T> {
    return toOption(pull(this.source));
  }

  /** The item `index` places on, counting from 0. */
  nth(index: number): Option<T> {
    checkCount("find the nth item", "index", index);
    return this.find(() => index-- === 0);
  }

  /** The first item. */
  first(): Option<T> {
    return this.nth(0);
  }

  /** The last item. */
  last(): Option<T> {
    return toOption(this.fold<T | typeof END>(END, (_, item) => item));
  }

  /** The first item that passes a type guard, narrowed. */
  find<U extends T>(guard: (item: T) => item is U): Option<U>;
  /** The first item that passes `predicate`. */
  find(predicate: (item: T) => unknown): Option<T>;
  find(predicate: (item: T) => unknown): Option<T> {
    checkFunction("find", "predicate", predicate);
    return toOption(search(this.source, predicate));
  }

  /** The index of the first item that passes `predicate`. */
  position(predicate: (item: T) => unknown): Option<number> {
    checkFunction("find a position", "predicate", predicate);
    return this.enumerate().find(([, item]) => predicate(item)).map(([index]) => index);
  }

  /** The least item, and the first of them on a tie. The order is that of `Vec.sort`. */
  min(compare: Comparator<T> = naturalOrder): Option<T> {
    checkFunction("find the least item", "compare", compare);
    return best(this, (kept, item) => compare(kept, item) <= 0);
  }

  /**
   * The greatest item, and the last of them on a tie. The order is that of `Vec.sort`.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { some } from "@trackside/option";
   * import { Iter } from "@trackside/std/rustic";
   *
   * assertEquals(Iter.from([9, 10]).max(), some(10));
   * ```
   */
  max(compare: Comparator<T> = naturalOrder): Option<T> {
    checkFunction("find the greatest item", "compare", compare);
    return best(this, (kept, item) => compare(kept, item) > 0);
  }

  /** Whether every item passes `predicate`. True of no items. */
  all(predicate: (item: T) => unknown): boolean {
    checkFunction("test all items", "predicate", predicate);
    return !this.any((item) => !predicate(item));
  }

  /** Whether some item passes `predicate`. False of no items. */
  any(predicate: (item: T) => unknown): boolean {
    checkFunction("test any item", "predicate", predicate);
    return search(this.source, predicate) !== END;
  }

  /** The number of items. */
  count(): number {
    return this.fold(0, (count) => count + 1);
  }

  /**
   * Combines the items from left to right, starting with `initial`.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Iter } from "@trackside/std/rustic";
   *
   * assertEquals(Iter.from("abc").fold("", (text, letter) => letter + text), "cba");
   * ```
   */
  fold<U>(initial: U, f: (accumulated: U, item: T) => U): U {
    checkFunction("fold", "f", f);
    let accumulated = initial;
    search(this.source, (item) => {
      accumulated = f(accumulated, item);
    });
    return accumulated;
  }

  /** The total, or 0 for no items. For bigints, use `fold(0n, ...)`. */
  sum(this: Iter<number>): number {
    return this.fold(0, (total, item) => {
      if (typeof item !== "number") throw misuse("sum", "each item", "a number", item);
      return total + item;
    });
  }

  /** Calls `f` with each item. */
  forEach(f: (item: T) => unknown): void {
    checkFunction("run forEach", "f", f);
    search(this.source, (item) => void f(item));
  }

  /** The items as an array, in the order of `Vec.sort`. */
  sorted(compare: Comparator<T> = naturalOrder): T[] {
    checkFunction("sort", "compare", compare);
    return this.collect().sort(compare);
  }

  /** The items as an array, last first. */
  reversed(): T[] {
    return this.collect().reverse();
  }

  /** The items as an array. */
  collect(): T[] {
    return drain(this.source);
  }

  /** The items as a `Vec`. */
  toVec(): Vec<T> {
    return Vec.from(this.collect());
  }

  /** Reads the items that are left. Leaving a `for...of` loop early closes the source. */
  [Symbol.iterator](): Iterator<T, undefined> {
    const iterator: Iterator<T, undefined> & Iterable<T> & { [RESUMABLE]: true } = {
      [RESUMABLE]: true,
      next: () => {
        const value = pull(this.source);
        return value === END ? { done: true, value: undefined } : { done: false, value };
      },
      return: () => {
        this.source.close();
        return { done: true, value: undefined };
      },
      // React sends an iterable as `Array.from` of its iterator.
      [Symbol.iterator]: () => iterator,
    };
    return iterator;
  }
}

function pull<T>(source: Source<T>): T | typeof END {
  try {
    return source.pull();
  } catch (error) {
    abandon(source, error);
  }
}

function best<T>(items: Iter<T>, keep: (kept: T, item: T) => boolean): Option<T> {
  return toOption(
    items.fold<T | typeof END>(END, (kept, item) => kept !== END && keep(kept, item) ? kept : item),
  );
}

function toOption<T>(item: T | typeof END): Option<T> {
  return item === END ? none() : some(item);
}

/**
 * A growable array whose look-ups give Options, and which panics on a change at a bad index.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { none, some } from "@trackside/option";
 * import { Vec } from "@trackside/std/rustic";
 *
 * const stack = Vec.from([1, 2]);
 * stack.push(3);
 * assertEquals(stack.pop(), some(3));
 * assertEquals(stack.get(2), none());
 * ```
 */
export class Vec<T> implements Iterable<T> {
  // An ordinary property, so that test matchers compare it.
  private items: T[] = [];
  // An object of its own, so that a frozen Vec can still grow.
  private readonly room = { capacity: new Hidden(0) };

  /**
   * How many items fit before `pushWithinCapacity` refuses one. It never shrinks, and plays no part
   * in equality. It is a count only: the engine manages the memory.
   */
  declare readonly capacity: number;

  static {
    // `@std/assert` compares every property that it can list, inherited and hidden ones too, so any
    // field or getter would tell equal Vecs apart by their capacity. Only a proxy answers unlisted.
    const get = (base: object, key: PropertyKey, self: Vec<unknown>) =>
      key === "capacity" ? self.room?.capacity.get() : Reflect.get(base, key, self);
    Object.setPrototypeOf(this.prototype, new Proxy({}, { get }));
    printAs(this.prototype, (vec, show) => `Vec(${showList(vec.items, vec.length, show)})`);
  }

  /** A Vec of the value of an Option or a Result, or an empty one. */
  static from<W extends Wrapper>(wrapper: W): Vec<Wrapped<W>>;
  /** A Vec of the given items, which are copied. */
  static from<T>(items: Iterable<T>): Vec<T>;
  static from<T>(items: unknown): Vec<T> {
    const vec = new Vec<T>();
    vec.items = copy(items);
    vec.room.capacity = new Hidden(vec.length);
    return vec;
  }

  /** An empty Vec with room for exactly `capacity` items. */
  static withCapacity<T>(capacity: number): Vec<T> {
    checkCount("make a Vec", "capacity", capacity);
    const vec = new Vec<T>();
    vec.room.capacity = new Hidden(capacity);
    return vec;
  }

  /** An empty Vec, for `defaultOf`. */
  static default<T>(): Vec<T> {
    return new Vec();
  }

  /** The number of items. */
  get length(): number {
    return this.items.length;
  }

  /** Makes room for at least `additional` more items than there are now. */
  reserve(additional: number): void {
    checkCount("reserve", "additional", additional);
    const needed = this.length + additional;
    if (needed > this.room.capacity.get()) this.room.capacity = new Hidden(needed);
  }

  /** Adds an item at the end, and grows the capacity if it must. Amortised O(1). */
  push(item: T): void {
    this.items.push(item);
    this.fitCapacity();
  }

  /**
   * Adds an item at the end if there is room, or gives it back in an Err.
   *
   * @example
   * ```ts
   * import { assert, assertEquals } from "@std/assert";
   * import { Vec } from "@trackside/std/rustic";
   *
   * const slots = Vec.withCapacity<string>(1);
   * assert(slots.pushWithinCapacity("a").ok);
   * assertEquals(slots.pushWithinCapacity("b").unwrapErr(), "b");
   * ```
   */
  pushWithinCapacity(item: T): Result<void, T> {
    if (this.length >= this.room.capacity.get()) return err(item);
    this.items.push(item);
    return ok();
  }

  /** Removes the last item and gives it. */
  pop(): Option<T> {
    const last = this.last();
    this.items.pop();
    return last;
  }

  /** The item at `index`. A negative index is None, and a stored `undefined` is Some. */
  get(index: number): Option<T> {
    return isIndex(index, this.length) ? some(this.items[index]!) : none();
  }

  /** The first item. */
  first(): Option<T> {
    return this.get(0);
  }

  /** The last item. */
  last(): Option<T> {
    return this.get(this.length - 1);
  }

  /**
   * Puts an item at `index` and moves the later ones up. O(n).
   *
   * @throws {Panic} If `index` is not from 0 to the length.
   */
  insert(index: number, item: T): void {
    checkIndex("insert", index, this.length, this.length + 1);
    this.items.splice(index, 0, item);
    this.fitCapacity();
  }

  /**
   * Removes the item at `index`, moves the later ones down, and gives it. O(n).
   *
   * @throws {Panic} If there is no item at `index`.
   */
  remove(index: number): T {
    checkIndex("remove", index, this.length);
    return this.items.splice(index, 1)[0]!;
  }

  /**
   * Removes the item at `index`, puts the last in its place, and gives it. O(1).
   *
   * @throws {Panic} If there is no item at `index`.
   */
  swapRemove(index: number): T {
    checkIndex("swapRemove", index, this.length);
    this.swap(index, this.length - 1);
    return this.items.pop()!;
  }

  /**
   * Exchanges two items.
   *
   * @throws {Panic} If there is no item at either index.
   */
  swap(a: number, b: number): void {
    checkIndex("swap", a, this.length);
    checkIndex("swap", b, this.length);
    [this.items[a], this.items[b]] = [this.items[b]!, this.items[a]!];
  }

  /** Adds the value of an Option or a Result, if it has one. */
  extend(wrapper: OptionLike<T> | ResultLike<T>): void;
  /** Adds the items at the end. They are read first, so they may come from this Vec. */
  extend(items: Iterable<T>): void;
  extend(items: unknown): void {
    for (const item of copy<T>(items)) this.items.push(item);
    this.fitCapacity();
  }

  /** Keeps the items that pass `predicate`, in order. If it throws, nothing is removed. */
  retain(predicate: (item: T) => unknown): void {
    checkFunction("retain", "predicate", predicate);
    this.items = this.items.filter((item) => predicate(item));
  }

  /** Keeps the first of each run of items that are `===`. Sort first to remove every repeat. */
  dedup(): void {
    this.items = this.items.filter((item, index, all) => index === 0 || item !== all[index - 1]);
  }

  /** Keeps the first `length` items, or all if there are fewer. */
  truncate(length: number): void {
    checkCount("truncate", "length", length);
    if (length < this.length) this.items.length = length;
  }

  /**
   * Moves the items from `index` on into a new Vec.
   *
   * @throws {Panic} If `index` is not from 0 to the length.
   */
  splitOff(index: number): Vec<T> {
    checkIndex("splitOff", index, this.length, this.length + 1);
    return Vec.from(this.items.splice(index));
  }

  /**
   * Sorts in place, and keeps ties in order. Without `compare`, numbers and bigints go by size with
   * `NaN` last, strings by code unit, booleans and dates as usual, and arrays item by item.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Vec } from "@trackside/std/rustic";
   *
   * const sizes = Vec.from([10, 9, 100]);
   * sizes.sort();
   * assertEquals(sizes.toArray(), [9, 10, 100]);
   * ```
   *
   * @throws {TypeError} If two items have no such order and there is no `compare`.
   */
  sort(compare: Comparator<T> = naturalOrder): void {
    checkFunction("sort", "compare", compare);
    this.items.sort(compare);
  }

  /** Removes every item, and keeps the capacity. */
  clear(): void {
    this.items.length = 0;
  }

  /** The items as an `Iter`. */
  iter(): Iter<T> {
    return Iter.from(this.items);
  }

  /** A copy of the items. */
  toArray(): T[] {
    return this.items.slice();
  }

  /** The items, so that a Vec is an array in JSON. */
  toJSON(): T[] {
    return this.toArray();
  }

  /** Reads the items in order. */
  [Symbol.iterator](): Iterator<T> {
    return this.items.values();
  }

  /** Doubles the capacity if the items have passed it. */
  private fitCapacity(): void {
    const capacity = this.room.capacity.get();
    if (this.length > capacity) {
      this.room.capacity = new Hidden(Math.max(this.length, capacity * 2));
    }
  }
}

function copy<T>(items: unknown): T[] {
  if (Array.isArray(items)) return Array.from(items);
  return drain(open<T>(items, "fill a Vec", "items"));
}
