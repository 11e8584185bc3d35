import { pick, readArguments, refuse } from "../scripts/_command.ts";
import { readText, root } from "../scripts/_repo.ts";
import { run, writeFiles } from "../scripts/_run.ts";
import { skipPostgres } from "../tests/support/postgres.ts";
import { skipRedis } from "../tests/support/redis.ts";
import { build } from "./build.ts";
import { chart } from "./chart.ts";
import { sqlEach, sqlSleeping, sqlSteps } from "./durable/sections.ts";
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
/** Races that share a table, and so are written together. */
const GROUPS = { speed: SPEED, throughput: THROUGHPUT };
/** Benchmarks that each have a section of their name. */
const OTHERS = {
  sql_steps: sqlSteps,
  sql_each: sqlEach,
  sql_sleeping: sqlSleeping,
  growth,
  size,
  compiler,
};

/** Why a benchmark cannot run on this machine, or `false`. */
function obstacle(name: string): string | false {
  return name === "queue" ? skipRedis : name.startsWith("sql_") && skipPostgres;
}

const ACTION = "run the benchmarks";
const { flags, words } = readArguments(ACTION, {
  usage: "npm run bench -- [--runtime deno,bun,node] [--write] [name...]",
  flags: { runtime: "string", write: "boolean" },
  words: true,
});
const runtimes = pick(ACTION, "runtime", Object.keys(COMMANDS), flags.runtime?.split(","));
const known = [...Object.entries(GROUPS).flat(2), ...Object.keys(OTHERS)];
const names = new Set(pick(ACTION, "benchmark", known, words));
for (const [group, members] of Object.entries(GROUPS)) {
  if (names.has(group)) members.forEach((name) => names.add(name));
  const named = members.filter((name) => names.has(name));
  if (flags.write && named.length > 0 && named.length < members.length) {
    refuse(ACTION, `--write rewrites whole tables, so name "${group}" in place of "${named[0]}"`);
  }
}
if (flags.write && runtimes.length < Object.keys(COMMANDS).length) {
  refuse(ACTION, "--write needs every runtime");
}
for (const name of [...names].filter(obstacle)) {
  if (flags.write) {
    refuse(`write the figures of "${name}"`, String(obstacle(name)));
  }
  console.error(`Skipping ${name}: ${obstacle(name)}`);
  names.delete(name);
}

/** Prints a section. With `--write`, it also replaces the page's section of that name. */
function publish(name: string, text: string): void {
  console.log(`## ${name}\n\n${text}\n`);
  if (!flags.write) return;
  const page = readText(PAGE);
  const section = new RegExp(`(?<=<!-- bench: ${name} -->).*?(?=<!-- end -->)`, "s");
  if (!section.test(page)) {
    throw new Error(`Cannot write "${name}": ${PAGE} has no such section`);
  }
  writeFiles(root, { [PAGE]: page.replace(section, () => `\n\n${text}\n\n`) });
  run(root, "deno", "fmt", PAGE);
}

async function races(group: string[]) {
  const results = [];
  for (const name of group) {
    if (names.has(name)) results.push(await race(runtimes, name));
  }
  return results;
}

build();
publish("machine", machine());

const speed = await races(SPEED);
if (speed.length > 0) {
  const rows = comparisons(speed);
  publish("ratios", ratioTable(rows, runtimes));
  publish("nanoseconds", timeTable(speed, runtimes, (time) => time));
  if (flags.write) {
    writeFiles(root, { "docs/performance.svg": chart(rows, runtimes) });
  }
}

const throughput = await races(THROUGHPUT);
if (throughput.length > 0) {
  publish("per second", timeTable(throughput, runtimes, (time) => 1e9 / time));
}

for (const [name, section] of Object.entries(OTHERS)) {
  if (names.has(name)) publish(name, await section(runtimes));
}
