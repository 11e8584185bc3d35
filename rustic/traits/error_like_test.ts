import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { none, some } from "../../option/mod.ts";
import { sources } from "../mod.ts";

describe("sources", () => {
  it("follows source() and then cause, starting with the error itself", () => {
    const native = new Error("b", { cause: { message: "c", source: none } });
    const chain = sources({ message: "a", source: () => some(native) });
    assertEquals(chain.map(({ message }) => message), ["a", "b", "c"]);
  });

  it("ends at a cycle, and at a cause that is no error", () => {
    const loop = { message: "loop", source: () => some(loop) };
    assertEquals([sources(loop).length, sources(new Error("a", { cause: 5 })).length], [1, 1]);
    assertThrows(() => sources(null), TypeError, "must be an error, got null");
  });
});
