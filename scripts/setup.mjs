// Installs the development tools that are missing, or are not the versions in their lock file. It
// is plain JavaScript because it runs before anything that could load TypeScript is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../", import.meta.url));

/** The folders below the root that have packages of their own. */
function packageFolders() {
  const inside = ["scripts", "tests"].flatMap((parent) =>
    readdirSync(join(root, parent)).map((name) => `${parent}/${name}`)
  );
  return ["bench", ...inside].filter((path) => existsSync(join(root, path, "package-lock.json")));
}

/** @param {string} path */
function packagesIn(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")).packages : {};
}

/** @param {string} folder */
function isCurrent(folder) {
  const installed = packagesIn(join(folder, "node_modules", ".package-lock.json"));
  return Object.entries(packagesIn(join(folder, "package-lock.json"))).every(([path, locked]) =>
    path === "" || (installed[path] ? installed[path].version === locked.version : locked.optional)
  );
}

/** @param {string} name */
function install(name) {
  const cwd = join(root, name);
  if (isCurrent(cwd)) return;
  const denoAlone = "Deno" in globalThis && spawnSync("npm -v", { shell: true }).status !== 0;
  // Deno's own install leaves no list of versions to compare.
  if (denoAlone && existsSync(join(cwd, "node_modules", ".deno"))) return;

  console.error(`Installing the development tools in "${name}"`);
  // Output goes to stderr, so that stdout holds only what the command itself prints.
  const { status } = denoAlone
    ? spawnSync(process.execPath, ["install"], { cwd, stdio: ["ignore", 2, 2] })
    : spawnSync("npm ci --include=dev --no-audit --no-fund", {
      cwd,
      shell: true,
      stdio: ["ignore", 2, 2],
    });
  if (status !== 0) process.exit(status ?? 1);
}

const known = packageFolders();
const given = process.argv.slice(2);
const unknown = given.find((name) => name !== "--all" && !known.includes(name));
if (unknown !== undefined) {
  const choices = ["--all", ...known].join(", ");
  console.error(`Cannot install the tools: ${JSON.stringify(unknown)} is not one of ${choices}`);
  process.exit(2);
}
for (const name of [".", ...given.includes("--all") ? known : given]) install(name);
