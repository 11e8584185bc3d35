import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import type { Enums } from "../_checks/compiler.ts";
import { foldersAbove } from "./config.ts";
import type { Compiler } from "./project.ts";
import { type TypeScript5, typeScript5 } from "./typescript_5.ts";
import { type TypeScript7, typeScript7 } from "./typescript_7.ts";

type Load = <Module>(specifier: string) => Promise<Module>;
type Main = { default: TypeScript5 & { version: string } };

// Deno has a compiler of its own, so few of its projects list one. This one needs no executable.
const FOR_DENO = "npm:typescript@6";

/** Starts the TypeScript that a file of the project would import, or else the one that this does. */
export async function startTypeScript(from: string): Promise<Compiler> {
  const load = loaderFor(from);
  const { default: ts } = await load<Main>("typescript")
    .catch((cause): Promise<Main> =>
      "Deno" in globalThis ? import(FOR_DENO) : Promise.reject(cause)
    )
    .catch((cause) => {
      const add = "Deno" in globalThis ? "deno add --dev npm:" : "npm install --save-dev ";
      throw new Error(`TypeScript is not installed (${add}typescript)`, { cause });
    });
  const [major = 0, minor = 0] = ts.version.split(".").map(Number);
  if (major < 5 || major === 5 && minor < 4) {
    throw new Error(`TypeScript must be 5.4 or later, got ${ts.version}`);
  }
  if (major < 7) return typeScript5(ts);
  const prefix = major === 7 && minor === 0 ? "typescript/unstable" : "typescript";
  const api = await load<TypeScript7>(`${prefix}/async`);
  const ast = await load<Enums>(`${prefix}/ast`);
  return typeScript7(api, ast, isInDenoCache() ? executableInDenoCache() : undefined);
}

function loaderFor(from: string): Load {
  const isInstalled = foldersAbove(from)
    .some((folder) => existsSync(join(folder, "node_modules", "typescript")));
  if (!isInstalled || isInDenoCache()) return (specifier) => import(specifier);
  const { resolve } = createRequire(from);
  return async (specifier) => await import(pathToFileURL(resolve(specifier)).href);
}

/** Deno needs no `node_modules`: there an import map may say where the package is. */
function isInDenoCache(): boolean {
  try {
    return "Deno" in globalThis && !import.meta.resolve("typescript").includes("/node_modules/");
  } catch {
    return false;
  }
}

/** TypeScript 7 looks for its own executable only in `node_modules`. */
function executableInDenoCache(): string {
  const { platform, arch } = process;
  const manifest = createRequire(import.meta.resolve("typescript"))
    .resolve(`@typescript/typescript-${platform}-${arch}/package.json`);
  return join(dirname(manifest), "lib", platform === "win32" ? "tsc.exe" : "tsc");
}
