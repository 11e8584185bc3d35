import { assert, assertEquals, assertFalse } from "@std/assert";
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";
import { describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { entriesOf, readPackage } from "../../scripts/_packages.ts";
import { root } from "../../scripts/_repo.ts";
import { run, writeFiles } from "../../scripts/_run.ts";
import { bundleSize, SIZE_LIMITS } from "../../scripts/check/size.ts";
import { checkInstalled } from "../../scripts/consumer/check.ts";
import { probeRunner, probesFor } from "../../scripts/consumer/probes.ts";
import { expectVerdict, install, tool } from "../../scripts/consumer/project.ts";
import { inTempFolder } from "../support/runtime.ts";
import { snapshot } from "./_snapshot.ts";

const entries = entriesOf(readPackage("."));

function withProject(use) {
  return inTempFolder((folder) =>
    use(join(folder, "project"), `git+${pathToFileURL(snapshot(folder))}`)
  );
}

/** Bundles the probes of the main entries for a browser, with Bun and with esbuild. */
function useBundlers(project) {
  const probes = probesFor(
    entries.filter(({ file }) => file.endsWith("mod.ts")),
  );
  writeFiles(project, { "page.js": probeRunner(Object.keys(probes)) });
  run(
    project,
    "bun",
    "build",
    "page.js",
    "--target=browser",
    "--outfile=by_bun.js",
  );
  run(
    project,
    "esbuild",
    "page.js",
    "--bundle",
    "--platform=browser",
    "--outfile=by_esbuild.js",
  );
  for (const bundle of ["by_bun.js", "by_esbuild.js"]) {
    expectVerdict(project, "node", bundle);
  }
  for (const [names, limit] of Object.entries(SIZE_LIMITS)) {
    // Another compiler's output differs by a few bytes. One that lost its annotations would by far.
    assert(bundleSize(names, "@trackside/std", project) < limit * 1.05, names);
  }
}

function useVitest(project) {
  const tests = Object.keys(probesFor(entries)).map((file) =>
    `test("${file}", () => import("./${file}").then((probe) => {
      expect(JSON.stringify(probe.actual)).toBe(JSON.stringify(probe.expected));
    }), 60_000);`
  );
  writeFiles(project, { "probes.test.js": tests.join("\n") });
  const report = JSON.parse(
    run(project, tool("vitest"), "run", "--globals", "--reporter=json"),
  );
  assertEquals(report.numPassedTests, entries.length);
}

const bun = join(root, "node_modules/.bin/bun");

/** Runs `bun add --trust` with none of this checkout's tools on PATH. */
function addTrusted(project, url, { npm_execpath, tools }) {
  const others = process.env.PATH.split(delimiter).filter((path) => !path.startsWith(root));
  const PATH = [tools ?? [], others].flat().join(delimiter);
  const manager = npm_execpath ? [`npm_execpath=${npm_execpath}`] : ["-u", "npm_execpath"];
  writeFiles(project, { "package.json": '{ "private": true, "type": "module" }' });
  run(project, "env", ...manager, `PATH=${PATH}`, bun, "add", "--trust", url);
}

describe("an install from git", () => {
  it("works through every entry with npm", () =>
    withProject((project, url) => {
      install(project, "npm", url);
      checkInstalled(project, "@trackside/std");
    }));

  it("works through every entry with bun, which builds nothing", () =>
    withProject((project, url) => {
      install(project, "bun", url);
      assertFalse(
        existsSync(join(project, "node_modules/@trackside/std/dist")),
      );
      checkInstalled(project, "@trackside/std", false);
    }));

  it("is complete with bun --trust, which has none of our tools", () =>
    withProject((project, url) => {
      addTrusted(project, url, {});
      checkInstalled(project, "@trackside/std");
      useBundlers(project);
      useVitest(project);
    }));

  it("is built by a bun that an npm script has started", () =>
    withProject((project, url) => {
      const tools = join(project, "tools");
      mkdirSync(tools, { recursive: true });
      symlinkSync(bun, join(tools, "bun"));
      addTrusted(project, url, { npm_execpath: "/npm/bin/npm-cli.js", tools });
      assert(existsSync(join(project, "node_modules/@trackside/std/dist/mod.js")));
    }));
});
