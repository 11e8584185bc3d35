import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

/** The names of a Deno project's configuration. */
export const DENO_CONFIGS: readonly string[] = ["deno.json", "deno.jsonc"];
const CONFIGS = ["tsconfig.json", ...DENO_CONFIGS, "jsconfig.json"];

/** The fields of a `tsconfig.json` or a `deno.json` that are read here, and not by the compiler. */
export interface Config {
  readonly references?: readonly { readonly path: string }[];
  readonly exclude?: readonly string[];
  readonly vendor?: boolean;
  readonly compilerOptions?: { readonly jsxImportSource?: string };
}

/** The folders that hold a path, nearest first. */
export function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

/** The first of these files that a folder has. */
export function fileIn(folder: string, names: readonly string[]): string | undefined {
  return names.map((name) => join(folder, name)).find((path) => existsSync(path));
}

/** Finds the configuration that the command's argument names, or else the nearest one. */
export function findConfig(argument: string | undefined): string {
  const path = resolve(argument ?? ".");
  if (!existsSync(path)) throw new Error("there is no such file or folder");
  if (!statSync(path).isDirectory()) return join(realpathSync(dirname(path)), basename(path));
  const folder = realpathSync(path);
  for (const each of argument === undefined ? [folder, ...foldersAbove(folder)] : [folder]) {
    const config = fileIn(each, CONFIGS);
    if (config) return config;
  }
  throw new Error(`there is no tsconfig.json or deno.json in it${argument ? "" : " or above it"}`);
}

/** The configurations of the projects that a `tsconfig.json` refers to. */
export function referencesOf(config: string): string[] {
  return (readConfig(config).references ?? []).map((reference) => {
    const path = resolve(dirname(config), reference.path);
    return path.endsWith(".json") ? path : join(path, "tsconfig.json");
  });
}

/** Reads JSON as the compiler does: with comments, trailing commas and a byte-order mark. */
export function readConfig(path: string): Config {
  const bytes = readFileSync(path);
  if (bytes[0] === 0xfe) bytes.swap16();
  const keepStrings = (match: string): string => match.startsWith('"') ? match : " ";
  const json = bytes.toString(bytes[0] === 0xff ? "utf16le" : "utf8")
    .replace(/"(?:[^"\\]|\\.)*"|\/\/.*|\/\*[^]*?\*\/|\s/g, keepStrings)
    .replace(/"(?:[^"\\]|\\.)*"|,(?= *[\]}])/g, keepStrings);
  return JSON.parse(json.trim() || "{}") ?? {};
}
