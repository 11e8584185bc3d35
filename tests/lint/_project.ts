import { assertEquals } from "@std/assert";
import { spawn } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import process from "node:process";
import { writeFiles } from "../../scripts/_run.ts";
import { type Exit, finished, root } from "../support/runtime.ts";

const table = join(root, "tests/lint/testdata/cases");

/** The files of the table of cases, by name. */
export const cases: Record<string, string> = Object.fromEntries(
  readdirSync(table).sort().map((
    name,
  ) => [name, readFileSync(join(table, name), "utf8")]),
);

/** Where each version of TypeScript under test is installed. */
export const typeScripts = {
  "5.4": join(root, "tests/lint/node_modules/typescript-5.4"),
  "6": join(root, "tests/lint/node_modules/typescript"),
  "7.0": join(root, "tests/lint/node_modules/typescript-7.0"),
  "7": join(root, "node_modules/typescript"),
};

/** Options that every one of those versions takes. */
export const compilerOptions = {
  strict: true,
  target: "es2022",
  lib: [
    "es2022",
    "esnext.disposable",
    "dom",
    "dom.iterable",
    "dom.asynciterable",
  ],
  module: "nodenext",
  jsx: "preserve",
  types: [],
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
};

/** The table as a project, in which this checkout's source stands in for the package. */
export const tableProject: Record<string, string> = {
  ...cases,
  "tsconfig.json": JSON.stringify({ compilerOptions }),
  "node_modules/@trackside/std/package.json": '{ "type": "module", "exports": "./mod.ts" }',
  "node_modules/@trackside/std/mod.ts": `export * from ${JSON.stringify(join(root, "mod.ts"))};`,
};

/** A file that drops one Result, at line 2, and needs no package. */
export const ONE_DROP = `declare const save: () => { "~kind": "result"; ok: false; error: 1 };
save();
export {};
`;

/** Writes a project that has a version of TypeScript, in a folder whose name needs quoting. */
export function writeProject(
  folder: string,
  version: keyof typeof typeScripts,
  files: Record<string, string | Uint8Array>,
): string {
  const project = join(folder, "my prøject #1");
  writeFiles(project, { "package.json": '{ "type": "module" }', ...files });
  useTypeScript(project, version);
  return project;
}

/** Installs a version of TypeScript in a project, as a link. */
export function useTypeScript(
  project: string,
  version: keyof typeof typeScripts,
): void {
  mkdirSync(join(project, "node_modules"), { recursive: true });
  symlinkSync(
    typeScripts[version],
    join(project, "node_modules/typescript"),
    "junction",
  );
}

/** Runs a program to its end, with this checkout's tools on PATH. */
export function exec(
  cwd: string,
  [program = "", ...args]: string[],
  env = {},
): Promise<Exit> {
  const PATH = join(root, "node_modules/.bin") + delimiter +
    process.env["PATH"];
  return finished(
    spawn(program, args, { cwd, env: { ...process.env, PATH, ...env } }),
  );
}

/** The command, from this checkout's source, on Bun, which starts soonest. */
export const COMMAND: string[] = [
  "bun",
  "--no-install",
  join(root, "lint/main.ts"),
];

/** The `file:line:column` of each line that the command printed. */
export function places({ stdout }: Exit): string[] {
  return stdout.split("\n").filter(Boolean).map((line) => line.split(": ")[0] ?? "");
}

/** Holds lines of the form `file:line:column: message` against the marks in the table. */
function assertTable(lines: string[]): void {
  const expected = Object.entries(cases).flatMap(([name, text]) =>
    text.split("\n").flatMap((line, index) =>
      [...line.matchAll(/\/\*! (.+?) \*\/ /g)].map((mark) => ({
        place: `${name}:${index + 1}:${mark.index + mark[0].length + 1}: `,
        words: mark[1] ?? "",
      }))
    )
  );
  const shortened = lines.map((line) => {
    const mark = expected.find(({ place, words }) =>
      line.startsWith(place) && line.includes(words)
    );
    return mark ? mark.place + mark.words : line;
  });
  assertEquals(shortened, expected.map(({ place, words }) => place + words));
}

/** Asserts that ESLint's results are just what the table marks. */
export function assertEslintFoundTable(
  results: {
    filePath: string;
    messages: { line: number; column: number; message: string }[];
  }[],
): void {
  assertTable(
    results.flatMap(({ filePath, messages }) =>
      messages.map((each) => `${basename(filePath)}:${each.line}:${each.column}: ${each.message}`)
    ),
  );
}

/** Asserts that the command found just what the table marks. */
export function assertFoundTable({ code, stdout, stderr }: Exit): void {
  assertEquals(stderr, "");
  assertTable(stdout.trimEnd().split("\n"));
  assertEquals(code, 1);
}
