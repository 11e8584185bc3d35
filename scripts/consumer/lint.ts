import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { root } from "../_repo.ts";
import { run, writeFiles } from "../_run.ts";

/**
 * Throws unless `trackside-lint` finds the one Result that a program drops, and no other.
 *
 * @param result The specifier that reaches the `result` module in the project.
 * @param command Starts the linter.
 */
export function checkLint(
  project: string,
  result: string,
  ...command: [string, ...string[]]
): void {
  const compilerOptions = {
    module: "nodenext",
    allowImportingTsExtensions: true,
    strict: true,
  };
  writeFiles(project, {
    "drops.ts": `import { err } from "${result}";\nvoid err("seen");\nerr("dropped");\n`,
    "tsconfig.lint.json": JSON.stringify({
      compilerOptions,
      files: ["drops.ts"],
    }),
    "node_modules/.keep": "",
  });
  const typescript = join(project, "node_modules", "typescript");
  symlinkSync(join(root, "node_modules", "typescript"), typescript, "junction");
  let report = "it found nothing";
  try {
    run(project, ...command, "tsconfig.lint.json");
  } catch (error) {
    report = String(error);
  } finally {
    rmSync(typescript);
  }
  if (
    !report.includes("exited with 1") ||
    `${report.match(/drops\.ts:\d+:\d+/g)}` !== "drops.ts:3:1"
  ) {
    throw new Error(`Cannot pass trackside-lint: ${report}`);
  }
}
