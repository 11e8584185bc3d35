import { transformSync } from "esbuild";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { allPackages, commandsOf, entriesOf } from "../_packages.ts";
import { run, writeFiles } from "../_run.ts";
import { checkLint } from "./lint.ts";
import { typeCheckOnOldest } from "./oldest_typescript.ts";
import { probeRunner, probesFor, VERDICT } from "./probes.ts";
import { expectVerdict, install, type Runtime, tool, typeCheck } from "./project.ts";

/** As `bun init` sets a project up: Bun's own types, and no DOM. */
export const BUN_PROJECT = {
  target: "esnext",
  lib: ["esnext"],
  module: "preserve",
  moduleResolution: "bundler",
  types: ["bun-types"],
  verbatimModuleSyntax: true,
  noUncheckedIndexedAccess: true,
  skipLibCheck: true,
};

/**
 * Uses an installed package through every entry: on each runtime, from `require`, and with types
 * in a Node project and a Bun project, and on the oldest TypeScript. Any fault throws.
 *
 * @param built False where the package is TypeScript source alone, as an untrusted `bun add` leaves it.
 */
export function checkInstalled(
  project: string,
  name: string,
  built = true,
): void {
  const pkg = allPackages().find((each) => each.name === name);
  if (!pkg) {
    throw new Error(
      `Cannot check "${name}": it is not a package of this repository`,
    );
  }
  const manifest = JSON.parse(
    readFileSync(join(project, "node_modules", name, "package.json"), "utf8"),
  );
  if (
    manifest.sideEffects !== false || manifest.dependencies ||
    manifest.version !== pkg.version
  ) {
    throw new Error(
      `Cannot pass "${name}": it must be at ${pkg.version}, with "sideEffects": false and no dependencies`,
    );
  }

  const entries = entriesOf(pkg);
  const probes = probesFor(entries);
  const compiled = Object.fromEntries(
    Object.entries(probes).map((
      [file, text],
    ) => [
      file.replace(/\.ts$/, ".mjs"),
      transformSync(text, { loader: "ts" }).code,
    ]),
  );
  writeFiles(project, {
    ...probes,
    ...compiled,
    "main.mjs": probeRunner(Object.keys(compiled)),
    "main.cjs": requireEach(entries.map(({ specifier }) => specifier)),
  });

  const runtimes: Runtime[] = built ? ["node", "bun", "deno"] : ["bun"];
  for (const runtime of runtimes) expectVerdict(project, runtime, "main.mjs");
  expectVerdict(project, built ? "node" : "bun", "main.cjs");
  const source = { allowImportingTsExtensions: !built };
  typeCheck(project, Object.keys(probes), source);
  typeCheck(project, Object.keys(probes), { ...BUN_PROJECT, ...source });
  typeCheckOnOldest(project, Object.keys(probes), source);
  for (const command of commandsOf(pkg)) {
    checkLint(
      project,
      name,
      join(project, "node_modules", ".bin", command.name),
    );
  }
}

function requireEach(specifiers: string[]): string {
  return `const assert = require("node:assert");
Promise.all(${JSON.stringify(specifiers)}.map(async (specifier) => {
  const required = require(specifier);
  const exported = Object.entries(await import(specifier));
  assert.ok(exported.length > 0, specifier);
  for (const [name, value] of exported) assert.ok(required[name] === value, name);
})).then(() => console.log("${VERDICT}"));
`;
}

/** Lints a tarball, then installs it in an empty project beside it and uses it there. */
export function checkTarball(tarball: string, name: string): string {
  const project = join(dirname(tarball), "project");
  install(project, "npm", tarball);
  run(project, tool("publint"), "run", tarball, "--strict");
  // The rule is about Node versions whose `require` cannot load an ES module.
  run(project, tool("attw"), tarball, "--ignore-rules", "cjs-resolves-to-esm");
  checkInstalled(project, name);
  return project;
}
