import { join } from "node:path";
import { root } from "../_repo.ts";
import { run, writeFiles } from "../_run.ts";
import { VERDICT } from "./probes.ts";

/** A runtime that a user's program runs on. */
export type Runtime = "node" | "bun" | "deno";

const TOOLS = join(root, "scripts", "consumer", "node_modules");

/** The path of one of the programs in `scripts/consumer/package.json`. */
export function tool(name: "attw" | "publint" | "tsc" | "vitest"): string {
  return join(TOOLS, ".bin", name);
}

/** The compiler of the oldest TypeScript that the types are promised for. */
export const OLDEST_TSC: string = tool("tsc");

/** Runs a program in a project, and throws unless it prints the probes' verdict. */
export function expectVerdict(project: string, runtime: Runtime, file: string): void {
  const flags = { node: [], bun: ["--no-install"], deno: ["run", "-A", "--quiet"] }[runtime];
  const output = run(project, runtime, ...flags, file);
  if (output.trim() !== VERDICT) {
    throw new Error(`Cannot pass ${file} on ${runtime}: ${output}`);
  }
}

/** Runs strict `tsc` on files of a project, with the declarations of its packages checked too. */
export function typeCheck(project: string, files: string[], options: object, tsc = "tsc"): void {
  const compilerOptions = {
    target: "es2022",
    module: "nodenext",
    strict: true,
    declaration: true,
    noEmit: true,
    types: ["node"],
    typeRoots: [join(TOOLS, "@types"), TOOLS],
    skipDefaultLibCheck: true,
    ...options,
  };
  writeFiles(project, { "tsconfig.check.json": JSON.stringify({ compilerOptions, files }) });
  run(project, tsc, "-p", "tsconfig.check.json");
}

const NPM_INSTALL = ["install", "--no-audit", "--no-fund", "--prefer-offline"];

/** Makes an empty project in a folder and installs one package into it. */
export function install(project: string, manager: "npm" | "bun", ...source: string[]): void {
  writeFiles(project, { "package.json": '{ "private": true, "type": "module" }' });
  run(project, manager, ...manager === "npm" ? NPM_INSTALL : ["add"], ...source);
}

/** Runs `npm pack` on a folder, and gives the path of the tarball. */
export function pack(folder: string, destination: string): string {
  const output = run(folder, "npm", "pack", "--silent", "--pack-destination", destination);
  return join(destination, output.trim().split("\n").at(-1) ?? "");
}
