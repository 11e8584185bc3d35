import { readdirSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { DENO_CONFIGS, fileIn, readConfig } from "./config.ts";

/** One entry of an `exclude` list. A later one overrules an earlier one. */
interface Rule {
  readonly folder: string;
  readonly pattern: RegExp;
  readonly excludes: boolean;
}

/** The TypeScript files under a folder of a Deno project, less those that a `deno.json` excludes. */
export function denoFiles(folder: string, inherited: readonly Rule[] = []): string[] {
  const rules = [...inherited, ...rulesOf(folder)];
  // A rule that starts with "!" may bring back a part of an excluded folder.
  const hasExceptions = rules.some((rule) => !rule.excludes);
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
    const path = join(folder, entry.name);
    const isExcluded = rules.filter((rule) => matches(rule, path)).at(-1)?.excludes;
    if (entry.isDirectory()) return isExcluded && !hasExceptions ? [] : denoFiles(path, rules);
    return !isExcluded && /\.([cm]?ts|tsx)$/.test(path) ? [path] : [];
  });
}

function matches({ folder, pattern }: Rule, path: string): boolean {
  return pattern.test(relative(folder, path).replaceAll(sep, "/"));
}

function rulesOf(folder: string): Rule[] {
  const config = fileIn(folder, DENO_CONFIGS);
  const { exclude = [], vendor } = config ? readConfig(config) : {};
  return [...exclude, ...vendor ? ["vendor"] : []].map((glob) => {
    const source = glob.replace(/^!?(\.\/)?|\/$/g, "").replace(
      /\*\*\/|\*\*|\W/g,
      (part) => ({ "**/": "(.*/)?", "**": ".*", "*": "[^/]*", "?": "[^/]" })[part] ?? `\\${part}`,
    );
    return { folder, pattern: new RegExp(`^${source}(/|$)`), excludes: !glob.startsWith("!") };
  });
}
