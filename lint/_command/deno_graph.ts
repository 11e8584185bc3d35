import { spawnSync } from "node:child_process";
import { copyFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { fileIn, foldersAbove } from "./config.ts";

/** A module, as `deno info --json` describes it. */
export interface Module {
  readonly specifier: string;
  /** Where its text is. */
  readonly local?: string;
  readonly mediaType?: string;
  readonly error?: string;
  /** A key of the graph's `npmPackages`. */
  readonly npmPackage?: string;
  readonly typesDependency?: { readonly dependency?: { readonly specifier?: string } };
  readonly dependencies?: readonly {
    readonly specifier: string;
    readonly code?: { readonly specifier?: string };
    readonly type?: { readonly specifier?: string };
  }[];
}

/** What Deno makes of every import. */
export interface Graph {
  readonly modules: readonly Module[];
  readonly redirects: Readonly<Record<string, string>>;
  readonly npmPackages?: Readonly<Record<string, { name: string; localPath?: string }>>;
}

/** Runs Deno in a project, and gives what it prints. */
export function runDeno(config: string, ...args: string[]): string {
  const deno = "Deno" in globalThis ? process.execPath : "deno";
  const { status, stdout, stderr, error } = spawnSync(deno, args, {
    cwd: dirname(config),
    encoding: "utf8",
    env: { ...process.env, NO_COLOR: "1" },
    maxBuffer: Infinity,
  });
  if (error) throw new Error(`a Deno project needs deno on PATH (${error.message})`);
  if (status !== 0) throw new Error(`deno ${args[0]} failed: ${stderr.trim().split("\n")[0]}`);
  return stdout;
}

/** Asks Deno to resolve the imports of these files. */
export function graphOf(config: string, files: readonly string[], scratch: string): Graph {
  const entry = join(scratch, "entry.ts");
  const imports = files.map((file) => `import ${JSON.stringify(pathToFileURL(file))};\n`);
  writeFileSync(entry, imports.join(""));
  // Deno gets a copy of the lock file, so that it picks the project's versions and changes nothing.
  const lock = join(scratch, "deno.lock");
  const own = foldersAbove(config).map((folder) => fileIn(folder, ["deno.lock"])).find(Boolean);
  if (own) copyFileSync(own, lock);
  const flags = ["--json", "--quiet", "--config", config, "--lock", lock];
  return JSON.parse(runDeno(config, "info", ...flags, entry));
}
