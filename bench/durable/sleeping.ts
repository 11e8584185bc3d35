import process from "node:process";
import { railway, stop } from "../../railway/mod.ts";
import { runner } from "../../railway/runner.ts";
import { collectGarbage } from "../../tests/support/gc.ts";
import { median } from "../referee.ts";
import { openDatabase } from "./database.ts";
import { expect, type Figures, type Place, type Subject } from "./lap.ts";

const YEAR = 365 * 24 * 3_600_000;

/** How often a lap does each operation. */
const REPEATS = 15;

/** Ids of one length, so that their order is that of their numbers. */
const FIRST = 10_000_000;
const idOf = (index: number): string => `run-${FIRST + index}`;

/** A run sleeps for a year, unless its input says to stop first. */
const napper = (begun: () => void = () => {}) =>
  railway<{ sleeps: boolean }>("napper")
    .phase("begin", (input) => (begun(), input.sleeps ? input : stop("awake")))
    .sleep("nap", YEAR);

/** Fills a store with `size` sleeping runs: one that a worker put to sleep, and copies of its row. */
export async function seed(place: Place, size: number): Promise<void> {
  const { store, execute, count, close } = await openDatabase(place);
  try {
    const runs = runner(napper(), { store });
    const first = await runs.start({ sleeps: true }, { id: idOf(0) });
    const worker = runs.work();
    while (/queued|running/.test(String((await runs.get(first))?.status)));
    await worker.stop();
    await execute(`
      WITH RECURSIVE series (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM series WHERE i + 1 < ${size})
      INSERT INTO trackside_runs
        (id, railway, version, status, phase, created_at, updated_at, wake_at, due_at, record)
      SELECT 'run-' || (${FIRST} + i), railway, version, status, phase, created_at + i,
        updated_at + i, wake_at + i, due_at + i, replace(record, id, 'run-' || (${FIRST} + i))
      FROM series, trackside_runs`);
    // Otherwise Postgres would do this by itself, during the laps.
    if (place.kind === "Postgres") {
      await execute("VACUUM ANALYZE trackside_runs");
    }
    const asleep = await count(
      "SELECT count(*) AS n FROM trackside_runs WHERE status = 'sleeping'",
    );
    expect("the number of sleeping runs", asleep, size);
  } finally {
    await close();
  }
}

/** Works in a store that `seed` has filled. A lap gives milliseconds, and megabytes of memory. */
export async function sleeping(place: Place, size: number): Promise<Subject> {
  const { store, close } = await openDatabase(place);
  let begunAt = NaN;
  const runs = runner(napper(() => begunAt = performance.now()), { store });

  /** From a worker's start to the first phase of the one run that is due. */
  async function claim(): Promise<number> {
    const id = await runs.start({ sleeps: false });
    const start = performance.now();
    const worker = runs.work();
    await runs.outcome(id);
    await worker.stop();
    expect("the status of the claimed run", (await runs.get(id))?.status, "stopped");
    return begunAt - start;
  }

  /** Times a read at a random place in the table, which must find the run `offset` after it. */
  const reading =
    (offset: number, read: (id: string) => Promise<{ id: string } | undefined>) =>
    async (): Promise<number> => {
      const index = Math.floor(Math.random() * (size - offset));
      const start = performance.now();
      const found = await read(idOf(index));
      const milliseconds = performance.now() - start;
      expect("the run that was read", found?.id, idOf(index + offset));
      return milliseconds;
    };

  const operations = {
    claim,
    get: reading(0, (id) => runs.get(id)),
    list: reading(100, async (after) => (await runs.list({ after })).at(-1)),
    listByStatus: reading(
      100,
      async (after) => (await runs.list({ status: "sleeping", after })).at(-1),
    ),
  };
  return {
    async lap() {
      const figures: Figures = {};
      for (const [name, operation] of Object.entries(operations)) {
        const times = [];
        while (times.length < REPEATS) times.push(await operation());
        figures[name] = median(times);
      }
      const worker = runs.work();
      await collectGarbage();
      const { heapUsed, rss } = process.memoryUsage();
      await worker.stop();
      return { ...figures, heap: heapUsed / 1e6, resident: rss / 1e6 };
    },
    close,
  };
}
