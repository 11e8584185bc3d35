import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { none, Option, some } from "./mod.ts";

describe("look-ups", () => {
  it("at() counts from either end", () => {
    const found = [-3, -2, -1, 0, 1, 2].map((index) => Option.at(["a", "b"], index));
    assertEquals(found, [none(), some("a"), some("b"), some("a"), some("b"), none()]);
    assertEquals([Option.at("ab", 1), Option.at("ab", 2)], [some("b"), none()]);
  });

  it("at() finds nothing in a hole or between indices", () => {
    assertEquals(Option.at(new Array(2), 0), none());
    for (const index of [0.5, NaN, Infinity]) {
      assertEquals(Option.at([1, 2], index), none());
    }
  });

  it("a stored undefined is Some", () => {
    const key = {};
    assertEquals(Option.at([undefined], 0), some(undefined));
    assertEquals(Option.get(new Map([["a", undefined]]), "a"), some(undefined));
    assertEquals(Option.get(new WeakMap([[key, undefined]]), key), some(undefined));
  });

  it("a missing key or item is None", () => {
    assertEquals(Option.get(new Map(), "constructor"), none());
    assertEquals(Option.find([1], (n) => n > 1), none());
  });

  it("names a wrong argument", () => {
    assertThrows(() => Option.at(null, 0), TypeError, "must be an array, got null");
    assertThrows(() => Option.at([], "length"), TypeError, 'must be a number, got "length"');
    assertThrows(() => Option.get({ a: 1 }, "a"), TypeError, "map must be a Map, got an object");
    assertThrows(() => Option.find(5, Boolean), TypeError, "items must be iterable, got 5");
    assertThrows(() => Option.find([], 5), TypeError, "predicate must be a function, got 5");
  });
});
