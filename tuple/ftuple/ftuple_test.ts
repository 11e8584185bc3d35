import {
  assert,
  assertEquals,
  assertFalse,
  assertStrictEquals,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { describe, it } from "node:test";
import { inspect } from "node:util";
import { assertEqualEverywhere, assertUnequalEverywhere } from "../../tests/support/matchers.ts";
import { FTuple } from "../mod.ts";

const of = FTuple.of;
const range = (length) => Array.from({ length }, (_, index) => index);
const add = (a, b) => a + b;
const subtract = (a, b) => a - b;

describe("making an FTuple", () => {
  it("takes arguments, an iterable or nothing", () => {
    for (const tuple of [of(1, 2), FTuple.from(new Set([1, 2])), new FTuple([1, 2].values())]) {
      assertEquals(tuple.toArray(), [1, 2]);
    }
    assertEquals(
      [new FTuple().isEmpty, of(undefined).isEmpty, of([1, 2]).length],
      [true, false, 1],
    );
    assertEquals([[1], [2]].map(FTuple.from), [of(1), of(2)]);
  });

  it("is cut off from its source and from all that it hands out", () => {
    const source = [1, 2, 3];
    const tuple = FTuple.from(source);
    for (const array of [source, tuple.toArray(), tuple.toJSON(), ...Object.values(tuple)]) {
      array.fill(0).push(0);
    }
    const meddle = (...args) => assertEquals(args.length, 2);
    for (const name of ["map", "filter", "forEach", "foldl", "foldr", "accumulate"]) {
      tuple[name](meddle);
    }
    assertThrows(() => tuple.length = 0, TypeError);
    assertEquals([...tuple], [1, 2, 3]);
  });
});

describe("reading an FTuple", () => {
  it("counts from either end, and sees nothing of a shared buffer", () => {
    const tuple = of(0, 1, 2, 3, 4).slice(1, 4);
    const indexes = [-Infinity, -4, -3, -1, 0, 2, 3, Infinity];
    const _ = undefined;
    assertEquals(indexes.map((index) => tuple.at(index)), [_, _, 1, 3, 1, 3, _, _]);
    assertEquals([tuple.first(), tuple.last(), of().first(), of().last()], [1, 3, _, _]);
    assertEquals([tuple.includes(0), tuple.indexOf(4), tuple.indexOf(2)], [false, -1, 1]);
  });

  it("falls back only outside the tuple", () => {
    assertEquals([0, -1, 1].map((index) => of(undefined).fetch(index, "no")), [
      undefined,
      undefined,
      "no",
    ]);
  });

  it("walks by destructuring, entries and sequence", () => {
    const [first, ...others] = of(1, 2, 3);
    assertEquals([first, others], [1, [2, 3]]);
    assertEquals([...of("a", "b").entries()], [[0, "a"], [1, "b"]]);
    assertEquals([...of(1, 2).sequence()], [[1, of(2)], [2, of()]]);
  });
});

describe("deriving from an FTuple", () => {
  it("slices with a step in either direction", () => {
    const tuple = FTuple.from(range(6));
    assertEquals(tuple.slice(1, undefined, 2), of(1, 3, 5));
    assertEquals(tuple.slice(undefined, undefined, -2), of(5, 3, 1));
    assertEquals(tuple.slice(-2, 1, -1), of(4, 3, 2));
    assertEquals(tuple.slice(99, -99, -5), of(5, 0));
    assertEquals([tuple.slice(1, 4, -1), tuple.slice(4, 1), of().rest()], [of(), of(), of()]);
  });

  it("gives independent tuples for two appends to one", () => {
    const base = of(1, 2).append(3);
    const [left, right] = [base.append("left"), base.append("right")];
    assertEquals([base, left, right], [of(1, 2, 3), of(1, 2, 3, "left"), of(1, 2, 3, "right")]);
  });

  it("keeps arrays as items", () => {
    assertEquals(of([2]).prepend([1]).append([3]).concat([[4]]).toArray(), [[1], [2], [3], [4]]);
  });

  it("is not disturbed by an append made while it is read", () => {
    const base = of(1, 2);
    function* sneaky() {
      yield base.append("other").length;
    }
    assertEquals(base.concat(sneaky()), of(1, 2, 3));
    const seen = [];
    for (const item of base) seen.push(base.append(item).last());
    assertEquals(seen, [1, 2]);
  });

  it("repeats nothing at once, however often", () => {
    assertEquals(of().repeat(1e15), of());
  });
});

describe("FTuple equality", () => {
  it("is SameValueZero, with nested FTuples by value", () => {
    assert(of(NaN, 0, of(1, of())).equals([NaN, -0, of(1, of())]));
    for (const other of [[1], [1, "2"], "12", new Set([1, 2]), null]) {
      assertFalse(of(1, 2).equals(other));
    }
    assertFalse(of([1]).equals(of([1])) || of(of(1)).equals([[1]]));
    assertEquals(of(1, NaN, of(2)).indexOf(of(2)), 2);
  });

  it("rules the set operations", () => {
    const tuple = of(3, of(1), NaN, 3, of(1), NaN, "3");
    assertEquals(tuple.uniq(), of(3, of(1), NaN, "3"));
    assertEquals(tuple.union([4, of(1), 4]), of(3, of(1), NaN, "3", 4));
    assertEquals(tuple.intersect([of(1), 3]), of(3, of(1)));
    assertEquals(tuple.diff([NaN, "3"]), of(3, of(1), 3, of(1)));
  });

  it("holds for deep nesting", () => {
    const nest = (core) => range(30_000).reduce((inner, n) => of(n, inner), core);
    assertEquals([nest(1).equals(nest(1)), nest(1).equals(nest(2))], [true, false]);
    assertEquals(of(nest(1), nest(1), nest(2)).uniq().length, 2);
    assertStringIncludes(String(nest(1)), "FTuple(29991, ...)");
  });

  it("is what test matchers see", () => {
    for (
      const built of [of(0, 1, 2).rest(), of(1).append(2), FTuple.key(1, 2), of(2, 1).reverse()]
    ) {
      assertEqualEverywhere(built, of(1, 2));
      for (const other of [of(1, 3), of(1), of(), [1, 2]]) assertUnequalEverywhere(built, other);
    }
  });
});

describe("folding an FTuple", () => {
  const tuple = of(1, 2, 3);

  it("goes from the left or from the right", () => {
    assertEquals([tuple.foldl(subtract), tuple.foldr(subtract)], [-4, 2]);
    assertEquals([tuple.foldl(subtract, 10), tuple.foldr(subtract, 10)], [4, -8]);
  });

  it("counts a start of undefined", () => {
    const join = (a, b) => `${a}${b}`;
    assertEquals(
      [of(1).foldl(join, undefined), of(1).foldr(join, undefined)],
      ["undefined1", "1undefined"],
    );
    assertEquals(
      [of().foldl(join, undefined), of().accumulate(join, undefined)],
      [undefined, of(undefined)],
    );
  });

  it("throws when empty with no start, unless it has a fallback", () => {
    assertThrows(() => of().foldl(add), TypeError, "it is empty and has no start");
    assertThrows(() => of().foldr(add), TypeError, "it is empty and has no start");
    assertEquals([of().foldlOr(add, 9), of().foldrOr(add, 9)], [9, 9]);
    assertEquals([tuple.foldlOr(subtract, 9), tuple.foldrOr(subtract, 9)], [-4, 2]);
  });

  it("accumulates", () => {
    assertEquals(
      [tuple.accumulate(add), tuple.accumulate(add, 10)],
      [of(1, 3, 6), of(10, 11, 13, 16)],
    );
    assertEquals(of().accumulate(add), of());
  });

  it("takes any monoid", () => {
    assertEquals(tuple.foldMap({ empty: "", combine: add }, String), "123");
  });
});

describe("FTuple.bind()", () => {
  const tuple = of([1, 2], [3, 4, 5], [6]);
  const bind = (from, options) => from.bind((items) => items, options).toArray().join(" ");

  it("joins in each of the four ways", () => {
    assertEquals(bind(tuple), "1 2 3 4 5 6");
    assertEquals(bind(tuple, { merge: "merge" }), "1 3 6");
    assertEquals(bind(tuple, { merge: "merge", partials: true }), "1 3 6 2 4");
    assertEquals(bind(tuple, { merge: "exhaust" }), "1 3 6 2 4 5");
    for (const merge of ["concat", "merge", "exhaust"]) assertEquals(bind(of(), { merge }), "");
  });

  it("merges with an endless sequence, and closes it, also after a throw", () => {
    let closed = 0;
    function* endless() {
      try {
        while (true) yield 0;
      } finally {
        closed++;
      }
    }
    function* broken() {
      yield 1;
      throw new Error("Broken source");
    }
    assertEquals(bind(of(endless(), [1, 2]), { merge: "merge" }), "0 1 0 2");
    assertThrows(() => bind(of(endless(), broken()), { merge: "exhaust" }), Error, "Broken source");
    assertEquals(closed, 2);
  });
});

describe("a subclass of FTuple", () => {
  class Path extends FTuple {
    #separator = "/";
    render() {
      return this.toArray().join(this.#separator);
    }
  }
  const path = Path.of("a", "b");

  it("comes back from operations that keep the item type", () => {
    const derived = [
      [Path.from("ab"), path.copy(), path.uniq(), path.rest(), path.slice(0, 1), path.reverse()],
      [path.append("c"), path.prepend("c"), path.concat("c"), path.repeat(2), path.filter(Boolean)],
      [
        path.union("c"),
        path.intersect("b"),
        path.diff("b"),
        path.accumulate(add),
        [...path.sequence()][0][1],
      ],
    ];
    assertEquals(derived.map((row) => row.map((each) => each.render()).join(" ")), [
      "a/b a/b a/b b a b/a",
      "a/b/c c/a/b a/b/c a/b/a/b a/b",
      "a/b/c b a a/ab b",
    ]);
  });

  it("does not come back from the others", () => {
    for (
      const plain of [path.map(String), path.bind(String), path.accumulate(add, ""), Path.key("a")]
    ) {
      assertStrictEquals(plain.constructor, FTuple);
    }
  });

  it("has its constructor run for each derived tuple", () => {
    class Sorted extends FTuple {
      constructor(items = []) {
        super([...items].sort());
      }
    }
    assertEquals(Sorted.of(3, 1).append(2).toArray(), [1, 2, 3]);
  });

  it("prints under its own name", () => {
    assertEquals([String(path), inspect(path)], ['Path("a", "b")', 'Path("a", "b")']);
  });
});

describe("printing an FTuple", () => {
  it("shows the items", () => {
    const tuple = of(1, "a\n", 2n, null, of());
    const text = 'FTuple(1, "a\\n", 2n, null, FTuple())';
    assertEquals([String(tuple), inspect(tuple)], [text, text]);
    assertEquals(
      String(of([1], { a: Symbol("s") }, Object.create(null))),
      "FTuple([1], { a: Symbol(s) }, {})",
    );
    assertEquals(JSON.stringify({ tuple: of(1, of(2)) }), '{"tuple":[1,[2]]}');
  });

  it("cuts cycles, and on the console long tuples", () => {
    const array = [];
    const tuple = of(array);
    array.push(tuple);
    assertEquals(String(tuple), "FTuple([...])");
    assertEquals(inspect(tuple, { depth: null }), "FTuple([ FTuple(...) ])");
    assertStringIncludes(inspect(FTuple.from(range(150))), " 99, ... 50 more)");
  });
});

describe("misuse of an FTuple", () => {
  const cases = [
    [() => FTuple.from(3), TypeError, "Cannot make an FTuple: items must be iterable, got 3"],
    [() => FTuple.from(), TypeError, "items must be iterable, got undefined"],
    [() => new FTuple(null), TypeError, "items must be iterable, got null"],
    [() => of(1).at(0.5), RangeError, "index must be an integer, got 0.5"],
    [() => of(1).at("0"), TypeError, 'index must be a number, got "0"'],
    [() => of(1).slice(NaN), RangeError, "start must be an integer, got NaN"],
    [() => of(1).slice(0, 1, 0), RangeError, "step must be other than 0, got 0"],
    [() => of(1).repeat(-1), RangeError, "count must be an integer of at least 0, got -1"],
    [() => of(1, 2).repeat(2 ** 32), RangeError, "count must be at most 2147483647"],
    [() => of(1).concat([], 2), TypeError, "each argument must be iterable, got 2"],
    [() => of(1).diff(), TypeError, "other must be iterable, got undefined"],
    [() => of().map(), TypeError, "f must be a function, got undefined"],
    [() => of().foldMap({ combine: add }, add), TypeError, "monoid must be an object with empty"],
    [() => of(1).bind((n) => n), TypeError, "the result of f must be iterable, got 1"],
    [() => of().bind(of, "merge"), TypeError, 'options must be an object, got "merge"'],
    [() => of().bind(of, { merge: "zip" }), RangeError, '"merge" or "exhaust", got "zip"'],
  ];
  for (const [misuse, type, message] of cases) {
    it(`says "${message}"`, () => void assertThrows(misuse, type, message));
  }
});

describe("a large FTuple", () => {
  it("takes a million items through every bulk operation", () => {
    const tuple = FTuple.from(range(1_000_000));
    assertEquals(tuple.concat(tuple).prepend(-1).reverse().length, 2_000_001);
    assertEquals([tuple.foldl(add), tuple.foldr(add)], [499_999_500_000, 499_999_500_000]);
    assertEquals(of(tuple).bind((items) => items).equals(tuple), true);
    assertEquals(tuple.diff(tuple.rest()), of(0));
  });

  it("is built by a loop of append and drained by a loop of rest", () => {
    let tuple = of();
    for (let n = 0; n < 200_000; n++) tuple = tuple.append(n);
    assertEquals([...tuple.sequence()].length, 200_000);
    let sum = 0;
    for (; !tuple.isEmpty; tuple = tuple.rest()) sum += tuple.first();
    assertEquals(sum, 19_999_900_000);
  });
});
