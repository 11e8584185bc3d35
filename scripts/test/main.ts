import { relative, resolve } from "node:path";
import process from "node:process";
import { pick, readArguments, refuse } from "../_command.ts";
import { filesUnder, root } from "../_repo.ts";
import { allSuites, denoSuites, WITHOUT_JSR } from "./suites.ts";
import { summary, type Tally } from "./tally.ts";

const ACTION = "run tests";
const { flags, words } = readArguments(ACTION, {
  usage: `npm test -- [--only ${allSuites.map(({ name }) => name).join(",")}] [path...]
--deno needs nothing but Deno, and --jsr is the same on the real @std packages`,
  flags: { only: "string", deno: "boolean", jsr: "boolean" },
  words: true,
});
const suites = flags.jsr ? denoSuites() : flags.deno ? denoSuites(WITHOUT_JSR) : allSuites;
const wanted = pick(ACTION, "suite", suites.map(({ name }) => name), flags.only?.split(","));

const everything = filesUnder();
const chosen = words.flatMap((path) => {
  const prefix = relative(root, resolve(root, path)) + (/[^.]\/$/.test(path) ? "/" : "");
  const found = everything.filter((file) => file.startsWith(prefix));
  return found.length > 0 ? found : refuse(ACTION, `no file is at ${JSON.stringify(path)}`);
});
const filtered = words.length > 0;
const files = filtered ? [...new Set(chosen)] : everything;

const total: Tally = { passed: 0, failed: 0, skipped: 0 };
const lines: string[] = [];
for (const suite of suites.filter(({ name }) => wanted.includes(name))) {
  const own = files.filter(suite.takes);
  if (own.length === 0 && filtered) continue;
  console.log(`\n== ${suite.name}`);
  const tally = own.length > 0 ? suite.run(own) : { passed: 0, failed: 1, skipped: 0 };
  for (const key of ["passed", "failed", "skipped"] as const) {
    total[key] += tally[key];
  }
  lines.push(`- ${suite.name} (${tally.passed === 0 ? "no test passed" : summary(tally)})`);
}

console.log(`\n${lines.join("\n")}`);
if (total.skipped > 0) {
  console.log(`Skipped: ${total.skipped}, for the reasons given above`);
}
console.log(summary({ ...total, skipped: 0 }));
process.exitCode = total.failed === 0 && total.passed > 0 ? 0 : 1;
