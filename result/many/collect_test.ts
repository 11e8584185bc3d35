import { assertEquals } from "@std/assert";
import { describe, it } from "node:test";
import { err, ok, Result } from "../mod.ts";

describe("Result.collect()", () => {
  it("collect() gives the errors as a plain array", () => {
    assertEquals(Result.collect(new Set([err("a"), ok(1), err("b")])), err(["a", "b"]));
    assertEquals(Result.partition(new Set([err("a"), ok(1), err("b")])), [[1], ["a", "b"]]);
  });

  it("collect() and any() keep each history in the report, also through JSON", () => {
    const results = [err(new RangeError("port")).withError("a").context("Reading a"), err("b")];
    const expected =
      "Errors:\n  - Reading a\n    Caused by:\n      1. a\n      2. RangeError: port\n  - b";
    for (const failure of [Result.collect(results), Result.any(results)]) {
      assertEquals([failure.error, failure.report()], [["a", "b"], expected]);
      assertEquals(failure.findError(RangeError).message, "port");
      assertEquals(Result.fromJSON(JSON.stringify(failure)).report(), expected);
    }
  });
});
