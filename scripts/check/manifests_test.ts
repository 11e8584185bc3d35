import { assertEquals } from "@std/assert";
import { describe, it } from "node:test";
import { disagreements } from "./manifests.ts";

const std = { folder: ".", name: "@t/std", version: "1.0.0", exports: { "./a": "./a/mod.ts" } };
const a = { folder: "a", name: "@t/a", version: "1.0.0", exports: { ".": "./mod.ts" } };
const manifest = {
  version: "1.0.0",
  main: "./dist/mod.js",
  types: "./dist/mod.d.ts",
  typesVersions: { "*": { a: ["./dist/a/mod.d.ts"] } },
  exports: {
    "./a": {
      "types@>=5": "./dist/a/mod.d.ts",
      types: "./a/mod.ts",
      bun: "./a/mod.ts",
      default: "./dist/a/mod.js",
    },
    "./package.json": "./package.json",
  },
};

describe("the manifest check", () => {
  it("passes manifests that agree", () => {
    assertEquals(disagreements(manifest, std, [a]), []);
  });

  it("names a package at another version", () => {
    assertEquals(disagreements(manifest, std, [{ ...a, version: "0.9.0" }]), [
      "@t/a is at 0.9.0, but package.json is at 1.0.0",
    ]);
  });

  it("notices an entry that only one manifest has", () => {
    const more = { ...a, exports: { ...a.exports, "./x": "./x.ts" } };
    assertEquals(disagreements({ ...manifest, exports: {} }, std, [more]), [
      `package.json's "exports" does not follow deno.json: run "npm run manifests"`,
      "@t/a and @t/std export different entries of a/",
    ]);
  });
});
