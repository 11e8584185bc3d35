import { assertEquals } from "@std/assert";
import { existsSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { writeFiles } from "../../scripts/_run.ts";
import { install, pack } from "../../scripts/consumer/project.ts";
import { snapshot, snapshotWithTools } from "../packaging/_snapshot.ts";
import { inTempFolder, root } from "../support/runtime.ts";
import {
  assertEslintFoundTable,
  assertFoundTable,
  cases,
  compilerOptions,
  exec,
  useTypeScript,
} from "./_project.ts";

const BIN = "node_modules/.bin/trackside-lint";
const readme = readFileSync(join(root, "lint/README.md"), "utf8");
const files = {
  ...cases,
  "tsconfig.json": JSON.stringify({ compilerOptions }),
  "eslint.config.mjs": /\/\/ eslint.config.mjs[^`]+/.exec(readme)[0],
};

async function checkEslint(project, runtime) {
  for (const name of ["eslint", "typescript-eslint"]) {
    const installed = join(root, "tests/lint/node_modules", name);
    symlinkSync(installed, join(project, "node_modules", name), "junction");
  }
  const eslint = [
    runtime,
    "node_modules/eslint/bin/eslint.js",
    "--format=json",
  ];
  const { stdout, stderr } = await exec(project, eslint);
  assertEquals(stderr, "");
  assertEslintFoundTable(JSON.parse(stdout));
}

describe("the installed package", () => {
  it("has the command on Node, Deno and Bun, and the rule, from npm's tarball", () =>
    inTempFolder(async (folder) => {
      const project = join(folder, "my project");
      install(project, "npm", pack(snapshotWithTools(folder), folder));
      writeFiles(project, files);
      assertEquals(await exec(project, ["node", BIN]), {
        code: 2,
        stdout: "",
        stderr: "Cannot lint this folder: " +
          "TypeScript is not installed (npm install --save-dev typescript)\n",
      });

      const deno = ["deno", "run", "-A", "npm:@trackside/std"];
      for (const version of ["7", "5.4"]) {
        rmSync(join(project, "node_modules/typescript"), { force: true });
        useTypeScript(project, version);
        assertFoundTable(await exec(project, [join(project, BIN)]));
        assertFoundTable(await exec(project, deno));
      }
      await checkEslint(project, "node");

      rmSync(join(project, "tsconfig.json"));
      writeFiles(project, { "deno.json": "{}" });
      assertFoundTable(await exec(project, ["bun", BIN]));
    }));

  it("has both from Bun's install of the source", () =>
    inTempFolder(async (folder) => {
      const project = join(folder, "my project");
      install(project, "bun", `git+${pathToFileURL(snapshot(folder))}`);
      assertEquals(
        existsSync(join(project, "node_modules/@trackside/std/dist")),
        false,
      );
      writeFiles(project, files);
      useTypeScript(project, "7");
      for (
        const start of [["bun", "run", "--silent", "trackside-lint"], [
          "deno",
          "run",
          "-A",
          "npm:@trackside/std",
        ]]
      ) {
        assertFoundTable(await exec(project, start));
      }
      await checkEslint(project, "bun");
    }));
});
