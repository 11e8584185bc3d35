import { assertEquals, assertRejects } from "@std/assert";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { run, writeFiles } from "../../scripts/_run.ts";
import { checkTarball } from "../../scripts/consumer/check.ts";
import { pack } from "../../scripts/consumer/project.ts";
import { build } from "../../scripts/portable/dnt.ts";
import { WITHOUT_JSR } from "../../scripts/test/suites.ts";
import { inTempFolder } from "../support/runtime.ts";
import { snapshotWithTools } from "./_snapshot.ts";

const NAMES = [
  "algebra",
  "lanes",
  "option",
  "railway",
  "result",
  "sentinel",
  "std",
  "tuple",
];

describe("the npm build, with a stand-in for dnt", () => {
  it("gives eight packages that pass the consumer check", () =>
    inTempFolder(async (folder) => {
      const copy = snapshotWithTools(folder);
      const flags = ["--repository", "https://example.com/trackside"];
      run(
        copy,
        "deno",
        "run",
        "-A",
        WITHOUT_JSR,
        "scripts/build_npm.ts",
        ...flags,
      );
      assertEquals(readdirSync(join(copy, "npm")).sort(), NAMES);

      for (const name of NAMES) {
        await inTempFolder((scratch) => {
          const project = checkTarball(
            pack(join(copy, "npm", name), scratch),
            `@trackside/${name}`,
          );
          const installed = join(project, "node_modules/@trackside", name);
          const read = (path) => JSON.parse(readFileSync(join(installed, path), "utf8"));
          assertEquals(readdirSync(installed).sort(), [
            "LICENSE",
            "README.md",
            "esm",
            "package.json",
          ]);
          assertEquals(
            read("package.json").repository.url,
            "git+https://example.com/trackside.git",
          );
          assertEquals(read("esm/package.json").sideEffects, false);
        });
      }
    }));
});

describe("the stand-in for dnt", () => {
  const options = (folder, changes) => ({
    entryPoints: [{ name: ".", path: join(folder, "mod.ts") }],
    outDir: join(folder, "out"),
    shims: {},
    configFile: false,
    scriptModule: false,
    test: false,
    polyfills: false,
    package: { name: "a", version: "1.0.0" },
    ...changes,
  });

  it("refuses an option that dnt lacks, and one that it does not imitate", async () => {
    const faults = [
      [{ minify: true }, 'not known to have the option "minify"'],
      [
        { compilerOptions: { strict: true } },
        'not known to have the compiler option "strict"',
      ],
      [
        { compilerOptions: { lib: ["DOM.AsyncIterable"] } },
        'the lib "DOM.AsyncIterable"',
      ],
      [{ entryPoints: [{ file: "mod.ts" }] }, 'the entry point option "file"'],
      [{ typeCheck: false }, `does not imitate dnt's option "typeCheck"`],
      [{ polyfills: undefined }, "needs polyfills: false"],
      [{ shims: { deno: true } }, "needs shims: {}"],
    ];
    for (const [changes, message] of faults) {
      await assertRejects(() => build(options(".", changes)), Error, message);
    }
  });

  it("compiles for dnt's own target, and without Node's types, unless it is told otherwise", () =>
    inTempFolder(async (folder) => {
      writeFiles(folder, {
        "mod.ts": "export const last = process.argv.at(-1) ?? [1].at(0);",
      });
      const { message } = await assertRejects(
        () => build(options(folder)),
        Error,
      );
      assertEquals(message.match(/TS\d+/g), ["TS2591", "TS2550"]);
    }));
});
