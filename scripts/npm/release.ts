import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import type { Package } from "../_packages.ts";

/** Runs npm. `ask` gives what it printed, and throws that if it fails; `publish` may prompt. */
export interface Npm {
  ask(...args: string[]): string;
  publish(...args: string[]): void;
}

/** The folder that holds a package's build, once it is seen to be fit to publish. */
function builtFolder(output: string, { name, version }: Package): string {
  const folder = join(output, posix.basename(name));
  // The build writes the README last.
  const built = existsSync(join(folder, "README.md")) &&
    JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  if (built.version !== version) {
    throw new Error(
      `Cannot publish: ${name} is not built at ${version}; run "deno task build:npm"`,
    );
  }
  if (!built.repository) {
    throw new Error(`Cannot publish: ${name} names no repository; build it with --repository`);
  }
  return folder;
}

function isPublished(id: string, npm: Npm): boolean {
  try {
    // Under `npm run --silent`, npm would not name its error.
    return npm.ask("view", id, "version", "--loglevel=error").trim() !== "";
  } catch (error) {
    if (String(error).includes("E404")) return false;
    throw error;
  }
}

/** Publishes each package that the registry lacks at its version, so a second run ends the first. */
export function* publishMissing(output: string, packages: Package[], npm: Npm): Generator<string> {
  const builds = packages.map((pkg) => ({ ...pkg, folder: builtFolder(output, pkg) }));
  for (const { name, version, folder } of builds) {
    const id = `${name}@${version}`;
    if (isPublished(id, npm)) {
      yield `${id} is published already`;
      continue;
    }
    npm.publish(folder, "--access=public", ...version.includes("-") ? ["--tag=next"] : []);
    yield `Published ${id}`;
  }
}
