import type { BuildOptions } from "@deno/dnt";
import { posix } from "node:path";
import { commandsOf, entriesOf, type Package, subpathOf } from "../_packages.ts";
import { entryFields } from "../check/manifests.ts";

/** What every npm package takes from the checkout. */
export interface Shared {
  /** The root `package.json`. */
  manifest: { devDependencies: { "@types/node": string }; [field: string]: unknown };
  /** The `lib` of `tsconfig.json`. */
  lib: string[];
  /** The repository's address. npm refuses a publish from a workflow of any other. */
  repository: string | undefined;
}

/** Replaces dnt's `esm/package.json`, which would hide `sideEffects` from bundlers. */
export const ESM_MANIFEST = '{\n  "type": "module",\n  "sideEffects": false\n}\n';

/** The options with which dnt builds one package. */
export function dntOptions(pkg: Package, { manifest, lib, repository }: Shared): BuildOptions {
  const isRoot = pkg.folder === ".";
  const commands = commandsOf(pkg);
  const inherited = ["description", "keywords", "license", "engines"];
  if (commands.length > 0) inherited.push("peerDependencies", "peerDependenciesMeta");

  return {
    entryPoints: [
      ...entriesOf(pkg).map((entry) => ({ name: subpathOf(pkg, entry), path: entry.file })),
      ...commands.map(({ name, file }) => ({ kind: "bin" as const, name, path: file })),
    ],
    outDir: `npm/${posix.basename(pkg.name)}`,
    // The source imports no package, so there is nothing for a deno.json to resolve.
    configFile: false,
    // A worker is built from the text of functions, which must call no shim or CommonJS helper.
    shims: {},
    scriptModule: false,
    test: false,
    // dnt would add a global `Object.hasOwn` to a package that says it has no side effects.
    polyfills: false,
    compilerOptions: { target: "ES2022", lib, noUncheckedIndexedAccess: true },
    package: {
      name: pkg.name,
      version: pkg.version,
      ...Object.fromEntries(inherited.map((field) => [field, manifest[field]])),
      ...!isRoot && { description: `The ${pkg.folder} module of ${manifest["name"]}, on its own` },
      ...repository && {
        repository: {
          type: "git",
          url: `git+${repository.replace(/(\.git)?\/?$/, "")}.git`,
          ...!isRoot && { directory: pkg.folder },
        },
      },
      type: "module",
      sideEffects: false,
      // dnt's own exports have only an `import` condition, which `require` cannot load.
      ...entryFields(pkg, "esm", (built) => ({ types: `${built}.d.ts`, default: `${built}.js` })),
      // dnt installs these to check the source.
      devDependencies: { "@types/node": manifest.devDependencies["@types/node"] },
    },
  };
}
