import { assertEquals } from "@std/assert";
import { describe, it } from "node:test";
import { driftedCopies } from "./shared.ts";

const drifted = (files) => driftedCopies(new Map(Object.entries(files)));

describe("driftedCopies()", () => {
  it("names a copy that differs by one byte", () => {
    const files = { "a/_shared/x.ts": "x\n", "b/_shared/x.ts": "x\n", "c/_shared/x.ts": "x" };
    assertEquals(drifted(files), ["c/_shared/x.ts differs from a/_shared/x.ts"]);
  });

  it("compares only files of one name, and only in _shared/", () => {
    const files = { "a/_shared/x.ts": "x", "b/_shared/y.ts": "y", "a/x.ts": "1", "b/x.ts": "2" };
    assertEquals(drifted(files), []);
  });
});
