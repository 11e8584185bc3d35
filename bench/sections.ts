import { cpus, totalmem, type } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { readText, root } from "../scripts/_repo.ts";
import { bundleSize, SIZE_LIMITS } from "../scripts/check/size.ts";
import { compilerCosts } from "./compiler.ts";
import { workloads } from "./growth.ts";
import { type ByRuntime, measure } from "./runtimes.ts";
import { figure, table } from "./tables.ts";

const versionOf = (name: string, folder = "."): string =>
  `${name} ${JSON.parse(readText(`${folder}/node_modules/${name}/package.json`)).version}`;

/** The machine, and the version of everything that was timed. */
export function machine(): string {
  const peers = Object.keys(JSON.parse(readText("bench/package.json")).devDependencies);
  const tools = ["deno", "bun", "typescript", "bullmq"].map((name) => versionOf(name));
  const versions = [
    `node ${process.versions.node}`,
    ...tools,
    ...peers.map((name) => versionOf(name, "bench")),
  ];
  const memory = Math.round(totalmem() / 2 ** 30);
  return `${type()}, ${cpus().length} cores of ${cpus()[0]?.model}, ${memory} GiB; ${
    versions.join(", ")
  }.`;
}

/** Time at 100,000 and a million items, and the heap of a long run of lanes. */
export function growth(runtimes: string[]): string {
  const row = (label: string, pairs: ByRuntime<number[]>, unit = 1): string[] => [
    label,
    ...Object.values(pairs).map((pair) => pair.map((value) => figure(value / unit)).join(" → ")),
  ];
  return table(["Milliseconds at 100,000 → 1,000,000 items", ...runtimes], [
    ...Object.keys(workloads).map((name) => row(name, measure(runtimes, "growth", name))),
  ]) + "\n\n" +
    table(["Live heap in MB at 1,000,000 → 10,000,000 items", ...runtimes], [
      row("Five lanes, one async", measure(runtimes, "heap"), 1e6),
    ]);
}

/** What each import adds to a bundle. */
export function size(): string {
  const bytes = (count?: number): string => count?.toLocaleString("en-US") ?? "";
  const own = [
    "ok, err",
    "Result",
    "some, none",
    "Option",
    "railway",
    "lane",
    "FTuple",
  ];
  const peers = [["ok, err", "neverthrow"], [
    "Result",
    "better-result",
  ]] as const;
  return table(["Import", "From", "Bytes", "Limit"], [
    ...own.map((names) => [
      `\`${names}\``,
      "Trackside",
      bytes(bundleSize(names)),
      bytes(SIZE_LIMITS[names]),
    ]),
    ...peers.map(([names, from]) => [
      `\`${names}\``,
      from,
      bytes(bundleSize(names, from, join(root, "bench"))),
      "",
    ]),
  ], 2);
}

/** What long chains cost the type checker. */
export function compiler(): string {
  return table(
    ["Program", "Type instantiations", "Check time in ms"],
    compilerCosts().map((
      cost,
    ) => [cost.name, figure(cost.instantiations), figure(cost.milliseconds)]),
  );
}
