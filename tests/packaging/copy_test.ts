import { cpSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { entriesOf, modulePackages } from "../../scripts/_packages.ts";
import { root } from "../../scripts/_repo.ts";
import { run, writeFiles } from "../../scripts/_run.ts";
import { checkLint } from "../../scripts/consumer/lint.ts";
import { probeRunner, probesFor } from "../../scripts/consumer/probes.ts";
import { expectVerdict, typeCheck } from "../../scripts/consumer/project.ts";
import { inTempFolder } from "../support/runtime.ts";

const strictest = {
  allowImportingTsExtensions: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  erasableSyntaxOnly: true,
  verbatimModuleSyntax: true,
};

function useCopy(project, files) {
  const probes = probesFor(
    files.map((file) => ({ file, specifier: `./${file}` })),
  );
  writeFiles(project, {
    ...probes,
    "main.mjs": probeRunner(Object.keys(probes)),
    "package.json": '{ "type": "module" }',
  });
  for (const runtime of ["deno", "bun"]) {
    expectVerdict(project, runtime, "main.mjs");
  }
  typeCheck(project, Object.keys(probes), { allowImportingTsExtensions: true });
  // As a server project has it, without the DOM, and as a browser's, without Node.
  typeCheck(project, files, {
    ...strictest,
    lib: ["es2022"],
    skipLibCheck: true,
  });
  const main = files.filter((file) => file.endsWith("/mod.ts"));
  if (main.length > 0) {
    typeCheck(project, main, {
      ...strictest,
      lib: ["es2022", "dom"],
      types: [],
    });
  }
}

describe("a copied folder", () => {
  for (const pkg of modulePackages()) {
    it(`${pkg.folder} works alone on Deno, on Bun and under strict tsc`, () =>
      inTempFolder((project) => {
        cpSync(join(root, pkg.folder), join(project, pkg.folder), {
          recursive: true,
        });
        useCopy(project, entriesOf(pkg).map(({ file }) => file));
      }));
  }

  it("rustic works as `deno task vendor` leaves it", () =>
    inTempFolder((project) => {
      run(root, "deno", "task", "vendor", "rustic", project);
      useCopy(project, ["rustic/mod.ts"]);
    }));

  it("lint works as `deno task vendor` leaves it", () =>
    inTempFolder((project) => {
      run(root, "deno", "task", "vendor", "lint", "result", project);
      useCopy(project, ["lint/eslint.ts"]);
      checkLint(
        project,
        "./result/mod.ts",
        "deno",
        "run",
        "-A",
        "lint/main.ts",
      );
    }));
});
