import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { describe, it } from "node:test";
import { none, Option, Panic, some } from "../../option/mod.ts";
import { err, ok } from "../../result/mod.ts";
import { Vec } from "../mod.ts";
import { check, fail } from "../testdata/support.ts";

const PANICS = Symbol("panics");
const within = (index, end, run) => index >= 0 && index < end ? run() : PANICS;
const become = (array, items) => void array.splice(0, Infinity, ...items);

// Each operation's arguments, and its effect on an array.
const operations = {
  push: (_, x) => [[x], (a) => void a.push(x)],
  pop: () => [[], (a) => a.length ? some(a.pop()) : none()],
  get: (i) => [[i], (a) => i < 0 ? none() : Option.at(a, i)],
  first: () => [[], (a) => Option.at(a, 0)],
  last: () => [[], (a) => Option.at(a, -1)],
  insert: (i, x) => [[i, x], (a) => within(i, a.length + 1, () => void a.splice(i, 0, x))],
  remove: (i) => [[i], (a) => within(i, a.length, () => a.splice(i, 1)[0])],
  swapRemove: (
    i,
  ) => [[i], (a) => within(i, a.length, () => [a.splice(i, 1, a.at(-1))[0], a.pop()][0])],
  swap: (i) => [[i, 0], (a) => within(i, a.length, () => void ([a[0], a[i]] = [a[i], a[0]]))],
  extend: (i, x) => [[new Set([i, x])], (a) => void a.push(...new Set([i, x]))],
  retain: (_, x) => [[(y) => y !== x], (a) => become(a, a.filter((y) => y !== x))],
  dedup: () => [
    [],
    (a) => become(a, a.reduce((b, x) => b.length && b.at(-1) === x ? b : [...b, x], [])),
  ],
  truncate: (i) => [[i + 1], (a) => void a.splice(i + 1)],
  splitOff: (i) => [[i], (a) => within(i, a.length + 1, () => Vec.from(a.splice(i)))],
  sort: () => [[], (a) => void a.sort((x, y) => x - y)],
  clear: () => [[], (a) => become(a, [])],
};

describe("Vec", () => {
  it("agrees with an array over any sequence of operations", () => {
    const item = fc.constantFrom(undefined, 1, 2, 10);
    const operation = fc.tuple(
      fc.constantFrom(...Object.keys(operations)),
      fc.integer({ min: -1, max: 6 }),
      item,
    );
    check(
      fc.property(
        fc.array(item),
        fc.array(operation, { maxLength: 30, size: "max" }),
        (start, sequence) => {
          const [vec, array] = [Vec.from(start), [...start]];
          for (const [name, index, value] of sequence) {
            const [args, model] = operations[name](index, value);
            const [expected, capacity] = [model(array), vec.capacity];
            if (expected === PANICS) {
              assertThrows(() => vec[name](...args), Panic);
            } else assertEquals(vec[name](...args), expected);
            assertEquals([vec.toArray(), vec.iter().collect(), [...vec]], [array, array, array]);
            assertEquals(vec.length, array.length);
            assert(vec.capacity >= Math.max(capacity, array.length));
          }
        },
      ),
    );
  });

  it("panics with the index and the length", () => {
    const vec = Vec.from([1, 2]);
    for (const method of ["insert", "remove", "swapRemove", "swap", "splitOff"]) {
      for (const index of [3, -1, 0.5, NaN]) {
        const message = `Cannot ${method}: index ${index} is out of range for length 2`;
        assertThrows(() => vec[method](index, 0), Panic, message);
      }
    }
    assertThrows(() => vec.swap(0, 2), Panic, "index 2");
  });

  it("refuses an item only in pushWithinCapacity()", () => {
    const vec = Vec.withCapacity(1);
    assertEquals([vec.pushWithinCapacity("a"), vec.pushWithinCapacity("b")], [ok(), err("b")]);
    vec.push("c");
    vec.reserve(3);
    assertEquals([vec.toArray(), vec.capacity], [["a", "c"], 5]);
    assertThrows(() => Vec.withCapacity(-1), RangeError, "capacity must be an integer");
  });

  it("doubles its capacity when it is full, or grows to what is needed", () => {
    const vec = Vec.withCapacity(3);
    const capacities = Array.from({ length: 7 }, (_, n) => (vec.push(n), vec.capacity));
    assertEquals(capacities, [3, 3, 3, 6, 6, 6, 12]);
    vec.extend(new Array(30).fill(0));
    assertEquals(vec.capacity, 37);
    vec.insert(0, 0);
    assertEquals(vec.capacity, 74);
  });

  it("extends by itself, by an Option and by a million items", () => {
    const vec = Vec.from([1]);
    vec.extend(vec.iter());
    vec.extend(some(2));
    vec.extend(none());
    assertEquals(vec.toArray(), [1, 1, 2]);
    vec.extend(new Array(1_000_000).fill(0));
    assertEquals(vec.length, 1_000_003);
  });

  it("shares no array, and loses nothing to a throwing callback", () => {
    const array = [2, 1];
    const vec = Vec.from(array);
    array.pop();
    vec.toArray().pop();
    assertThrows(() => vec.retain((n) => n === 1 && fail()), RangeError);
    assertThrows(() => vec.sort(fail), RangeError);
    assertEquals(vec.toArray(), [2, 1]);
  });

  it("sorts by value, never by text", () => {
    const sorted = (...items) => {
      const vec = Vec.from(items);
      vec.sort();
      return vec.toArray();
    };
    assertEquals(sorted(10, NaN, 9n, -Infinity, 100), [-Infinity, 9n, 10, 100, NaN]);
    assertEquals(sorted("b", "B", "a"), ["B", "a", "b"]);
    assertEquals(sorted(true, false), [false, true]);
    assertEquals(sorted(new Date(2), new Date(1)), [new Date(1), new Date(2)]);
    assertEquals(sorted([10, "a"], [9, "b"], [9]), [[9], [9, "b"], [10, "a"]]);
    assertThrows(() => sorted({}, {}), TypeError, "Cannot order an object and an object");
    assertThrows(() => sorted(1, "1"), TypeError, "pass a function that compares them");
  });
});
