import { assertEquals, assertMatch } from "@std/assert";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { writeFiles } from "../../scripts/_run.ts";
import { inTempFolder } from "../support/runtime.ts";
import { COMMAND, exec, ONE_DROP, places, writeProject } from "./_project.ts";

const options = { strict: true, lib: ["es5"], types: [], module: "nodenext" };
const config = (rest = {}, more = {}) =>
  JSON.stringify({ compilerOptions: { ...options, ...more }, ...rest });

async function assertRefused(project, args, line) {
  const { code, stdout, stderr } = await exec(project, [...COMMAND, ...args]);
  assertMatch(stderr, line);
  assertEquals([code, stdout, stderr.split("\n").length], [2, "", 2]);
}

describe("trackside-lint", () => {
  it("prints a drop's place from where it was started, and nothing for a clean project", () =>
    inTempFolder(async (folder) => {
      const project = writeProject(folder, "7", {
        "tsconfig.json": `\ufeff// "a comment"\n${
          config({ files: ["src/main.ts"] }).slice(0, -1)
        },}`,
        "src/main.ts": 'import "./my file.js";\nconst wrong: string = 1;',
        "src/my file.ts": `\ufeff${ONE_DROP.replaceAll("\n", "\r\n")}`,
        "clean/tsconfig.json": config(),
        "clean/a.ts": ONE_DROP.replace("save();", "void save();"),
      });
      assertEquals(await exec(join(project, "src"), COMMAND), {
        code: 1,
        stdout:
          "my file.ts:2:1: A Result is dropped. Handle it, return it, or write void before it.\n",
        stderr: "",
      });
      assertEquals(await exec(project, [...COMMAND, "clean"]), {
        code: 0,
        stdout: "",
        stderr: "",
      });
    }));

  it("exits with 2 and one line for a bad argument, or without a TypeScript that fits", () =>
    inTempFolder(async (folder) => {
      await assertRefused(
        folder,
        [],
        /^Cannot lint this folder: there is no tsconfig.json or deno/,
      );
      await assertRefused(
        folder,
        ["a.json"],
        /^Cannot lint "a.json": there is no such file/,
      );
      await assertRefused(
        folder,
        ["--fix"],
        /^Cannot lint: "--fix" is not expected \(usage: /,
      );
      await assertRefused(
        folder,
        ["a", "b"],
        /^Cannot lint: "b" is not expected/,
      );
      writeFiles(folder, {
        "tsconfig.json": "{}",
        "node_modules/typescript/index.js": 'module.exports = { version: "5.3.3" };',
      });
      await assertRefused(
        folder,
        [],
        /: TypeScript must be 5.4 or later, got 5.3.3$/m,
      );
    }));

  it("exits with 2 if TypeScript 7 never answers", () =>
    inTempFolder(async (folder) => {
      writeFiles(folder, {
        "tsconfig.json": "{}",
        "node_modules/typescript/index.js": 'module.exports = { version: "7.1.0" };',
        "node_modules/typescript/ast.js": "",
        "node_modules/typescript/async.js":
          "exports.API = class { parseConfigFile = () => new Promise(() => {}) };",
      });
      await assertRefused(
        folder,
        [],
        /: TypeScript stopped without an answer$/m,
      );
    }));

  for (const version of ["5.4", "7.0", "7"]) {
    it(`refuses a project that it would misread, on TypeScript ${version}`, () =>
      inTempFolder(async (folder) => {
        const project = writeProject(folder, version, {
          "a.ts": 'import { err } from "@trackside/std";\nerr(1);',
          "unresolved.json": config(),
          "syntax.json": '{ "files": ["a.ts"',
          "extends.json": config({ extends: "./gone.json" }),
          "empty.json": config({ include: ["gone"] }),
          "missing.json": config({ files: ["gone.ts"] }),
          "refers.json": config({ files: [], references: [{ path: "gone" }] }),
        });
        const refusals = {
          "unresolved.json": /: TypeScript cannot find "@trackside\/std", which "a.ts" imports$/m,
          "syntax.json": /"syntax.json" has error TS1005: /,
          "extends.json": /"extends.json" has error TS\d+: .*gone.json/,
          "empty.json": /has error TS18003: No inputs were found/,
          "missing.json": /lists "gone.ts", which does not exist$/m,
          "refers.json": /refers to "gone.tsconfig.json", which does not exist$/m,
        };
        for (const [name, line] of Object.entries(refusals)) {
          await assertRefused(project, [name], line);
        }
      }));

    it(`follows unbuilt references, and leaves packages alone, on TypeScript ${version}`, () =>
      inTempFolder(async (folder) => {
        const built = { composite: true, outDir: "dist", rootDir: "." };
        const project = writeProject(folder, version, {
          "tsconfig.json": config({
            files: [],
            references: [{ path: "app" }, { path: "core" }],
          }),
          "app/tsconfig.json": config({
            references: [{ path: "../core/tsconfig.json" }],
          }, built),
          "app/a.ts": 'import { keep } from "core";\nimport "other";\nkeep();',
          "core/package.json": '{ "name": "core", "type": "module", "exports": "./dist/a.js" }',
          "core/tsconfig.json": config({}, built),
          "core/a.ts": `${ONE_DROP}export const keep = save;`,
          "node_modules/other/package.json": '{ "type": "module", "exports": "./a.ts" }',
          "node_modules/other/a.ts": ONE_DROP,
        });
        mkdirSync(join(project, "app/node_modules"));
        symlinkSync(
          join(project, "core"),
          join(project, "app/node_modules/core"),
          "junction",
        );
        assertEquals(places(await exec(project, COMMAND)), [
          "app/a.ts:3:1",
          "core/a.ts:2:1",
        ]);
      }));
  }
});
