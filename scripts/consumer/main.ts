// Packs each folder, such as one that dnt wrote, and uses it from an empty project.
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import process from "node:process";
import { exitOnError, readArguments, refuse } from "../_command.ts";
import { checkTarball } from "./check.ts";
import { pack } from "./project.ts";

function checkFolder(folder: string): string {
  const manifest = join(folder, "package.json");
  if (!existsSync(manifest)) {
    throw new Error(`Cannot check "${folder}": it has no package.json`);
  }
  const { name } = JSON.parse(readFileSync(manifest, "utf8"));
  const scratch = mkdtempSync(join(tmpdir(), "trackside-"));
  try {
    checkTarball(pack(folder, scratch), name);
    return name;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

const ACTION = "check a package";
const { words: folders } = readArguments(ACTION, {
  usage: "npm run consumer -- <package folder...>",
  words: true,
});
if (folders.length === 0) refuse(ACTION, "no folder was given");
await exitOnError(() => {
  for (const folder of folders) {
    console.log(
      `ok ${checkFolder(resolve(process.env["INIT_CWD"] ?? ".", folder))}`,
    );
  }
});
