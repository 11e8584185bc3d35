import { assertEquals } from "@std/assert";
import { describe, it } from "node:test";
import { circles } from "./circles.ts";

const found = (files) => circles(new Map(Object.entries(files)));
const namespace = `import * as functions from "./functions.ts";
export const Result: typeof functions = functions;\n`;
const functions = `import type { Result } from "./result.ts";`;

describe("circles()", () => {
  it("passes imports that meet without returning", () => {
    const files = { "a.ts": `import "./b.ts"; import "./c.ts";`, "b.ts": `import "./c.ts";` };
    assertEquals(found({ ...files, "c.ts": `import "node:fs";` }), []);
  });

  it("follows type imports and re-exports, across folders", () => {
    const files = {
      "m/a.ts": `import type { B } from "./_x/b.ts";`,
      "m/_x/b.ts": `export * from "../c.ts";`,
      "m/c.ts": `type A = import("./a.ts").A;`,
    };
    assertEquals(found(files), ["m/a.ts -> m/_x/b.ts -> m/c.ts -> m/a.ts"]);
  });

  it("names each group once, with every file in it", () => {
    const files = {
      "a.ts": `import "./b.ts"; import "./d.ts";`,
      "b.ts": `import "./a.ts"; import "./c.ts";`,
      "c.ts": `import "./b.ts";`,
      "d.ts": `import "./d.ts";`,
    };
    assertEquals(found(files), ["a.ts -> b.ts -> a.ts (tied to c.ts)", "d.ts -> d.ts"]);
  });

  it("lets a type and its const namespace refer to each other", () => {
    const result = `${namespace}export type Result = 1;`;
    assertEquals(found({ "result.ts": result, "functions.ts": functions }), []);
  });

  it("excuses no namespace without a type, and no other import of that file", () => {
    assertEquals(found({ "result.ts": namespace, "functions.ts": functions }), [
      "result.ts -> functions.ts -> result.ts",
    ]);
    const result = `import "./ok.ts";\n${namespace}export type Result = 1;`;
    assertEquals(found({ "result.ts": result, "functions.ts": functions, "ok.ts": functions }), [
      "result.ts -> ok.ts -> result.ts",
    ]);
  });
});
