import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { examplesIn } from "./examples.ts";

const found = (path, ...lines) =>
  examplesIn(path, lines.join("\n")).map(({ line, program }) => [line, program]);

describe("examplesIn()", () => {
  it("keeps a doc comment's code on its own lines, without the stars", () => {
    assertEquals(found("a.ts", "/**", " * ```ts", " * f(", " *", " *   1);", " * ```", " */"), [
      [2, "\n\nf(\n\n  1);\nexport {};\n"],
    ]);
  });

  it("finds each block of a page, indented or not", () => {
    assertEquals(found("a.md", "```ts", "a", "```", "- Then:", "  ```ts", "  b", "  ```"), [
      [1, "\na\nexport {};\n"],
      [5, "\n\n\n\n\nb\nexport {};\n"],
    ]);
  });

  it("passes over other languages, ignored blocks, and fences that are only text", () => {
    assertEquals(found("a.md", "```sh", "a", "```", "```ts ignore", "b", "```"), []);
    assertEquals(found("a.md", "````md", "```ts", "a", "```", "````"), []);
    assertEquals(found("a.ts", 'const fence = "```ts";'), []);
  });

  it("refuses a block that never ends", () => {
    assertThrows(() => found("a.md", "", "```ts", "a"), Error, "a.md:2: it has no closing fence");
  });
});
