import { assertEquals } from "@std/assert";
import { describe, it } from "node:test";
import { inspect } from "node:util";
import { fail, stop } from "./mod.ts";

describe("stop() and fail()", () => {
  it("print what they hold", () => {
    for (const print of [String, inspect]) {
      assertEquals(
        [stop(1), stop({ a: [1] }), fail("x"), fail(new RangeError("far"))].map((v) => print(v)),
        ["Stop(1)", 'Stop({"a":[1]})', 'Fail("x")', "Fail(RangeError: far)"],
      );
    }
  });
});
