#!/usr/bin/env node
// Plain JavaScript, because Bun installs from git without building, and yet starts a command with
// Node. Only Bun runs TypeScript that is inside node_modules.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import process from "node:process";
import { fileURLToPath } from "node:url";

const source = new URL("./main.ts", import.meta.url);
const built = new URL("../dist/lint/main.js", import.meta.url);

if ("Bun" in globalThis) {
  await import(source.href);
} else if (existsSync(built)) {
  await import(built.href);
} else {
  const args = ["--no-install", fileURLToPath(source), ...process.argv.slice(2)];
  const { status, error } = spawnSync("bun", args, { stdio: "inherit" });
  if (error) console.error("Cannot lint: this install has no build, so it needs bun on PATH");
  process.exitCode = status ?? 2;
}
