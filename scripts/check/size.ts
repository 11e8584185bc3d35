import { buildSync } from "esbuild";
import { gzipSync } from "node:zlib";
import { root } from "../_repo.ts";

/** The most bytes that importing these names from the root may cost. */
export const SIZE_LIMITS: Readonly<Record<string, number>> = {
  "ok, err": 3_600,
  "some, none": 1_300,
};

/** The bytes that importing `names` adds to a bundle, minified by esbuild and gzipped. */
export function bundleSize(names: string, from = "./mod.ts", folder: string = root): number {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${names} } from "${from}";`, resolveDir: folder },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return gzipSync(outputFiles.map((file) => file.text).join("")).length;
}
