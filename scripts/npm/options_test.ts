import { assertEquals } from "@std/assert";
import { describe, it } from "node:test";
import { dntOptions } from "./options.ts";

const manifest = {
  name: "@t/std",
  description: "All",
  keywords: ["k"],
  license: "MIT",
  engines: { node: ">=20" },
  scripts: { prepare: "build" },
  peerDependencies: { typescript: ">=5.4" },
  peerDependenciesMeta: { typescript: { optional: true } },
  devDependencies: { "@types/node": "^20", tsx: "^4" },
};
const shared = { manifest, lib: ["ES2022", "DOM"], repository: "https://example.com/t/t" };
const exports = { ".": "./mod.ts", "./file-store": "./file_store.ts" };
const module = { folder: "a", name: "@t/a", version: "1.2.3", exports };

describe("dntOptions()", () => {
  it("builds a module as plain ES modules, with nothing added", () => {
    assertEquals(dntOptions(module, shared), {
      entryPoints: [
        { name: ".", path: "a/mod.ts" },
        { name: "./file-store", path: "a/file_store.ts" },
      ],
      outDir: "npm/a",
      configFile: false,
      shims: {},
      scriptModule: false,
      test: false,
      polyfills: false,
      compilerOptions: { target: "ES2022", lib: ["ES2022", "DOM"], noUncheckedIndexedAccess: true },
      package: {
        name: "@t/a",
        version: "1.2.3",
        description: "The a module of @t/std, on its own",
        keywords: ["k"],
        license: "MIT",
        engines: { node: ">=20" },
        repository: { type: "git", url: "git+https://example.com/t/t.git", directory: "a" },
        type: "module",
        sideEffects: false,
        main: "./esm/mod.js",
        types: "./esm/mod.d.ts",
        typesVersions: { "*": { "file-store": ["./esm/file_store.d.ts"] } },
        exports: {
          ".": { types: "./esm/mod.d.ts", default: "./esm/mod.js" },
          "./file-store": { types: "./esm/file_store.d.ts", default: "./esm/file_store.js" },
          "./package.json": "./package.json",
        },
        devDependencies: { "@types/node": "^20" },
      },
    });
  });

  it("makes a command a bin and no export, with TypeScript as an optional peer", () => {
    const exports = { ".": "./mod.ts", "./lint": "./lint/main.ts" };
    const options = dntOptions({ folder: ".", name: "@t/std", version: "1.2.3", exports }, shared);
    assertEquals(options.entryPoints, [
      { name: ".", path: "mod.ts" },
      { kind: "bin", name: "trackside-lint", path: "lint/main.ts" },
    ]);
    assertEquals(Object.keys(options.package.exports), [".", "./package.json"]);
    assertEquals(options.package.peerDependenciesMeta, { typescript: { optional: true } });
  });

  it("takes a repository's address with or without .git, or none", () => {
    const url = (repository) =>
      dntOptions(module, { ...shared, repository }).package.repository?.url;
    assertEquals(url("https://example.com/t/t.git"), "git+https://example.com/t/t.git");
    assertEquals(url(undefined), undefined);
  });
});
