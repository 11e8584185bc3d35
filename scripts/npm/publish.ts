// Publishes what `deno task build:npm` wrote. npm signs in by OIDC in the release workflow, and as
// whoever ran `npm login` elsewhere.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { exitOnError, readArguments } from "../_command.ts";
import { allPackages } from "../_packages.ts";
import { root } from "../_repo.ts";
import { run } from "../_run.ts";
import { type Npm, publishMissing } from "./release.ts";

readArguments("publish", { usage: "npm run release:npm" });
const npm: Npm = {
  ask: (...args) => run(root, "npm", ...args),
  publish: (...args) => execFileSync("npm", ["publish", ...args], { cwd: root, stdio: "inherit" }),
};
await exitOnError(() => {
  for (const line of publishMissing(join(root, "npm"), allPackages(), npm)) console.log(line);
});
