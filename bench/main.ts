import { pick, readArguments, refuse } from "../scripts/_command.ts";
import { readText, root } from "../scripts/_repo.ts";
import { run, writeFiles } from "../scripts/_run.ts";
import { skipRedis } from "../tests/support/redis.ts";
import { build } from "./build.ts";
import { chart } from "./chart.ts";
import { COMMANDS, race } from "./runtimes.ts";
import { compiler, growth, machine, size } from "./sections.ts";
import { comparisons, ratioTable, timeTable } from "./tables.ts";

const PAGE = "docs/performance.md";
const SPEED = [
  "chain",
  "generator",
  "async_steps",
  "async_lifted",
  "async_wrapped",
  "context",
  "railway",
  "lanes_sync",
  "lanes_async",
  "foldl",
  "workers",
];
const THROUGHPUT = ["file_store", "queue"];
const OTHERS = { growth, size, compiler };

const ACTION = "run the benchmarks";
const { flags, words } = readArguments(ACTION, {
  usage: "npm run bench -- [--runtime deno,bun,node] [--write] [name...]",
  flags: { runtime: "string", write: "boolean" },
  words: true,
});
const runtimes = pick(
  ACTION,
  "runtime",
  Object.keys(COMMANDS),
  flags.runtime?.split(","),
);
const names = pick(ACTION, "benchmark", [
  ...SPEED,
  ...THROUGHPUT,
  ...Object.keys(OTHERS),
], words)
  .filter((name) => name !== "queue" || !skipRedis);
if (flags.write && (flags.runtime || words.length > 0 || skipRedis)) {
  refuse(
    ACTION,
    "--write needs every benchmark on every runtime, and redis-server",
  );
}

build();
async function races(group: string[]) {
  const results = [];
  for (const name of group) {
    if (names.includes(name)) results.push(await race(runtimes, name));
  }
  return results;
}
const [speed, throughput] = [await races(SPEED), await races(THROUGHPUT)];
const rows = comparisons(speed);

const sections = new Map([["machine", machine()]]);
if (speed.length > 0) {
  sections.set("ratios", ratioTable(rows, runtimes));
  sections.set("nanoseconds", timeTable(speed, runtimes, (time) => time));
}
if (throughput.length > 0) {
  sections.set(
    "per second",
    timeTable(throughput, runtimes, (time) => 1e9 / time),
  );
}
for (const [name, section] of Object.entries(OTHERS)) {
  if (names.includes(name)) sections.set(name, section(runtimes));
}

for (const [name, text] of sections) console.log(`## ${name}\n\n${text}\n`);

if (flags.write) {
  const page = readText(PAGE).replace(
    /<!-- bench: (.+?) -->.*?<!-- end -->/gs,
    (_, name: string) => `<!-- bench: ${name} -->\n\n${sections.get(name)}\n\n<!-- end -->`,
  );
  writeFiles(root, {
    [PAGE]: page,
    "docs/performance.svg": chart(rows, runtimes),
  });
  run(root, "deno", "fmt", PAGE);
}
