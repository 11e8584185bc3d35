/**
 * The `trackside-lint` command, which reports dropped failures. Importing this file runs it.
 *
 * @module
 */
import process from "node:process";
import { command } from "./_command/command.ts";

process.exitCode = await command(process.argv.slice(2));
