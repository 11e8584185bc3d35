import { entriesOf, type Entry, readPackage } from "../_packages.ts";
import { readText } from "../_repo.ts";

/**
 * Small programs that each use one entry as a user would, by file name. Each exports the `actual`
 * and the `expected` answer, and holds a line that compiles only where the types have arrived.
 *
 * @param entries The entries to try, under the specifiers that reach them in the project.
 */
export function probesFor(entries: readonly Entry[]): Record<string, string> {
  const reachedBy = new Map(
    entries.map(({ file, specifier }) => [file, specifier]),
  );
  const probes = entries.map(({ file }) => {
    const name = file === "mod.ts" ? "root.ts" : file.replace("/mod", "").replace("/", "_");
    let text = readText(`scripts/consumer/probes/${name}`);
    for (const std of entriesOf(readPackage("."))) {
      text = text.replaceAll(
        `"${std.specifier}"`,
        `"${reachedBy.get(std.file) ?? std.specifier}"`,
      );
    }
    return [name, text];
  });
  return Object.fromEntries(probes);
}

/** A program that prints `VERDICT` once each of the probe files gives its expected answer. */
export function probeRunner(files: readonly string[]): string {
  return `${files.map((file, i) => `import * as probe${i} from "./${file}";`).join("\n")}
for (const [file, probe] of [${files.map((file, i) => `["${file}", probe${i}]`).join(", ")}]) {
  const [actual, expected] = [probe.actual, probe.expected].map((x) => JSON.stringify(x));
  if (!actual || actual !== expected) throw new Error(file + " gave " + actual + ", not " + expected);
}
console.log("${VERDICT}");
`;
}

/** What a run of the probes prints when all is well. */
export const VERDICT = "every probe passed";
