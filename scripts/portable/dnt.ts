/**
 * Stands in for dnt 0.43.2 where JSR is out of reach. It compiles with `tsc` as the options say,
 * lays the package out as dnt does, and refuses any option that it would have to pass over.
 *
 * @module
 */
import type { BuildOptions } from "@deno/dnt";
import { mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join, posix, resolve } from "node:path";
import { root } from "../_repo.ts";
import { run, writeFiles } from "../_run.ts";
import { importsOf } from "../check/imports.ts";
import { checkNames } from "./_dnt_options.ts";

/** Leaves an empty folder at a path. */
export function emptyDir(folder: string): Promise<void> {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return Promise.resolve();
}

function checkOptions(options: BuildOptions): void {
  const { entryPoints, compilerOptions = {} } = options;
  checkNames("option", Object.keys(options));
  checkNames("entry point option", entryPoints.flatMap(Object.keys));
  checkNames("compiler option", Object.keys(compilerOptions));
  checkNames("target", compilerOptions.target ? [compilerOptions.target] : []);
  checkNames("lib", compilerOptions.lib ?? []);
  // Each of these is on in dnt unless it is turned off.
  for (const name of ["scriptModule", "test", "polyfills", "configFile"] as const) {
    if (options[name] !== false) throw new Error(`Cannot build: the stand-in needs ${name}: false`);
  }
  if (Object.keys(options.shims).length > 0) {
    throw new Error("Cannot build: the stand-in needs shims: {}");
  }
}

/** The files that the entry points reach, by path. dnt takes no others. */
function reachedFrom(paths: string[]): Map<string, string> {
  const sources = new Map(paths.map((path) => [posix.normalize(path), ""]));
  for (const path of sources.keys()) {
    const text = readFileSync(path, "utf8");
    sources.set(path, text);
    for (const specifier of importsOf(text).filter((each) => !each.startsWith("node:"))) {
      if (!specifier.startsWith(".")) {
        throw new Error(`Cannot build: ${path} imports the package "${specifier}"`);
      }
      const to = posix.join(posix.dirname(path), specifier);
      if (!sources.has(to)) sources.set(to, "");
    }
  }
  return sources;
}

function commonFolder(paths: string[]): string {
  let folder = posix.dirname(paths[0] ?? ".");
  while (folder !== "." && !paths.every((path) => path.startsWith(`${folder}/`))) {
    folder = posix.dirname(folder);
  }
  return folder;
}

/** dnt's manifest: its own `module`, `bin` and `exports`, under whatever the options give. */
function manifest(options: BuildOptions, built: (path: string) => string): object {
  const bins = options.entryPoints.filter(({ kind }) => kind === "bin");
  const entries = options.entryPoints.filter(({ kind }) => kind !== "bin");
  const exports = entries.map(({ name, path }) => [name, { import: built(path) }]);
  return {
    module: entries[0] && built(entries[0].path),
    ...bins.length > 0 && { bin: Object.fromEntries(bins.map((b) => [b.name, built(b.path)])) },
    ...options.package,
    scripts: options.package["scripts"] ?? {},
    exports: { ...Object.fromEntries(exports), ...options.package["exports"] ?? {} },
  };
}

/** Compiles src/ into esm/. Only the `@types` that the package asks for are there to be found. */
function compile({ outDir, compilerOptions = {}, package: { devDependencies } }: BuildOptions) {
  const types = Object.keys(devDependencies ?? {}).filter((name) => name.startsWith("@types/"));
  mkdirSync(join(outDir, "node_modules", "@types"), { recursive: true });
  for (const name of types) {
    symlinkSync(join(root, "node_modules", name), join(outDir, "node_modules", name), "junction");
  }
  const target = compilerOptions.target ?? "ES2021";
  const settings = {
    target,
    lib: [target],
    module: "esnext",
    moduleResolution: "bundler",
    types: types.map((name) => posix.basename(name)),
    rootDir: "src",
    outDir: "esm",
    declaration: true,
    isolatedModules: true,
    useDefineForClassFields: true,
    useUnknownInCatchVariables: false,
    skipLibCheck: true,
    ...compilerOptions,
  };
  const project = JSON.stringify({ compilerOptions: settings, include: ["src"] });
  writeFiles(outDir, { "tsconfig.json": project });
  try {
    run(resolve(outDir), "tsc");
  } finally {
    rmSync(join(outDir, "tsconfig.json"));
  }
}

/** Builds one npm package. Paths are from the current folder. */
export function build(options: BuildOptions): Promise<void> {
  return Promise.resolve().then(() => {
    checkOptions(options);
    const sources = reachedFrom(options.entryPoints.map(({ path }) => path));
    const base = commonFolder([...sources.keys()]);
    const built = (path: string) => `./esm/${posix.relative(base, path).replace(/ts$/, "js")}`;

    for (const [path, text] of sources) {
      const isBin = options.entryPoints.some((each) => each.kind === "bin" && each.path === path);
      const code = importsOf(text).filter((specifier) => specifier.startsWith(".")).reduce(
        (code, specifier) => code.replace(`"${specifier}"`, `"${specifier.replace(/ts$/, "js")}"`),
        isBin ? `#!/usr/bin/env node\n${text.replace(/^#!.*\n/, "")}` : text,
      );
      writeFiles(join(options.outDir, "src"), { [posix.relative(base, path)]: code });
    }
    compile(options);
    writeFiles(options.outDir, {
      "package.json": JSON.stringify(manifest(options, built), null, 2),
      "esm/package.json": '{ "type": "module" }',
      ".npmignore": "/src/\n",
    });
  });
}
