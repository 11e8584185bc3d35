import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import process from "node:process";
import { root } from "../_repo.ts";
import { writeFiles } from "../_run.ts";
import { type Tally, tallyCompiler, tallyJUnit, withExit } from "./tally.ts";

/** Runs test files, given as paths from the root. */
export type Runner = (files: string[]) => Tally;

const DENO = "Deno" in globalThis ? process.execPath : "deno";

/**
 * Lends a new folder, as a path from the root. It is in the checkout, so that a file there finds
 * the packages that are installed `under` it.
 */
export function withScratch<T>(use: (folder: string) => T, under = "."): T {
  mkdirSync(join(root, under, ".scratch"), { recursive: true });
  const folder = mkdtempSync(join(root, under, ".scratch", "test-"));
  try {
    return use(join(under, ".scratch", basename(folder)));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function reporting(command: string, flags: (report: string) => string[]): Runner {
  return (files) =>
    withScratch((folder) => {
      const report = join(root, folder, "report.xml");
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

/** `deno test`, with more flags. */
export function deno(...extra: string[]): Runner {
  return reporting(DENO, (report) => [
    "test",
    "--allow-all",
    "--quiet",
    "--parallel",
    "--config=deno.json",
    "--v8-flags=--expose-gc",
    "--reporter=dot",
    `--junit-path=${report}`,
    ...extra,
  ]);
}

/** `bun test`. */
export const bun: Runner = reporting("bun", (report) => [
  "test",
  "--dots",
  "--timeout=180000",
  "--reporter=junit",
  `--reporter-outfile=${report}`,
]);

/** `node --test`. */
export const node: Runner = reporting("node", (report) => [
  "--expose-gc",
  "--import=tsx",
  "--test",
  "--test-concurrency=2",
  "--test-reporter=dot",
  "--test-reporter-destination=stdout",
  "--test-reporter=junit",
  `--test-reporter-destination=${report}`,
]);

/** `tsc`, where a file passes if it compiles. */
export const compiler: Runner = (files) =>
  withScratch((folder) => {
    const config = join(folder, "tsconfig.json");
    const project = {
      extends: join(root, "tsconfig.source.json"),
      files: files.map((file) => join(root, file)),
      include: [],
    };
    writeFiles(root, { [config]: JSON.stringify(project) });
    const args = ["-p", config, "--listFiles", "--pretty", "false"];
    const { status, stdout } = spawnSync("tsc", args, { cwd: root, encoding: "utf8" });
    const output = stdout ?? "";
    for (const line of output.split("\n")) {
      if (/^\s+\S|error TS/.test(line)) console.log(line);
    }
    return withExit(tallyCompiler(output), status === 0);
  });

/** `deno check`, with more flags. It takes files one by one only to count those that fail. */
export function denoCompiler(...extra: string[]): Runner {
  const check = (files: string[], stdio: "inherit" | "ignore"): boolean =>
    spawnSync(DENO, ["check", "--quiet", "--config=deno.json", ...extra, ...files], {
      cwd: root,
      stdio,
    }).status === 0;
  return (files) => {
    if (check(files, "inherit")) return { passed: files.length, failed: 0, skipped: 0 };
    const passed = files.filter((file) => check([file], "ignore")).length;
    return withExit({ passed, failed: files.length - passed, skipped: 0 }, false);
  };
}
