import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

/** The folder of the checkout. */
export const root: string = fileURLToPath(new URL("../../", import.meta.url));

/** The runtime that this test is running on. */
export const runtime: "deno" | "bun" | "node" = "Deno" in globalThis
  ? "deno"
  : "Bun" in globalThis
  ? "bun"
  : "node";

/** What a finished process left. */
export interface Exit {
  code: number | null;
  stdout: string;
  stderr: string;
}

/** Starts a TypeScript file of this checkout in a new process of the current runtime. */
export function startScript(
  script: string | URL,
  args: string[] = [],
  env: Record<string, string> = {},
): ChildProcessWithoutNullStreams {
  const flags = {
    deno: ["run", "-A", "--quiet", "--config", join(root, "deno.json")],
    bun: ["run"],
    node: ["--import", new URL("node_register.mjs", import.meta.url).href],
  }[runtime];
  const path = script instanceof URL ? fileURLToPath(script) : script;
  return spawn(process.execPath, [...flags, path, ...args], {
    cwd: root,
    env: { ...process.env, NO_COLOR: "1", INIT_CWD: root, ...env },
  });
}

/** Waits for a process to end by itself and gathers its output. */
export async function finished(child: ChildProcessWithoutNullStreams): Promise<Exit> {
  let stdout = "";
  let stderr = "";
  child.stdout.setEncoding("utf8").on("data", (text: string) => stdout += text);
  child.stderr.setEncoding("utf8").on("data", (text: string) => stderr += text);
  const [code] = await once(child, "close");
  return { code, stdout, stderr };
}

/** Runs a TypeScript file of this checkout to its end on the current runtime. */
export function runScript(...args: Parameters<typeof startScript>): Promise<Exit> {
  return finished(startScript(...args));
}

/** Lends `use` an empty folder outside the checkout, and removes it afterwards. */
export async function inTempFolder<T>(use: (folder: string) => T | Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), "trackside-"));
  try {
    return await use(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
