// Module hooks for the Node processes that tests start: TypeScript, and the names in Deno's import
// map. tsx does the same in over twice the CPU time, and the tests start many processes.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const root = new URL("../../", import.meta.url);
const mapUrl = new URL("scripts/portable/import_map.json", root);
const cache = new URL("node_modules/.cache/node-hooks/", root);
const require = createRequire(import.meta.url);

const std = JSON.parse(readFileSync(new URL("deno.json", root), "utf8"));
const names = new Map([
  ...Object.entries(JSON.parse(readFileSync(mapUrl, "utf8")).imports)
    .map(([name, path]) => /** @type {const} */ ([name, new URL(path, mapUrl).href])),
  ...Object.entries(std.exports)
    .map(([to, path]) => /** @type {const} */ ([std.name + to.slice(1), new URL(path, root).href])),
]);

/** @type {import("node:module").ResolveHook} */
export function resolve(specifier, context, next) {
  if (specifier.startsWith(".") && specifier.endsWith(".ts")) {
    return { url: new URL(specifier, context.parentURL).href, shortCircuit: true };
  }
  const isOurs = context.parentURL?.startsWith(root.href);
  return next((isOurs && names.get(specifier)) || specifier, context);
}

/** @type {import("node:module").LoadHook} */
export async function load(url, context, next) {
  if (!/^file:[^?]*\.m?ts(\?|$)/.test(url)) return next(url, context);
  const text = readFileSync(new URL(url), "utf8");
  const key = createHash("sha256").update(text).digest("hex");
  const compiled = new URL(key, cache);
  if (!existsSync(compiled)) {
    const { code } = await require("esbuild").transform(text, {
      loader: "ts",
      target: "node20",
      sourcefile: url,
      tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
    });
    // Another process may read the file at any moment, so it appears whole.
    const draft = new URL(`${key}.${crypto.randomUUID()}`, cache);
    mkdirSync(cache, { recursive: true });
    writeFileSync(draft, code);
    renameSync(draft, compiled);
  }
  return { format: "module", source: readFileSync(compiled), shortCircuit: true };
}
