// Applies the changesets, and leaves a tree that passes the release's own checks.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { exitOnError, readArguments } from "./_command.ts";
import { syncManifests } from "./_manifests.ts";
import { root } from "./_repo.ts";
import { run } from "./_run.ts";

readArguments("set the version", { usage: "npm run version" });
await exitOnError(() => {
  run(root, "changeset", "version");
  const version = syncManifests();
  const written = ["package.json", "CHANGELOG.md"].filter((path) => existsSync(join(root, path)));
  run(root, "deno", "fmt", ...written);
  console.log(`Every package is at ${version}`);
});
