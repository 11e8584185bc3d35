import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { isTestFile, readText, root } from "../_repo.ts";
import { type Tally, tallyCompiler, tallyJUnit, withExit } from "./tally.ts";

/** One runner and the files that are its to run. */
export interface Suite {
  name: string;
  takes(path: string): boolean;
  run(files: string[]): Tally;
}

const isTypeTest = (path: string): boolean => path.endsWith("_types_test.ts");
const isTest = (path: string): boolean => path.endsWith("_test.ts") && !isTypeTest(path);
// These two kinds run once: one starts every runtime itself, and one drives third-party packages.
const isPackaging = (path: string): boolean => isTest(path) && path.startsWith("tests/packaging/");
const needsPeers = (path: string): boolean =>
  isTest(path) && /^(bench|tests\/stack|tests\/lint)\//.test(path);
const isPortable = (path: string): boolean =>
  isTest(path) && !isPackaging(path) && !needsPeers(path);
const hasExamples = (path: string): boolean =>
  /\.(md|ts)$/.test(path) && !isTestFile(path) && /^[ *]*```ts/m.test(readText(path));

const DENO = "Deno" in globalThis ? process.execPath : "deno";
const WITHOUT_JSR = "--import-map=scripts/portable/import_map.json";

/** Lends a scratch folder inside `node_modules`, where configuration still finds its packages. */
function withScratch(use: (folder: string) => Tally): Tally {
  const cache = join(root, "node_modules", ".cache");
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, "test-"));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function reporting(command: string, flags: (report: string) => string[]): Suite["run"] {
  return (files) =>
    withScratch((folder) => {
      const report = join(folder, "report.xml");
      const args = [...flags(report), ...files.map((file) => `./${file}`)];
      const { status, error, stdout } = spawnSync(command, args, {
        cwd: root,
        encoding: "utf8",
        maxBuffer: Infinity,
        // Without a terminal Deno gives each dot a line of its own, so its dots are joined.
        stdio: ["ignore", command === DENO ? "pipe" : "inherit", "inherit"],
        env: { ...process.env, NO_COLOR: "1" },
      });
      if (stdout) console.log(stdout.replace(/^([.,!])\n/gm, "$1"));
      if (error) console.error(`Cannot start ${command}: ${error.message}`);
      const xml = existsSync(report) ? readFileSync(report, "utf8") : "";
      return withExit(tallyJUnit(xml), status === 0);
    });
}

const deno = (...extra: string[]): Suite["run"] =>
  reporting(
    DENO,
    (
      report,
    ) => [
      "test",
      "--allow-all",
      "--quiet",
      "--parallel",
      "--config=deno.json",
      "--v8-flags=--expose-gc",
      "--reporter=dot",
      `--junit-path=${report}`,
      ...extra,
    ],
  );

const bun = reporting(
  "bun",
  (
    report,
  ) => ["test", "--dots", "--timeout=180000", "--reporter=junit", `--reporter-outfile=${report}`],
);

const node = reporting(
  "node",
  (
    report,
  ) => [
    "--expose-gc",
    "--import=tsx",
    "--test",
    "--test-concurrency=2",
    "--test-reporter=dot",
    "--test-reporter-destination=stdout",
    "--test-reporter=junit",
    `--test-reporter-destination=${report}`,
  ],
);

const compiler: Suite["run"] = (files) =>
  withScratch((folder) => {
    const config = join(folder, "tsconfig.json");
    const project = {
      extends: join(root, "tsconfig.source.json"),
      files: files.map((file) => join(root, file)),
      include: [],
    };
    writeFileSync(config, JSON.stringify(project));
    const args = ["-p", config, "--listFiles", "--pretty", "false"];
    const { status, stdout } = spawnSync("tsc", args, { cwd: root, encoding: "utf8" });
    const output = stdout ?? "";
    for (const line of output.split("\n")) {
      if (/^\s+\S|error TS/.test(line)) console.log(line);
    }
    return withExit(tallyCompiler(output), status === 0);
  });

const denoCompiler: Suite["run"] = (files) => {
  const check = (file: string): boolean =>
    spawnSync(DENO, ["check", "--quiet", "--config=deno.json", file], {
      cwd: root,
      stdio: "inherit",
    }).status === 0;
  const passed = files.filter(check).length;
  return { passed, failed: files.length - passed, skipped: 0 };
};

/** Everything that `npm test` runs, in order. None of it contacts JSR. */
export const portableSuites: Suite[] = [
  { name: "types", takes: isTypeTest, run: compiler },
  { name: "deno", takes: isPortable, run: deno(WITHOUT_JSR, "--no-check") },
  { name: "bun", takes: isPortable, run: bun },
  { name: "node", takes: isPortable, run: node },
  { name: "docs", takes: hasExamples, run: deno(WITHOUT_JSR, "--doc") },
  { name: "peers", takes: needsPeers, run: node },
  { name: "packaging", takes: isPackaging, run: node },
];

/** What `deno task test` runs: all that needs only Deno, on the real `@std` packages. */
export const jsrSuites: Suite[] = [
  { name: "types", takes: isTypeTest, run: denoCompiler },
  { name: "deno", takes: isPortable, run: deno("--no-check") },
  { name: "docs", takes: hasExamples, run: deno("--doc") },
];
