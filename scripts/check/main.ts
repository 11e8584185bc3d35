// The checks on the repository as a whole, which no module's own tests can make.
import process from "node:process";
import { pick, readArguments } from "../_command.ts";
import {
  modulePackages,
  modulesNeededBy,
  readPackage,
  shippedFiles,
  shippedFolders,
} from "../_packages.ts";
import { readText } from "../_repo.ts";
import { API_RECORD, apiChanges, listApi } from "./api.ts";
import { circles } from "./circles.ts";
import { strayImports } from "./imports.ts";
import { disagreements } from "./manifests.ts";
import { driftedCopies } from "./shared.ts";
import { bundleSize, SIZE_LIMITS } from "./size.ts";

function sourcesOf(modules: string[]): Map<string, string> {
  const files = modules.flatMap(shippedFiles).filter((path) => /\.[jt]s$/.test(path));
  return new Map(files.map((path) => [path, readText(path)]));
}

const checks: Record<string, { claim: string; problems(): string[] | Promise<string[]> }> = {
  imports: {
    claim: "No module imports another",
    problems: () =>
      shippedFolders().flatMap((name) =>
        strayImports(name, sourcesOf([name]), modulesNeededBy(name))
      ),
  },
  circles: {
    claim: "No files import each other in a circle",
    problems: () => circles(sourcesOf([...shippedFolders(), "scripts"])),
  },
  shared: {
    claim: "Files of one name in the _shared folders are identical",
    problems: () => driftedCopies(sourcesOf(shippedFolders())),
  },
  manifests: {
    claim: "Versions and entries agree",
    problems: () =>
      disagreements(JSON.parse(readText("package.json")), readPackage("."), modulePackages()),
  },
  api: {
    claim: `The public names are those in ${API_RECORD} ("npm run api" records them)`,
    problems: async () => apiChanges(readText(API_RECORD), await listApi()),
  },
  size: {
    claim: "Bundles are within their limits",
    problems: () =>
      Object.entries(SIZE_LIMITS).flatMap(([names, limit]) => {
        const size = bundleSize(names);
        return size > limit ? [`{ ${names} } is ${size} bytes, over the limit of ${limit}`] : [];
      }),
  },
};

const ACTION = "run the checks";
const names = Object.keys(checks);
const { words } = readArguments(ACTION, {
  usage: `npm run check -- [${names.join("|")}...]`,
  words: true,
});
const wanted = pick(ACTION, "check", names, words);

for (const [name, check] of Object.entries(checks)) {
  if (!wanted.includes(name)) continue;
  const problems = await check.problems();
  console.log(`${problems.length === 0 ? "ok    " : "FAILED"} ${check.claim}`);
  for (const problem of problems) console.log(`       ${problem}`);
  if (problems.length > 0) process.exitCode = 1;
}
