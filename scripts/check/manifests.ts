import { posix } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { entriesOf, type Package, subpathOf } from "../_packages.ts";

/** The fields of a `package.json` that lead to its entries, built into `folder`. */
export function entryFields(
  pkg: Package,
  folder: string,
  conditions: (built: string, source: string) => Record<string, string>,
): Record<string, unknown> {
  const entries = entriesOf(pkg).map((entry) => {
    const source = posix.relative(pkg.folder, entry.file);
    const built = `./${folder}/${source.replace(/\.ts$/, "")}`;
    return { subpath: subpathOf(pkg, entry), source: `./${source}`, built };
  });
  const subpaths = entries.filter(({ subpath }) => subpath !== ".");
  const types = subpaths.map(({ subpath, built }) => [subpath.slice(2), [`${built}.d.ts`]]);
  const exports = entries.map(({ subpath, source, built }) => [subpath, conditions(built, source)]);
  return {
    // `moduleResolution: node10` reads these three, and not `exports`.
    main: `./${folder}/mod.js`,
    types: `./${folder}/mod.d.ts`,
    ...types.length > 0 && { typesVersions: { "*": Object.fromEntries(types) } },
    exports: { ...Object.fromEntries(exports), "./package.json": "./package.json" },
  };
}

/** The fields of the root `package.json` that follow from the root `deno.json`. */
export function rootFields(std: Package): Record<string, unknown> {
  // `bun add git+...` builds nothing unless it is trusted. Bun then runs the source, and the
  // compiler, which passes over a condition whose file is missing, falls back on the source too.
  return entryFields(std, "dist", (built, source) => ({
    "types@>=5": `${built}.d.ts`,
    types: source,
    bun: source,
    default: `${built}.js`,
  }));
}

/** Where the root's `package.json`, its `deno.json` and the modules' `deno.json` disagree. */
export function disagreements(
  manifest: { version: string; [field: string]: unknown },
  std: Package,
  modules: Package[],
): string[] {
  const problems = [std, ...modules]
    .filter(({ version }) => version !== manifest.version)
    .map(({ name, version }) =>
      `${name} is at ${version}, but package.json is at ${manifest.version}`
    );

  // Key order decides which condition wins, so the text is compared.
  for (const [field, value] of Object.entries(rootFields(std))) {
    if (JSON.stringify(manifest[field]) === JSON.stringify(value)) continue;
    problems.push(`package.json's "${field}" does not follow deno.json: run "npm run manifests"`);
  }
  for (const module of modules) {
    const own = entriesOf({ ...module, name: `${std.name}/${module.folder}` });
    const inRoot = entriesOf(std).filter(({ file }) => file.startsWith(`${module.folder}/`));
    if (!isDeepStrictEqual(new Set(own), new Set(inRoot))) {
      problems.push(`${module.name} and ${std.name} export different entries of ${module.folder}/`);
    }
  }
  return problems;
}
