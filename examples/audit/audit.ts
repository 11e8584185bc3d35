import { err, foldMap, lane, Monoid, ok, railway, Result } from "@trackside/std";
import { readFile } from "node:fs/promises";
import { decodeText, type Entry, lockEntries, readPackage } from "./lock_file.ts";

/** What an audit found. */
export interface Report {
  packages: number;
  licenses: Record<string, number>;
  problems: string[];
}

/** From the path of a lock file to its report. Each phase says what it was doing if it fails. */
export const audit = railway<string>("audit")
  .phase("read", (path) => Result.tryAsync(() => readFile(path)).context("Reading the file"))
  .phase("decode", (bytes) =>
    decodeText(bytes)
      .andThen((text) => text.trim() === "" ? err("The file is empty") : ok(text))
      .andThen((text) => Result.try((): unknown => JSON.parse(text)))
      .context("Decoding it as JSON"))
  .phase("check", (json) => lockEntries(json).context("Checking that it is an npm lock file"))
  .phase("summarise", summarise);

// A bad entry fails alone, and the rest stream on.
const packages = lane({ process: readPackage, unwrapResults: true, terminateOnError: false });

const totals = Monoid.struct({
  licenses: Monoid.record(Monoid.sum),
  versions: Monoid.record(Monoid.set<string>()),
  unlicensed: Monoid.array<string>(),
});

function summarise(entries: Entry[]): Report {
  const unreadable: string[] = [];
  const found = packages.run(entries, { onError: ({ cause }) => unreadable.push(String(cause)) });

  const { licenses, versions, unlicensed } = foldMap(totals, found, (each) => ({
    licenses: each.license ? { [each.license]: 1 } : {},
    versions: each.version ? { [each.name]: new Set([each.version]) } : {},
    unlicensed: each.license ? [] : [`${each.path} has no licence`],
  }));
  const repeated = Object.entries(versions)
    .filter(([, all]) => all.size > 1)
    .map(([name, all]) => `${name} has several versions: ${[...all].join(", ")}`);

  return {
    packages: entries.length,
    licenses,
    problems: [...unreadable, ...unlicensed, ...repeated],
  };
}
