import { allPackages, readPackage } from "./_packages.ts";
import { readText, root } from "./_repo.ts";
import { writeFiles } from "./_run.ts";
import { rootFields } from "./check/manifests.ts";

const json = (value: unknown): string => JSON.stringify(value, null, 2) + "\n";

/**
 * Copies the version in package.json into every other manifest, and the entries of deno.json into
 * package.json. It gives the version.
 */
export function syncManifests(): string {
  const manifest = { ...JSON.parse(readText("package.json")), ...rootFields(readPackage(".")) };
  const lock = JSON.parse(readText("package-lock.json"));
  lock.version = lock.packages[""].version = manifest.version;
  writeFiles(root, { "package.json": json(manifest), "package-lock.json": json(lock) });

  for (const { folder } of allPackages()) {
    const path = `${folder}/deno.json`;
    const text = readText(path).replace(/"version": "[^"]*"/, `"version": "${manifest.version}"`);
    writeFiles(root, { [path]: text });
  }
  return manifest.version;
}
