import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The folder of the checkout. */
export const root: string = fileURLToPath(new URL("../", import.meta.url));

const GENERATED = /^(\.git|dist|npm|docs\/api|(.*\/)?(node_modules|\.scratch))$/;

/** Every file under a folder of the checkout, as sorted paths from the root, less build output. */
export function filesUnder(folder = ""): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .flatMap((entry) => {
      const path = folder === "" ? entry.name : `${folder}/${entry.name}`;
      if (GENERATED.test(path)) return [];
      return entry.isDirectory() ? filesUnder(path) : [path];
    })
    .sort();
}

/** The text of a file of the checkout. */
export function readText(path: string): string {
  return readFileSync(join(root, path), "utf8");
}

/** Whether a file exists only for the tests. */
export function isTestFile(path: string): boolean {
  return /_test\.ts$|(^|\/)testdata\//.test(path);
}
