import { copyFileSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Graph, Module } from "./deno_graph.ts";

const EXTENSIONS: Readonly<Record<string, string>> = {
  TypeScript: ".ts",
  TSX: ".tsx",
  Dts: ".d.ts",
  JavaScript: ".js",
};

/** For each import that is not relative, the file that the compiler should read. */
export type Imports = Map<string, string>;

/** Lays out Deno's downloads in a scratch folder, where the compiler can follow their imports. */
export class DenoImports {
  readonly #graph: Graph;
  readonly #modules: ReadonlyMap<string, Module>;
  readonly #files = new Map<Module | undefined, string | undefined>();

  constructor(graph: Graph, scratch: string) {
    this.#graph = graph;
    this.#modules = new Map(graph.modules.map((module) => [module.specifier, module]));
    for (const { name, localPath } of Object.values(graph.npmPackages ?? {})) {
      link(localPath, join(scratch, "node_modules", name));
    }
    graph.modules.forEach((module, index) => {
      const file = module.npmPackage
        ? this.#npmEntry(module, join(scratch, `npm-${index}`))
        : sourceOf(module, join(scratch, "remote"));
      this.#files.set(module, file);
    });
  }

  /** The imports of one file of the project. */
  of(file: string): Imports {
    return new Map(this.#importsOf(this.#modules.get(pathToFileURL(file).href)));
  }

  /** The imports of every module, those of downloaded ones included. */
  all(): Imports {
    return new Map(this.#graph.modules.flatMap((module) => this.#importsOf(module)));
  }

  #importsOf(module: Module | undefined): [string, string][] {
    return (module?.dependencies ?? []).flatMap(({ specifier, type, code }) => {
      const target = this.#find(type?.specifier ?? code?.specifier);
      const types = this.#find(target?.typesDependency?.dependency?.specifier);
      const file = this.#files.get(types) ?? this.#files.get(target);
      return file && !/^\.\.?\//.test(specifier) ? [[specifier, file]] : [];
    });
  }

  #find(specifier = ""): Module | undefined {
    const { redirects } = this.#graph;
    const seen = new Set([specifier]);
    for (const each of seen) seen.add(redirects[each] ?? each);
    return [...seen].map((each) => this.#modules.get(each)).find(Boolean);
  }

  /** A file that imports the package by name, so that the compiler reads its `exports`. */
  #npmEntry({ specifier, npmPackage = "" }: Module, folder: string): string | undefined {
    const { name = "", localPath } = this.#graph.npmPackages?.[npmPackage] ?? {};
    if (!localPath) return undefined;
    // Under its own name, `paths` would send the import back to this file.
    link(localPath, join(folder, "node_modules", "linked"));
    const subpath = specifier.slice(`npm:/${name}`.length).replace(/^[^/]*/, "");
    const from = JSON.stringify(`linked${subpath}`);
    const entry = join(folder, "entry.ts");
    writeFileSync(entry, `export * from ${from};\nexport { default } from ${from};\n`);
    return entry;
  }
}

function link(target: string | undefined, path: string): void {
  if (!target || !existsSync(target) || existsSync(path)) return;
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path, "junction");
}

/** Deno's cache names a download by a hash, so it is copied to a path that mirrors its URL. */
function sourceOf(
  { specifier, local, mediaType = "" }: Module,
  folder: string,
): string | undefined {
  if (!local) return undefined;
  // The compiler finds the declarations of what is in `node_modules` by itself.
  if (specifier.startsWith("file:")) return /\/node_modules\//.test(specifier) ? undefined : local;
  if (!/^https?:/.test(specifier)) return undefined;
  const { host, pathname } = new URL(specifier);
  const extension = /\.[cm]?[jt]sx?$/.test(pathname) ? "" : EXTENSIONS[mediaType] ?? "";
  const path = join(folder, encodeURIComponent(host), pathname + extension);
  mkdirSync(dirname(path), { recursive: true });
  copyFileSync(local, path);
  return path;
}
