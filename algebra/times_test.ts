import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { Monoid, times } from "./mod.ts";

const { sum } = Monoid;

describe("times()", () => {
  it("takes a number or a bigint", () => {
    assertEquals([0, 1, 3, 2n].map((count) => times(Monoid.string, "ab", count)), [
      "",
      "ab",
      "ababab",
      "abab",
    ]);
  });

  it("takes a logarithmic number of steps", () => {
    let steps = 0;
    const counted = { empty: 0n, combine: (a, b) => (steps++, a + b) };
    assertEquals([times(counted, 1n, 2n ** 100n - 1n), steps], [2n ** 100n - 1n, 198]);
  });

  it("refuses a bad count", () => {
    for (const count of [-1, 1.5, NaN, Infinity]) {
      assertThrows(
        () => times(sum, 1, count),
        RangeError,
        `count must be an integer of at least 0, got ${count}`,
      );
    }
    assertThrows(() => times(sum, 1, -1n), RangeError, "got -1n");
    assertThrows(() => times(sum, 1, "2"), TypeError, 'a number or a bigint, got "2"');
  });
});
