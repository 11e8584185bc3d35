import { relative } from "node:path";
import process from "node:process";
import { printable, quote } from "../_shared/show.ts";
import { findConfig } from "./config.ts";
import { type Drop, lint } from "./lint.ts";

const USAGE = "trackside-lint [path/to/tsconfig.json]";
const HELP = `Usage: ${USAGE}

Reports each Result, AsyncResult, outcome, fail(), stop() and lane run that is dropped.
The path may also be a deno.json or a folder. Without one, the nearest project is checked.
Exits with 0 if nothing is dropped, 1 if something is, and 2 if it cannot run.`;

/** Runs the command, and gives its exit code. */
export async function command(args: readonly string[]): Promise<0 | 1 | 2> {
  if (args.includes("--help") || args.includes("-h")) {
    console.log(HELP);
    return 0;
  }
  const [path] = args;
  const stray = args.find((arg, index) => index > 0 || arg.startsWith("-"));
  if (stray !== undefined) {
    console.error(`Cannot lint: ${quote(stray)} is not expected (usage: ${USAGE})`);
    return 2;
  }
  try {
    const drops = await Promise.race([lint(findConfig(path)), stalled()]);
    if (drops.length === 0) return 0;
    console.log(drops.sort(byPlace).map(format).join("\n"));
    return 1;
  } catch (error) {
    const [reason = ""] = (error instanceof Error ? error.message : String(error)).split("\n");
    console.error(`Cannot lint ${path ? quote(path) : "this folder"}: ${printable(reason)}`);
    return 2;
  }
}

/** If TypeScript 7's process dies, its answers never come, and this one runs out of things to do. */
function stalled(): Promise<never> {
  return new Promise((_, reject) => {
    process.once("beforeExit", () => reject(new Error("TypeScript stopped without an answer")));
  });
}

function byPlace(a: Drop, b: Drop): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}

function format({ file, line, column, message }: Drop): string {
  return `${printable(relative("", file))}:${line}:${column}: ${message}`;
}
