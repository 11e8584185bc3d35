import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { describe, it } from "node:test";
import { assertEqualEverywhere, assertUnequalEverywhere } from "../../tests/support/matchers.ts";
import { FTuple } from "../mod.ts";

const item = fc.integer({ min: 0, max: 5 });
const items = fc.array(item, { maxLength: 8 });
const bound = fc.option(fc.integer({ min: -9, max: 9 }), { nil: undefined });
const unique = (array) => [...new Set(array)];
const everyNth = (array, n) => array.filter((_, index) => index % n === 0);
const mirror = (index) => index === undefined ? undefined : -1 - index;

// Each method's arguments, and its meaning on a plain array.
const methods = {
  append: [[item], (array, x) => [...array, x]],
  prepend: [[item, item], (array, x, y) => [x, y, ...array]],
  concat: [[items, items], (array, a, b) => [...array, ...a, ...b]],
  rest: [[], (array) => array.slice(1)],
  copy: [[], (array) => array],
  reverse: [[], (array) => [...array].reverse()],
  repeat: [[fc.nat(2)], (array, n) => Array(n).fill(array).flat()],
  slice: [
    [bound, bound, fc.constantFrom(1, 1, 1, 2, 3, -1, -2)],
    (array, start, end, step) =>
      step > 0
        ? everyNth(array.slice(start, end), step)
        : everyNth([...array].reverse().slice(mirror(start), mirror(end)), -step),
  ],
  map: [[fc.constant((x, index) => (x + index) % 6)], (array, f) => array.map(f)],
  filter: [[fc.constant((x, index) => (x + index) % 3)], (array, f) => array.filter(f)],
  bind: [[fc.constant((x) => Array(x % 3).fill(x))], (array, f) => array.flatMap(f)],
  uniq: [[], unique],
  union: [[items], (array, other) => unique([...array, ...other])],
  intersect: [[items], (array, other) => unique(array).filter((x) => other.includes(x))],
  diff: [[items], (array, other) => array.filter((x) => !other.includes(x))],
};

const call = fc.constantFrom(
  ...Object.keys(methods),
  "append",
  "append",
  "prepend",
  "prepend",
  "rest",
)
  .chain((name) => fc.tuple(fc.constant(name), fc.tuple(...methods[name][0]), fc.nat(3)));

/** Runs each call on one of the last four tuples, so that many grow from the same one. */
function run(first, calls) {
  const pairs = [[FTuple.from(first), first]];
  for (const [name, args, age] of calls) {
    const [tuple, array] = pairs.at(-1 - age) ?? pairs[0];
    pairs.push([tuple[name](...args), methods[name][1](array, ...args)]);
  }
  return pairs;
}

describe("FTuple against an array", () => {
  const calls = fc.array(call, { maxLength: 40, size: "max" });

  it("reads the same, for every tuple made on the way", () => {
    const pair = (a, b) => `(${a} ${b})`;
    const property = fc.property(items, calls, (first, calls) => {
      for (const [tuple, array] of run(first, calls)) {
        const { length } = array;
        assertEquals(
          [
            tuple.length,
            tuple.toArray(),
            [...tuple],
            tuple.at(-2),
            tuple.at(length),
            tuple.indexOf(3),
          ],
          [length, array, array, array.at(-2), undefined, array.indexOf(3)],
        );
        assertEquals(tuple.foldl(pair, ""), array.reduce(pair, ""));
        assertEquals(tuple.foldr(pair, ""), array.reduceRight((sum, x) => pair(x, sum), ""));
      }
    });
    fc.assert(property, { seed: 4, numRuns: 300 });
  });

  it("is equal exactly when the arrays are, under equals() and under matchers", () => {
    const property = fc.property(items, calls, (first, calls) => {
      const pairs = run(first, calls).slice(-4);
      for (const [tuple, array] of pairs) {
        assertEqualEverywhere(tuple, FTuple.from(array));
        const [other, otherArray] = pairs[0];
        const same = array.join() === otherArray.join();
        assertEquals(tuple.equals(other), same);
        (same ? assertEqualEverywhere : assertUnequalEverywhere)(tuple, other);
      }
    });
    fc.assert(property, { seed: 4, numRuns: 60 });
  });
});
