import { isTestFile, readText } from "../_repo.ts";
import { examplesIn } from "./examples.ts";
import { bun, compiler, deno, denoCompiler, node, type Runner } from "./runners.ts";
import { examples, grouped } from "./together.ts";

/** One runner and the files that are its to run. */
export interface Suite {
  name: string;
  takes(path: string): boolean;
  run: Runner;
}

const isTypeTest = (path: string): boolean => path.endsWith("_types_test.ts");
const isTest = (path: string): boolean => path.endsWith("_test.ts") && !isTypeTest(path);
// These two kinds run once: one starts every runtime itself, and one drives third-party packages.
const isPackaging = (path: string): boolean => isTest(path) && path.startsWith("tests/packaging/");
const hasPeers = (path: string): boolean => /^(bench|tests\/stack|tests\/lint)\//.test(path);
const needsPeers = (path: string): boolean => isTest(path) && hasPeers(path);
const isPortable = (path: string): boolean =>
  isTest(path) && !isPackaging(path) && !needsPeers(path);
// The recipes import the packages in tests/stack, where a test of their own runs them.
const hasExamples = (path: string): boolean =>
  /\.(md|ts)$/.test(path) && path !== "docs/recipes.md" && !isTestFile(path) &&
  examplesIn(path, readText(path)).length > 0;

/** Stands `scripts/portable/` in for the packages on JSR. */
export const WITHOUT_JSR = "--import-map=scripts/portable/import_map.json";

/** Everything that `npm test` runs, in order. None of it contacts JSR. */
export const allSuites: Suite[] = [
  { name: "types", takes: isTypeTest, run: compiler },
  { name: "deno", takes: isPortable, run: grouped(deno(WITHOUT_JSR, "--no-check")) },
  { name: "bun", takes: isPortable, run: bun },
  { name: "node", takes: isPortable, run: grouped(node) },
  { name: "docs", takes: hasExamples, run: examples(deno(WITHOUT_JSR)) },
  { name: "peers", takes: needsPeers, run: node },
  { name: "packaging", takes: isPackaging, run: node },
];

/** What `deno task test` runs: all that needs only Deno, given these flags. */
export function denoSuites(...flags: string[]): Suite[] {
  return [
    {
      name: "types",
      takes: (path) => isTypeTest(path) && !hasPeers(path),
      run: denoCompiler(...flags),
    },
    { name: "deno", takes: isPortable, run: grouped(deno(...flags, "--no-check")) },
    { name: "docs", takes: hasExamples, run: examples(deno(...flags)) },
  ];
}
