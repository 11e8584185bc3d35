import { posix } from "node:path";
import { filesUnder, isTestFile, readText } from "./_repo.ts";

/** A package of this repository, as its `deno.json` describes it. */
export interface Package {
  /** Its folder in the checkout; `"."` for the root. */
  folder: string;
  name: string;
  version: string;
  /** Subpath to file, both starting with `"."`. */
  exports: Record<string, string>;
}

/** One importable entry of a package. */
export interface Entry {
  /** What a user imports, such as `@trackside/std/lanes/workers`. */
  specifier: string;
  /** The source file, as a path from the root of the checkout. */
  file: string;
}

/** Reads the package in a folder of the checkout. */
export function readPackage(folder: string): Package {
  const { name, version, exports } = JSON.parse(readText(`${folder}/deno.json`));
  return { folder, name, version, exports };
}

/** The modules that are packages of their own, and so can be copied alone. */
export function modulePackages(): Package[] {
  return moduleNames().filter((name) => modulesNeededBy(name).length === 0).map(readPackage);
}

/** The root package, then each module's. */
export function allPackages(): Package[] {
  return [readPackage("."), ...modulePackages()];
}

/** The name of each command, by its source file. It runs when imported, so it is no entry. */
const COMMANDS = new Map([["lint/main.ts", "trackside-lint"]]);

function exportsOf({ name, folder, exports }: Package): Entry[] {
  return Object.entries(exports).map(([subpath, file]) => ({
    specifier: posix.join(name, subpath),
    file: posix.join(folder, file),
  }));
}

/** The entries of a package. */
export function entriesOf(pkg: Package): Entry[] {
  return exportsOf(pkg).filter(({ file }) => !COMMANDS.has(file));
}

/** The commands of a package: `bin`s on npm, and exports to `deno run` on JSR. */
export function commandsOf(pkg: Package): { name: string; file: string }[] {
  return exportsOf(pkg).flatMap(({ file }) => {
    const name = COMMANDS.get(file);
    return name === undefined ? [] : [{ name, file }];
  });
}

/** An entry's key in a package's `exports`, such as `./lanes/workers`. */
export function subpathOf(pkg: Package, { specifier }: Entry): string {
  return `.${specifier.slice(pkg.name.length)}`;
}

/** Every folder that users get: the modules, and `lint`. */
export function shippedFolders(): string[] {
  const files = exportsOf(readPackage(".")).map(({ file }) => file);
  return [...new Set(files.flatMap((file) => /^(.+?)\//.exec(file)?.[1] ?? []))];
}

/** Every module folder, `rustic` included. */
export function moduleNames(): string[] {
  return entriesOf(readPackage(".")).flatMap(({ file }) => /^(.+)\/mod\.ts$/.exec(file)?.[1] ?? []);
}

/** The files of a module that users get. */
export function shippedFiles(module: string): string[] {
  return filesUnder(module).filter((path) => !isTestFile(path));
}

/** The other modules that a module may import. */
export function modulesNeededBy(module: string): string[] {
  return module === "rustic" ? ["option", "result"] : [];
}
