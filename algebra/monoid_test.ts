import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { describe, it } from "node:test";
import { inspect } from "node:util";
import { fold, Monoid, times } from "./mod.ts";

const small = fc.integer({ min: -20, max: 20 });
const text = fc.string({ maxLength: 3 });
const list = fc.array(small, { maxLength: 3 });
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });
const entries = (value) =>
  fc.array(fc.tuple(fc.constantFrom("a", "b", "__proto__"), value), { maxLength: 3 });
const { array, dual, optional, string, struct, sum, tuple } = Monoid;

// A monoid, its values, and what to compare if not the value itself.
const provided = {
  sum: [sum, small],
  product: [Monoid.product, small],
  bigintSum: [Monoid.bigintSum, fc.bigInt()],
  bigintProduct: [Monoid.bigintProduct, fc.bigInt()],
  min: [Monoid.min, fc.double()],
  max: [Monoid.max, fc.double()],
  all: [Monoid.all, fc.boolean()],
  any: [Monoid.any, fc.boolean()],
  string: [string, text],
  array: [array(), list],
  set: [Monoid.set(), list.map((items) => new Set(items))],
  first: [Monoid.first(), maybe(fc.option(small))],
  last: [Monoid.last(), maybe(fc.option(small))],
  endo: [Monoid.endo(), text.map((suffix) => (value) => value + suffix), (f) => f("")],
  map: [Monoid.map(array()), entries(list).map((pairs) => new Map(pairs))],
  record: [Monoid.record(string), entries(text).map((pairs) => Object.fromEntries(pairs))],
  optional: [optional(array()), maybe(list)],
  struct: [
    struct({ n: sum, items: array() }),
    fc.tuple(small, list).map(([n, items]) => ({ n, items })),
  ],
  tuple: [tuple(string, dual(array())), fc.tuple(text, list)],
  dual: [dual(tuple(string, array())), fc.tuple(text, list)],
};

describe("the provided monoids", () => {
  it("are all tested here", () => {
    assertEquals(Object.keys(Monoid).sort(), Object.keys(provided).sort());
  });

  for (const [name, [monoid, value, view = (x) => x]] of Object.entries(provided)) {
    const { empty, combine } = monoid;

    it(`${name} is associative, and has an identity`, () => {
      const property = fc.property(value, value, value, (a, b, c) => {
        assertEquals(view(combine(combine(a, b), c)), view(combine(a, combine(b, c))));
        assertEquals([combine(empty, a), combine(a, empty)].map(view), [a, a].map(view));
      });
      fc.assert(property, { seed: 4 });
    });

    it(`${name} folds as a loop of combine does, and changes nothing`, () => {
      const property = fc.property(fc.array(value), fc.nat(9), (values, count) => {
        const snapshot = () => inspect([empty, values], { depth: null });
        const before = snapshot();
        const loop = (all) => view(all.reduce((a, b) => combine(a, b), empty));
        assertEquals(view(fold(monoid, values)), loop(values));
        for (const one of values.slice(0, 1)) {
          assertEquals(view(times(monoid, one, count)), loop(Array(count).fill(one)));
        }
        assertEquals(snapshot(), before);
      });
      fc.assert(property, { seed: 4 });
    });
  }

  const answers = [
    [sum, [1, 2, 4], 7],
    [Monoid.product, [2, 3], 6],
    [Monoid.bigintSum, [2n, 3n], 5n],
    [Monoid.bigintProduct, [2n, 3n], 6n],
    [Monoid.min, [2, 1, 3], 1],
    [Monoid.max, [2, 3, 1], 3],
    [Monoid.all, [true, false], false],
    [Monoid.any, [true, false], true],
    [array(), [[1], [[2]]], [1, [2]]],
    [Monoid.set(), [new Set([1]), new Set([2, 1])], new Set([1, 2])],
    [Monoid.first(), [undefined, null, 1], null],
    [Monoid.last(), [1, null, undefined], null],
    [optional(string), [undefined, "a", undefined, "b"], "ab"],
    [
      Monoid.map(string),
      [new Map([[1, "a"]]), new Map([[1, "b"], [2, "c"]])],
      new Map([[1, "ab"], [2, "c"]]),
    ],
    [struct({ a: sum, b: string }), [{ a: 1, b: "x" }, { a: 2, b: "y" }], { a: 3, b: "xy" }],
    [tuple(sum, dual(string)), [[1, "x"], [2, "y"]], [3, "yx"]],
    [dual(array()), [[1, 2], [3], [4, 5]], [4, 5, 3, 1, 2]],
  ];
  it("give the expected answers", () => {
    for (const [monoid, values, expected] of answers) assertEquals(fold(monoid, values), expected);
  });

  it("treat __proto__ and constructor as data", () => {
    const row = JSON.parse('{"__proto__":1,"constructor":2}');
    for (const monoid of [Monoid.record(sum), struct({ ["__proto__"]: sum, constructor: sum })]) {
      const total = fold(monoid, [row, row]);
      assertEquals(JSON.stringify(total), '{"__proto__":2,"constructor":4}');
      assertStrictEquals(Object.getPrototypeOf(total), Object.prototype);
    }
  });

  it("name a part that is no monoid", () => {
    assertThrows(
      () => struct({ n: sum, tags: array }),
      TypeError,
      'part "tags" must be an object with empty and combine, got a function',
    );
    assertThrows(() => tuple(sum, undefined), TypeError, "part 1 must be");
    assertThrows(() => Monoid.map(), TypeError, "semigroup must be an object with combine");
    assertThrows(() => dual({ combine: sum.combine }), TypeError, "with empty and combine");
  });
});

describe("Monoid.endo()", () => {
  const endo = Monoid.endo();
  const increment = (n) => n + 1;

  it("runs functions from left to right", () => {
    assertEquals(fold(endo, [increment, (n) => n * 10])(1), 20);
  });

  it("does not overflow the stack, however the chain was built", () => {
    assertEquals(fold(endo, Array(1_000_000).fill(increment))(0), 1_000_000);
    const steps = Array(50_000).fill(increment);
    assertEquals(steps.reduce((a, b) => endo.combine(a, b))(0), 50_000);
    assertEquals(steps.reduce((a, b) => endo.combine(b, a))(0), 50_000);
  });
});
