import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { none, Option, some } from "./mod.ts";
import { ofKind, unreachable } from "./testdata/samples.ts";

describe("making an Option", () => {
  it("fromNullable() drops only null and undefined", () => {
    assertEquals([null, undefined].map(Option.fromNullable), [none(), none()]);
    for (const value of [0, "", false, NaN]) {
      assertEquals(Option.fromNullable(value), some(value));
    }
  });

  it("fromPredicate() works data-first and data-last", () => {
    assertEquals(Option.fromPredicate(undefined, () => true), some(undefined));
    assertEquals(Option.fromPredicate(unreachable, () => false), none());
    assertEquals([1, 2].map(Option.fromPredicate((n) => n > 1)), [none(), some(2)]);
    assertThrows(() => Option.fromPredicate(1), TypeError, "predicate must be a function, got 1");
  });

  it("fromMaybe() drops symbols and absent values, and keeps null", () => {
    assertEquals([Symbol(), ofKind("absent")].map(Option.fromMaybe), [none(), none()]);
    assertEquals([null, undefined, 0].map(Option.fromMaybe), [
      some(null),
      some(undefined),
      some(0),
    ]);
  });

  it("from() lifts a shape, and refuses anything else", () => {
    assertEquals(Option.from({ some: true, value: 1 }), some(1));
    assertEquals(Option.from({ some: false, value: 1 }), none());
    for (const other of [[1], null, { some: 1 }, ofKind("result")]) {
      assertThrows(() => Option.from(other), TypeError, "Cannot call from");
    }
  });
});
