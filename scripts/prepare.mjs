// Builds dist/ when the package is installed from git, or packed. npm has installed the dev
// dependencies by then. Bun has not, so there Bun itself is the compiler.
import { execFileSync, spawnSync } from "node:child_process";
import {
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { basename, join } from "node:path";
import process from "node:process";

const TSC = "node_modules/typescript/bin/tsc";

/** @param {string} problem @returns {never} */
function refuse(problem) {
  console.error(`Cannot build dist/: ${problem}`);
  process.exit(2);
}

/** @param {string} program @param {string[]} args */
function compile(program, args) {
  rmSync("dist", { recursive: true, force: true });
  try {
    execFileSync(program, args, { stdio: ["ignore", 2, 2] });
  } catch {
    refuse("the compiler failed");
  }
}

/** @param {string} folder */
function filesIn(folder) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" }).map((to) => join(folder, to));
}

/** @param {string} bun */
function buildWithBun(bun) {
  /** @type {string[]} */
  const shipped = JSON.parse(readFileSync("package.json", "utf8")).files;
  const sources = shipped.filter((path) => path !== "dist" && !path.startsWith("!"))
    .flatMap((path) => lstatSync(path).isDirectory() ? filesIn(path) : [path])
    .filter((path) => path.endsWith(".ts") && !/_test\.ts$|\btestdata\b/.test(path));
  // A Bun that cannot write declarations leaves `tsc` to read the source.
  const help = execFileSync(bun, ["build", "--help"], { encoding: "utf8" });
  const types = help.includes("--dts") ? ["--dts", "--tsconfig-override=tsconfig.bun.json"] : [];
  compile(bun, ["build", "--no-bundle", "--root=.", "--outdir=dist", ...types, ...sources]);

  for (const path of filesIn("dist").filter((path) => path.endsWith(".js"))) {
    const code = readFileSync(path, "utf8");
    writeFileSync(path, code.replace(/\b((?:from |import |import\()"\.[^"]*)\.ts"/g, '$1.js"'));
  }
}

/**
 * The `deno` package's installer points node_modules/.bin/deno at the native program. `deno task`
 * runs everything there as JavaScript, so every task would then fail. This puts back the link that
 * npm made, to the package's own launcher.
 */
function relinkDeno() {
  const link = "node_modules/.bin/deno";
  if (!lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  unlinkSync(link);
  symlinkSync("../deno/bin.cjs", link);
}

if (process.argv.length > 2) refuse(`it takes no arguments, got "${process.argv[2]}"`);
if (existsSync(TSC) && existsSync("node_modules/@types/node")) {
  relinkDeno();
  compile(process.execPath, [TSC, "-p", "tsconfig.build.json"]);
} else {
  // A Bun that `npx` or an npm script has started passes on npm's path, and not its own.
  const manager = process.env["npm_execpath"] ?? "";
  const bun = basename(manager).startsWith("bun") ? manager : "bun";
  if (spawnSync(bun, ["--version"]).status !== 0) {
    refuse('TypeScript is not installed, and bun is not on PATH: run "npm ci --include=dev"');
  }
  buildWithBun(bun);
}
