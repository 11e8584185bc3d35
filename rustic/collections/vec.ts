import { checkFunction } from "../../option/_shared/check.ts";
import { none, type Option, type OptionLike, some } from "../../option/mod.ts";
import { err, ok, type Result, type ResultLike } from "../../result/mod.ts";
import { checkCount, checkIndex, isIndex } from "../_core/check.ts";
import { Hidden } from "../_core/hidden.ts";
import { printAs, showList } from "../_core/print.ts";
import { type Comparator, naturalOrder } from "./_order.ts";
import { drain, open, type Wrapped, type Wrapper } from "./_source.ts";
import { Iter } from "./iter.ts";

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
  private room = new Hidden(0);

  /**
   * How many items fit before `pushWithinCapacity` refuses one. It never shrinks, and plays no part
   * in equality. It is a count only: the engine manages the memory.
   */
  declare readonly capacity: number;

  static {
    // `@std/assert` compares every property that it can list, inherited and hidden ones too, so any
    // field or getter would tell equal Vecs apart by their capacity. Only a proxy answers unlisted.
    const get = (base: object, key: PropertyKey, self: Vec<unknown>) =>
      key === "capacity" ? self.room?.get() : Reflect.get(base, key, self);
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
    vec.room = new Hidden(vec.length);
    return vec;
  }

  /** An empty Vec with room for exactly `capacity` items. */
  static withCapacity<T>(capacity: number): Vec<T> {
    checkCount("make a Vec", "capacity", capacity);
    const vec = new Vec<T>();
    vec.room = new Hidden(capacity);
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
    if (needed > this.room.get()) this.room = new Hidden(needed);
  }

  /** Adds an item at the end, and grows the capacity if it must. Amortised O(1). */
  push(item: T): void {
    this.items.push(item);
    this.grow();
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
    if (this.length >= this.room.get()) return err(item);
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
    this.grow();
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
    this.grow();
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

  private grow(): void {
    const capacity = this.room.get();
    if (this.length > capacity) this.room = new Hidden(Math.max(this.length, capacity * 2));
  }
}

function copy<T>(items: unknown): T[] {
  if (Array.isArray(items)) return Array.from(items);
  return drain(open<T>(items, "fill a Vec", "items"));
}
