// Starting a process or an isolate for each file, and loading the library into it, costs more than
// most tests do. These runners put many files into one.
import { join, posix } from "node:path";
import { readText, root } from "../_repo.ts";
import { writeFiles } from "../_run.ts";
import { importsOf } from "../check/imports.ts";
import { examplesIn } from "./examples.ts";
import { type Runner, withScratch } from "./runners.ts";

const GROUPS = 2;

/** A hook outside any `describe` would reach the tests of other files, so would a wait on import. */
function needsOwnProcess(file: string): boolean {
  return /^((before|after)(Each)?\(|((const|let) .* = )?await )/m.test(readText(file));
}

/** Has a runner take test files in a few groups, as Bun takes them all in one. */
export function grouped(runner: Runner): Runner {
  return (files) =>
    withScratch((folder) => {
      const alone = files.filter(needsOwnProcess);
      const groups = new Map<string, string>();
      files.filter((file) => !alone.includes(file)).forEach((file, index) => {
        const group = join(folder, `group_${index % GROUPS}.mjs`);
        groups.set(group, `${groups.get(group) ?? ""}import "../../${file}";\n`);
      });
      writeFiles(root, Object.fromEntries(groups));
      return runner([...groups.keys(), ...alone]);
    });
}

/** Has Deno check and run the examples in files, each as a module and a test of its own. */
export function examples(deno: Runner): Runner {
  return (files) =>
    withScratch((folder) => {
      const lines = files.flatMap((file) => {
        const tests = examplesIn(file, readText(file)).map(({ line, program }) => {
          const module = `./${file}.${line}.ts`;
          writeFiles(join(root, folder), { [module]: withImportsFrom(file, module, program) });
          return `Deno.test("${file}:${line}", async () => void await import("${module}"));`;
        });
        return file.endsWith(".ts") ? [`import type {} from "../../${file}";`, ...tests] : tests;
      });
      const main = join(folder, "examples.ts");
      writeFiles(root, { [main]: lines.join("\n") });
      return deno([main]);
    });
}

/** Points an example's relative imports, from its new module, at what they meant in its file. */
function withImportsFrom(file: string, module: string, program: string): string {
  const back = "../".repeat(module.split("/").length) + posix.dirname(file);
  return importsOf(program).filter((specifier) => specifier.startsWith(".")).reduce(
    (text, specifier) => text.replace(`"${specifier}"`, `"${posix.join(back, specifier)}"`),
    program,
  );
}
