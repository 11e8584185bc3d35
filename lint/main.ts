/**
 * The `trackside-lint` command, which reports dropped failures. Importing this file runs it.
 *
 * @module
 */
import process from "node:process";
import { command } from "./_command/command.ts";

// Under a top-level `await`, Deno would end a stalled run with exit code 1, which means drops.
command(process.argv.slice(2)).then((code) => process.exitCode = code);
