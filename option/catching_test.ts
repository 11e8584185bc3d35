import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { none, Option, some } from "./mod.ts";
import { unreachable } from "./testdata/samples.ts";

describe("catching", () => {
  it("try() gives None for a throw, but does not hide a missing function", () => {
    assertEquals(Option.try(() => undefined), some(undefined));
    assertEquals(Option.try(unreachable), none());
    assertThrows(() => Option.try(5), TypeError, "Cannot call try: f must be a function, got 5");
  });
});
