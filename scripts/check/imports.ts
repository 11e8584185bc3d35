import { posix } from "node:path";

/** What a source file imports, leaving out the examples in its comments. */
export function importsOf(source: string): string[] {
  const code = source.replace(/^\s*(\/\/|\/?\*).*$/gm, "");
  return [...code.matchAll(/(?:\bfrom|\bimport\s*\(?)\s*(["'])([^"'\s]+)\1\s*[;),]/g)]
    .map(([, , specifier = ""]) => specifier);
}

/** What each file imports: a path from the root, or a bare specifier as it is written. */
export function importGraph(sources: ReadonlyMap<string, string>): Map<string, string[]> {
  const resolve = (file: string, specifier: string): string =>
    specifier.startsWith(".") ? posix.join(posix.dirname(file), specifier) : specifier;
  return new Map(
    [...sources].map(([file, text]) => [file, importsOf(text).map((to) => resolve(file, to))]),
  );
}

/**
 * The imports that would stop a module from being copied alone, or from running anywhere.
 *
 * @param sources The module's source text, by path from the root.
 * @param allowed The other modules that it may import.
 */
export function strayImports(
  module: string,
  sources: ReadonlyMap<string, string>,
  allowed: readonly string[],
): string[] {
  const graph = importGraph(sources);
  const inMainEntry = new Set([`${module}/mod.ts`]);
  for (const file of inMainEntry) {
    for (const to of graph.get(file) ?? []) inMainEntry.add(to);
  }

  return [...graph].flatMap(([file, targets]) =>
    targets.flatMap((to) => {
      if (sources.has(to) || allowed.some((other) => to.startsWith(`${other}/`))) return [];
      if (!to.startsWith("node:")) {
        return [`${file} imports "${to}", which is not in its module`];
      }
      return inMainEntry.has(file) ? [`${file} imports "${to}" into a main entry`] : [];
    })
  );
}
