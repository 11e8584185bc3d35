import { assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { describe, it } from "node:test";
import { IsSome, none, Option, some } from "../../option/mod.ts";
import { err, ok } from "../../result/mod.ts";
import { Iter, Vec } from "../mod.ts";
import { check, counted, fail } from "../testdata/support.ts";

const upTo = (items, stop) => items.some(stop) ? items.findIndex(stop) : items.length;
// An Iter that fails `instanceof`, as one from another copy of the module does.
const ofAnotherCopy = (iter) => ({ [Symbol.iterator]: () => iter[Symbol.iterator]() });
const total = (items) => items.reduce((a, b) => a + b, 0);

// Each step on an Iter, beside the same on an array.
const steps = {
  map: (n) => [(i) => i.map((x) => x + n), (a) => a.map((x) => x + n)],
  filter: (n) => [(i) => i.filter((x) => x % 3 !== n), (a) => a.filter((x) => x % 3 !== n)],
  filterMap: (
    n,
  ) => [
    (i) => i.filterMap((x) => x > n ? some(-x) : none()),
    (a) => a.filter((x) => x > n).map((x) => -x),
  ],
  flatMap: (
    n,
  ) => [(i) => i.flatMap((x) => x > n ? [x, n] : []), (a) => a.flatMap((x) => x > n ? [x, n] : [])],
  take: (n) => [(i) => i.take(n), (a) => a.slice(0, n)],
  skip: (n) => [(i) => i.skip(n), (a) => a.slice(n)],
  takeWhile: (n) => [(i) => i.takeWhile((x) => x > n), (a) => a.slice(0, upTo(a, (x) => x <= n))],
  skipWhile: (n) => [(i) => i.skipWhile((x) => x > n), (a) => a.slice(upTo(a, (x) => x <= n))],
  enumerate: () => [(i) => i.enumerate().map(([k, x]) => x - k), (a) => a.map((x, k) => x - k)],
  chunks: (
    n,
  ) => [
    (i) => i.chunks(n + 1).map(total),
    (a) => a.flatMap((_, k) => k % (n + 1) ? [] : total(a.slice(k, k + n + 1))),
  ],
  zip: (
    n,
  ) => [
    (i) => i.zip(Iter.range(n)).map(([x, k]) => x - k),
    (a) => a.slice(0, n).map((x, k) => x - k),
  ],
  chain: (n) => [(i) => i.chain([n, 9]), (a) => [...a, n, 9]],
};
const big = (x) => x > 4;
const ascending = (a) => [...a].sort((x, y) => x - y);
const endings = [
  [(i) => i.collect(), (a) => a],
  [(i) => [...i], (a) => a],
  [(i) => i.toVec(), (a) => Vec.from(a)],
  [(i) => i.first(), (a) => Option.at(a, 0)],
  [(i) => i.last(), (a) => Option.at(a, -1)],
  [(i) => i.nth(2), (a) => Option.at(a, 2)],
  [(i) => i.find(big), (a) => Option.find(a, big)],
  [(i) => i.position(big).unwrapOr(-1), (a) => a.findIndex(big)],
  [(i) => i.min(), (a) => Option.at(ascending(a), 0)],
  [(i) => i.max(), (a) => Option.at(ascending(a), -1)],
  [(i) => i.all(big), (a) => a.every(big)],
  [(i) => i.any(big), (a) => a.some(big)],
  [(i) => i.count(), (a) => a.length],
  [(i) => i.sum(), total],
  [(i) => i.fold("", (text, x) => text + x), (a) => a.join("")],
  [(i) => i.sorted(), ascending],
  [(i) => i.reversed(), (a) => [...a].reverse()],
];

describe("Iter", () => {
  it("agrees with arrays on any chain, and leaves its source finished", () => {
    const step = fc.tuple(fc.constantFrom(...Object.keys(steps)), fc.nat(5));
    const numbers = fc.array(fc.integer({ min: -3, max: 12 }), { maxLength: 20, size: "max" });
    check(fc.property(numbers, fc.array(step, { maxLength: 5 }), (items, chain) => {
      const pairs = chain.map(([name, n]) => steps[name](n));
      const model = pairs.reduce((array, [, f]) => f(array), items);
      for (const [end, expected] of endings) {
        const source = counted(items.length);
        const iter = pairs.reduce((iter, [f]) => f(iter), Iter.from(source).map((k) => items[k]));
        assertEquals(end(iter), expected(model));
        assertEquals(source.closes, source.reads > items.length ? 0 : 1);
      }
    }));
  });

  const early = {
    "take(0)": [(i) => i.take(0).collect(), 0],
    "take(2)": [(i) => i.take(2).collect(), 2],
    takeWhile: [(i) => i.takeWhile((n) => n < 2).collect(), 3],
    first: [(i) => i.skip(3).first(), 4],
    nth: [(i) => i.nth(2), 3],
    position: [(i) => i.position(big), 6],
    all: [(i) => i.all(big), 1],
    any: [(i) => i.any(big), 6],
    chunks: [(i) => i.chunks(3).first(), 3],
    "a shorter left side of zip": [(i) => Iter.range(2).zip(i).collect(), 2],
    "a shorter right side of zip": [(i) => i.zip([1]).collect(), 2],
    "the unread half of chain": [(i) => Iter.once(1).chain(i).first(), 0],
    "the inside of flatMap": [(i) => Iter.once(1).flatMap(() => i).first(), 1],
    "a throwing map": [(i) => assertThrows(() => i.map(fail).next(), RangeError), 1],
    "a throwing forEach": [(i) => assertThrows(() => i.forEach(fail), RangeError), 1],
    "a throw under spread": [(i) => assertThrows(() => [...i.filter(fail)], RangeError), 1],
    destructuring: [([a, b]) => a + b, 2],
  };
  for (const [name, [use, reads]] of Object.entries(early)) {
    it(`reads no further than it needs and closes once for ${name}`, () => {
      const source = counted();
      use(Iter.from(source));
      assertEquals([source.reads, source.closes], [reads, 1]);
    });
  }

  it("reads nothing until asked, and next() leaves the source open", () => {
    const source = counted();
    const iter = Iter.from(source).skip(1).map((n) => n * 2).chunks(1);
    assertEquals(source.reads, 0);
    assertEquals([iter.next(), iter.next(), source.closes], [some([2]), some([4]), 0]);
  });

  it("goes on after find() only where there was nothing to close", () => {
    const [array, closable] = [Iter.from([0, 1, 2]), Iter.from(counted())];
    assertEquals([array.nth(1), array.next()], [some(1), some(2)]);
    assertEquals([closable.nth(1), closable.next()], [some(1), none()]);
  });

  it("goes on after an early stop where an argument is itself an Iter", () => {
    const makers = [
      [() => Iter.range(2).chain(Iter.range(2, 4)), [1, 2, 3]],
      [() => Iter.range(3).zip(Iter.range(3, 6)).map(total), [5, 7]],
      [() => Iter.range(2).flatMap((n) => Iter.repeat(n, 2)), [0, 1, 1]],
      [() => Iter.from(Vec.from([0, 1, 2]).iter()), [1, 2]],
      [() => Iter.range(2).chain(ofAnotherCopy(Iter.range(2, 4))), [1, 2, 3]],
    ];
    const stops = [
      (iter) => iter.nth(0),
      (iter) => iter.first(),
      (iter) => iter.find(() => true),
      (iter) => iter.position(() => true),
      (iter) => iter.all(() => false),
      (iter) => iter.any(() => true),
      (iter) => iter.take(1).collect(),
      ([first]) => first,
    ];
    for (const [make, rest] of makers) {
      for (const stop of stops) {
        const iter = make();
        stop(iter);
        assertEquals(iter.collect(), rest);
      }
    }
  });

  it("keeps the callback's error when closing fails too", () => {
    const source = Object.assign(counted(), { return: () => JSON.parse("") });
    assertThrows(() => Iter.from(source).forEach(fail), RangeError, "on purpose");
  });

  it("has Rust's answers at the edges", () => {
    assertEquals([Iter.empty().all(fail), Iter.empty().any(fail)], [true, false]);
    assertEquals([Iter.empty().max(), Iter.empty().sum()], [none(), 0]);
    assertEquals(Iter.from([5, 1, 6]).skipWhile(big).collect(), [1, 6]);
    const byLength = (a, b) => a.length - b.length;
    assertEquals(Iter.from(["a", "b"]).min(byLength), some("a"));
    assertEquals(Iter.from(["a", "b"]).max(byLength), some("b"));
  });

  it("treats undefined as an item, and gives callbacks no index", () => {
    assertEquals(
      [Iter.once(undefined).next(), Iter.once(undefined).last()],
      [some(undefined), some(undefined)],
    );
    assertEquals(Iter.from(["10", "10"]).map(parseInt).collect(), [10, 10]);
    const seen = [];
    Iter.from("ab").forEach((...args) => seen.push(args));
    assertEquals(seen, [["a"], ["b"]]);
  });

  it("makes ranges and repeats", () => {
    assertEquals(Iter.range(2, 5).collect(), [2, 3, 4]);
    assertEquals(Iter.range(5, 2).collect(), []);
    assertEquals(Iter.range(0, 1, 0.1).count(), 10);
    assertEquals(Iter.repeat("x", 2).collect(), ["x", "x"]);
    assertEquals(Iter.repeat("x").take(3).count(), 3);
  });

  it("reads an Option or a Result as at most one item", () => {
    const user = new class extends IsSome {}();
    const wrappers = [some(1), none(), ok(2), err("no"), user];
    assertEquals(Iter.from(wrappers).flatMap((wrapper) => wrapper).collect(), [1, 2, user]);
    assertEquals(Iter.from([user]).filterMap((found) => found).collect(), [user]);
  });

  it("passes over a million items without recursion", () => {
    assertEquals(Iter.range(1_000_001).skip(1_000_000).collect(), [1_000_000]);
    assertEquals(Iter.range(1_000_000).flatMap(() => []).count(), 0);
  });

  it("can be chained in a loop, and still closes every part", () => {
    const last = counted();
    const joined = Iter.range(100_000).fold(Iter.empty(), (all, n) => all.chain([n])).chain(last);
    assertEquals([joined.nth(99_999), last.closes], [some(99_999), 1]);
  });

  it("chain() adds nothing to the Iter it was called on", () => {
    const start = Iter.once(1).chain([2]);
    const [left, right] = [start.chain([3]), start.chain([4])];
    assertEquals([start.collect(), right.collect(), left.collect()], [[1, 2], [4], [3]]);
  });

  it("closes the other sources when one fails to close", () => {
    const [broken, other] = [Object.assign(counted(), { return: fail }), counted()];
    assertThrows(() => Iter.from(broken).chain(other).first(), RangeError, "on purpose");
    assertEquals(other.closes, 1);
  });

  it("refuses a bad argument at once", () => {
    const iter = Iter.once("a");
    assertThrows(() => iter.take(-1), RangeError, "count must be an integer of at least 0, got -1");
    assertThrows(() => iter.skip(0.5), RangeError, "got 0.5");
    assertThrows(() => iter.chunks(0), RangeError, "size must be an integer of at least 1, got 0");
    assertThrows(() => Iter.repeat(1, NaN), RangeError, "got NaN");
    assertThrows(() => Iter.range(0, 1, 0), RangeError, "step must be finite and non-zero");
    assertThrows(() => Iter.range(NaN), RangeError, "end must be a number, got NaN");
    assertThrows(() => iter.map(1), TypeError, "Cannot map: f must be a function, got 1");
    for (const method of ["min", "max", "sorted"]) {
      assertThrows(() => iter[method]("size"), TypeError, 'must be a function, got "size"');
    }
    assertThrows(() => Iter.from(null), TypeError, "items must be iterable, got null");
    assertThrows(
      () => Iter.once(1).filterMap(String).next(),
      TypeError,
      'must be an Option, got "1"',
    );
    assertThrows(() => iter.sum(), TypeError, 'Cannot sum: each item must be a number, got "a"');
  });
});
