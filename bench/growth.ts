import { err, fold, FTuple, lane, Monoid, ok, Result } from "../mod.ts";
import { collectGarbage } from "../tests/support/gc.ts";
import process from "node:process";
import { median } from "./referee.ts";

const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

function* upTo(count: number): Generator<number> {
  for (let i = 0; i < count; i++) yield i;
}

const step = lane((n: number) => n + 1);
const chain = step.pipe(step, step, step);

/** Work on `count` items. Each answers with `count`, counted from what it built. */
export const workloads: Record<string, (count: number) => number> = {
  "A history, built and read"(count) {
    let failure: Result<never, string> = err("root");
    for (let i = 1; i < count; i++) failure = failure.context("layer");
    return failure.ok ? 0 : failure.history.length;
  },
  "`Result.all`": (count) => Result.all(range(count).map(ok)).unwrap().length,
  "A loop of `FTuple.append`"(count) {
    let tuple = FTuple.from<number>([]);
    for (let i = 0; i < count; i++) tuple = tuple.append(i);
    return tuple.length;
  },
  "A loop of `FTuple.rest`"(count) {
    let steps = 0;
    for (
      let tuple = FTuple.from(range(count));
      !tuple.isEmpty;
      tuple = tuple.rest()
    ) steps++;
    return steps;
  },
  "`FTuple.union`": (count) =>
    FTuple.from(range(count)).union(FTuple.from(range(count / 2))).length,
  "Folding `Monoid.array`": (count) =>
    fold(Monoid.array<number>(), range(count).map((n) => [n])).length,
  "Folding `Monoid.map`": (count) =>
    fold(
      Monoid.map<number, number>(Monoid.sum),
      range(count).map((n) => new Map([[n, 1]])),
    ).size,
  "For scale, a native `Set`": (count) => new Set(range(count)).size,
  "Four lanes"(count) {
    let seen = 0;
    for (const _ of chain.run(upTo(count))) seen++;
    return seen;
  },
};

/** The milliseconds of a workload at 100,000 items and at a million. */
export function timeGrowth(name: string): number[] {
  return [100_000, 1_000_000].map((count) =>
    median(
      range(7).map(() => {
        const start = performance.now();
        const answer = workloads[name]?.(count);
        if (answer !== count) {
          throw new Error(
            `Cannot time "${name}": it gave ${answer}, not ${count}`,
          );
        }
        return performance.now() - start;
      }),
    )
  );
}

/** The live heap in bytes, in the middle of one run of lanes, at one and at ten million items. */
export async function lanesHeap(): Promise<number[]> {
  const heaps: number[] = [];
  let seen = 0;
  for await (
    const _ of chain.pipe(lane((n: number) => Promise.resolve(n))).run(
      upTo(Infinity),
    )
  ) {
    if (++seen !== 1_000_000 && seen !== 10_000_000) continue;
    await collectGarbage();
    if (heaps.push(process.memoryUsage().heapUsed) === 2) break;
  }
  return heaps;
}
