import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { filesUnder, root } from "../../scripts/_repo.ts";
import { run, writeFiles } from "../../scripts/_run.ts";

/** Copies the working tree, uncommitted changes included, into a new git repository. */
export function snapshot(folder: string): string {
  const copy = join(folder, "trackside");
  writeFiles(
    copy,
    Object.fromEntries(
      filesUnder().map((path) => [path, readFileSync(join(root, path))]),
    ),
  );
  const git = (...args: string[]): string => run(copy, "git", ...args);
  git("init", "--quiet", "--initial-branch=main");
  git("add", ".");
  git(
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.com",
    "-c",
    "commit.gpgsign=false",
    "commit",
    "-qm",
    "Snapshot",
  );
  return copy;
}

/** A snapshot that borrows this checkout's tools, so that its scripts run without an install. */
export function snapshotWithTools(folder: string): string {
  const copy = snapshot(folder);
  symlinkSync(
    join(root, "node_modules"),
    join(copy, "node_modules"),
    "junction",
  );
  return copy;
}
