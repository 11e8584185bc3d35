import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { none, Option, some } from "./mod.ts";
import { unreachable } from "./testdata/samples.ts";

/** Gives the items, and fails if asked for more. */
function* only(log, ...items) {
  try {
    yield* items;
    unreachable();
  } finally {
    log.push("closed");
  }
}

describe("many Options", () => {
  it("all() takes an array, any iterable or a record", () => {
    assertEquals(Option.all([some(1), some(undefined)]), some([1, undefined]));
    assertEquals(Option.all(new Set([some(1)])), some([1]));
    assertEquals(Option.all({ a: some(1), length: some(2) }), some({ a: 1, length: 2 }));
    assertEquals(Option.all({ a: some(1), b: none() }), none());
    assertEquals([Option.all([]), Option.all({})], [some([]), some({})]);
  });

  it("all() treats every key as data", () => {
    const key = Symbol("key");
    const record = Option.all({ ["__proto__"]: some({ admin: true }), [key]: some(1) }).unwrap();
    assertStrictEquals(Object.getPrototypeOf(record), Object.prototype);
    assertEquals(Reflect.ownKeys(record), ["__proto__", key]);
  });

  it("all() leaves out the keys that are not enumerable", () => {
    const record = Object.defineProperties({ a: some(1) }, {
      hidden: { value: none() },
      [Symbol("hidden")]: { value: some(2) },
    });
    assertEquals(Reflect.ownKeys(Option.all(record).unwrap()), ["a"]);
  });

  it("all(), firstSome() and find() read no further than they need, and close the source", () => {
    const log = [];
    assertEquals(Option.all(only(log, some(1), none())), none());
    assertEquals(Option.firstSome(only(log, none(), some(2))), some(2));
    assertEquals(Option.find(only(log, 1, undefined), (item) => item !== 1), some(undefined));
    assertEquals(log, ["closed", "closed", "closed"]);
  });

  it("takes a million items", () => {
    const options = Array.from({ length: 1_000_000 }, (_, n) => some(n));
    assertEquals(Option.all(options).unwrap().length, 1_000_000);
    assertEquals(Option.values(options).at(-1), 999_999);
  });

  it("values() keeps a present undefined, and firstSome() of nothing is None", () => {
    assertEquals(Option.values([none(), some(undefined), some(1)]), [undefined, 1]);
    assertEquals(Option.firstSome([]), none());
  });

  it("unzip() splits a pair", () => {
    assertEquals(Option.unzip(some([1, "a"])), [some(1), some("a")]);
    assertEquals(Option.unzip(none()), [none(), none()]);
    assertThrows(() => Option.unzip(some(1)), TypeError, "must be a pair, got 1");
  });

  it("ap() needs both the function and the value", () => {
    assertEquals(Option.ap(some(String), some(1)), some("1"));
    assertEquals(Option.ap(some(1))(some(String)), some("1"));
    assertEquals(Option.ap(none(), some(1)), none());
    assertEquals(Option.ap(some(unreachable), none()), none());
    assertThrows(() => Option.ap(some(1), some(String)), TypeError, "must be a function, got 1");
  });

  it("refuses what would otherwise pass as an empty collection", () => {
    for (const f of [Option.all, Option.values, Option.firstSome]) {
      for (const other of [some(1), Promise.resolve([]), null, 5]) {
        assertThrows(() => f(other), TypeError, "must be a collection of Options");
      }
      assertThrows(() => f([1]), TypeError, "each item must be an Option, got 1");
    }
  });
});
