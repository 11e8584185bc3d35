import { join } from "node:path";
import { root } from "../_repo.ts";
import { run, writeFiles } from "../_run.ts";
import { VERDICT } from "./probes.ts";

/** A runtime that a user's program runs on. */
export type Runtime = "node" | "bun" | "deno";

/** Where the packages of `scripts/consumer/package.json` are installed. */
export const TOOLS: string = join(root, "scripts", "consumer", "node_modules");

/** The path of one of their programs. */
export function tool(name: "attw" | "publint" | "vitest"): string {
  return join(TOOLS, ".bin", name);
}

/** Runs a program in a project, and throws unless it prints the probes' verdict. */
export function expectVerdict(
  project: string,
  runtime: Runtime,
  file: string,
): void {
  const flags = {
    node: [],
    bun: ["--no-install"],
    deno: ["run", "-A", "--quiet"],
  }[runtime];
  const output = run(project, runtime, ...flags, file);
  if (output.trim() !== VERDICT) {
    throw new Error(`Cannot pass ${file} on ${runtime}: ${output}`);
  }
}

/** Those of a strict Node project that checks the declarations of its packages too. */
export function compilerOptions(changes: object): object {
  return {
    target: "es2022",
    module: "nodenext",
    strict: true,
    declaration: true,
    noEmit: true,
    types: ["node"],
    typeRoots: [join(TOOLS, "@types"), TOOLS],
    skipDefaultLibCheck: true,
    ...changes,
  };
}

/** Runs `tsc` on files of a project. */
export function typeCheck(
  project: string,
  files: string[],
  changes: object,
): void {
  const config = { compilerOptions: compilerOptions(changes), files };
  writeFiles(project, { "tsconfig.check.json": JSON.stringify(config) });
  run(project, "tsc", "-p", "tsconfig.check.json");
}

const NPM_INSTALL = ["install", "--no-audit", "--no-fund", "--prefer-offline"];

/** Makes an empty project in a folder and installs one package into it. */
export function install(
  project: string,
  manager: "npm" | "bun",
  source: string,
): void {
  writeFiles(project, {
    "package.json": '{ "private": true, "type": "module" }',
  });
  run(project, manager, ...manager === "npm" ? NPM_INSTALL : ["add"], source);
}

/** Runs `npm pack` on a folder, and gives the path of the tarball. */
export function pack(folder: string, destination: string): string {
  const output = run(
    folder,
    "npm",
    "pack",
    "--silent",
    "--pack-destination",
    destination,
  );
  return join(destination, output.trim().split("\n").at(-1) ?? "");
}
