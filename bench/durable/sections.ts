// The sections of the page that measure the SQL stores and the runner.
import { median } from "../referee.ts";
import { figure, table } from "../tables.ts";
import type { Place, Task } from "./lap.ts";
import { seed } from "./sleeping.ts";
import { column, growthCell, leadCell } from "./tables.ts";
import { type Rounds, takeTurns, withPlaces } from "./turns.ts";

const OURS = ["`run`", "`start` and a worker"];
const PEERS = ["DBOS", "OpenWorkflow"];
const BARE = "a bare UPSERT a step";
const FILES = "the file store, one run";

/** Each of our ways must be `floor` times as fast as the fastest of `rivals`. */
const RACES = [
  {
    title: "Postgres, one run at a time",
    kind: "Postgres",
    atOnce: 1,
    others: [...PEERS, BARE],
    targets: [{ against: "the faster peer", rivals: PEERS, floor: 2 }],
  },
  {
    title: "Postgres, 50 at once",
    kind: "Postgres",
    atOnce: 50,
    others: [...PEERS, BARE],
    targets: [
      { against: "the faster peer", rivals: PEERS, floor: 8 },
      { against: BARE, rivals: [BARE], floor: 1 },
    ],
  },
  {
    title: "SQLite, 50 at once",
    kind: "SQLite",
    atOnce: 50,
    others: [FILES],
    targets: [{ against: FILES, rivals: [FILES], floor: 20 }],
  },
] as const;

/** How much a figure may grow at ten times the size, and still count as linear or as flat. */
const [LINEAR, FLAT] = [15, 1.5];

/** Steps a second against the targets, and then every contender's own. */
export function sqlSteps(runtimes: string[]): Promise<string> {
  return withPlaces(async (newPlace) => {
    const leads: string[][] = [];
    const rates: string[][] = [];
    for (const { title, kind, atOnce, others, targets } of RACES) {
      console.error(`Measuring steps: ${title}`);
      const names = [...OURS, ...others];
      const taskOf = async (contender: string): Promise<Task> => ({
        work: "steps",
        contender,
        place: await newPlace(contender === FILES ? "files" : kind),
        size: contender === FILES ? 1 : atOnce,
      });
      const tasks = () => Promise.all(names.map(taskOf));
      // Code that mostly waits for a disk takes several hundred runs to be compiled.
      const results = Object.values(await takeTurns(runtimes, { warmUp: 12, timed: 7 }, tasks))
        .map((laps) => (name: string) => column(laps[names.indexOf(name)], "rate"));
      for (const { against, rivals, floor } of targets) {
        for (const name of OURS) {
          const cells = results.map((rateOf) => leadCell(rateOf(name), rivals.map(rateOf), floor));
          leads.push([title, name, against, String(floor), ...cells]);
        }
      }
      for (const [i, name] of names.entries()) {
        const cells = results.map((rateOf) => figure(median(rateOf(name))));
        rates.push([i === 0 ? title : "", name, ...cells]);
      }
    }
    return table(["Times as fast", "With", "Against", "Target", ...runtimes], leads, 3) + "\n\n" +
      table(["Steps a second", "Done with", ...runtimes], rates, 2);
  });
}

/** Work that is measured on each database, at one size and at ten times that. */
interface Growth {
  work: "each" | "sleeping";
  title: string;
  size: number;
  ceiling: number;
  rounds: Rounds;
  /** The label of each figure. */
  labels: Record<string, string>;
  prepare?(place: Place, size: number): Promise<void>;
}

function growth(runtimes: string[], growing: Growth): Promise<string> {
  const { work, title, size: small, ceiling, rounds, labels, prepare } = growing;
  return withPlaces(async (newPlace) => {
    const rows: string[][] = [];
    for (const kind of ["SQLite", "Postgres"] as const) {
      console.error(`Measuring ${work}: ${kind}`);
      const tasks: Task[] = [];
      for (const size of [small, small * 10]) {
        const place = await newPlace(kind);
        await prepare?.(place, size);
        tasks.push({ work, place, size });
      }
      const results = Object.values(await takeTurns(runtimes, rounds, () => tasks));
      for (const [i, [name, label]] of Object.entries(labels).entries()) {
        const cells = results.map(([few, many]) =>
          growthCell(column(few, name), column(many, name), ceiling)
        );
        rows.push([i === 0 ? kind : "", label, ...cells]);
      }
    }
    return table(["Store", title, ...runtimes], rows, 2);
  });
}

/** The time and the bytes of a fan-out. */
export function sqlEach(runtimes: string[]): Promise<string> {
  return growth(runtimes, {
    work: "each",
    title: "10,000 → 100,000 items",
    size: 10_000,
    ceiling: LINEAR,
    rounds: { warmUp: 0, timed: 2 },
    labels: { milliseconds: "Time, ms", megabytes: "Sent to the driver, MB" },
  });
}

/** What a table full of sleeping runs costs a process that works beside them. */
export function sqlSleeping(runtimes: string[]): Promise<string> {
  return growth(runtimes, {
    work: "sleeping",
    title: "100,000 → 1,000,000 sleeping runs",
    size: 100_000,
    ceiling: FLAT,
    rounds: { warmUp: 2, timed: 5 },
    labels: {
      claim: "A claim, ms",
      get: "`get`, ms",
      list: "`list` of 100, ms",
      listByStatus: "`list` of 100 by status, ms",
      heap: "Live heap, MB",
      resident: "Resident memory, MB",
    },
    prepare: seed,
  });
}
