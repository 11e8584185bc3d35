import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { IsSome, none, some } from "../../option/mod.ts";
import { err, ok, Result } from "../mod.ts";

describe("many results", () => {
  it("have an answer for nothing", () => {
    assertEquals(
      [Result.all([]), Result.collect({}), Result.any([]), Result.partition([])],
      [ok([]), ok({}), err([]), [[], []]],
    );
  });

  it("keep every key of a record as data", async () => {
    const key = Symbol("key");
    const record = { ["__proto__"]: ok({ admin: true }), constructor: ok(2), [key]: ok(3) };
    for (const name of ["all", "collect", "allAsync", "collectAsync"]) {
      const { value } = await Result[name](record);
      assertEquals(
        [Reflect.ownKeys(value), value[key], value.admin],
        [["__proto__", "constructor", key], 3, undefined],
      );
    }
  });

  it("take a million items", () => {
    const numbers = Array.from({ length: 1e6 }, (_, n) => n);
    assertEquals(Result.all(numbers.map(ok)).value.length, 1e6);
    assertEquals(Result.collect(numbers.map(err)).error.length, 1e6);
  });

  it("refuse what is no collection of Results", () => {
    for (const value of [null, 5, ok([]), Promise.resolve([]), (async function* () {})()]) {
      assertThrows(
        () => Result.all(value),
        TypeError,
        "must be an iterable or a record of Results",
      );
      assertThrows(() => Result.any(value), TypeError, "must be an iterable");
    }
    assertThrows(
      () => Result.all([ok(1), 2]),
      TypeError,
      "Cannot call Result.all: the result must be a Result, got 2",
    );
  });

  it("refuse a single Result or Option, which iterates only for yield*", () => {
    const names = ["all", "allAsync", "any", "collect", "collectAsync", "partition"];
    const singles = [ok([ok(1)]), err("x"), some(ok(1)), none(), new (class extends IsSome {})()];
    for (const single of singles) {
      for (const name of [...names, "traverse", "traverseAsync"]) {
        assertThrows(() => Result[name](single, ok), TypeError, "must be an iterable");
      }
      assertThrows(() => Result.traverseAsync(single, ok, {}), TypeError, "must be an iterable");
    }
  });
});
