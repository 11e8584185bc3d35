import { join } from "node:path";
import pg from "pg";
import { withPostgres } from "../../tests/support/postgres.ts";
import { inTempFolder } from "../../tests/support/runtime.ts";
import { type ByRuntime, commands, start } from "../runtimes.ts";
import type { Figures, Place, Task } from "./lap.ts";

/** Makes a new, empty place. */
export type NewPlace = (kind: Place["kind"]) => Promise<Place>;

/** Lends `use` a Postgres that waits for the disk, and a folder, and deletes both afterwards. */
export function withPlaces<T>(use: (newPlace: NewPlace) => Promise<T>): Promise<T> {
  return withPostgres(({ url }) =>
    inTempFolder((folder) => {
      let made = 0;
      return use(async (kind) => {
        const name = `place_${made++}`;
        if (kind !== "Postgres") return { kind, address: join(folder, name) };
        const client = new pg.Client(url);
        await client.connect();
        await client.query(`CREATE DATABASE ${name}`).finally(() => client.end());
        return { kind, address: new URL(name, url).href };
      });
    }), { fsync: "on", max_connections: "200", max_wal_size: "4GB" });
}

/** How many laps of each task are thrown away, and how many are then kept. */
export interface Rounds {
  warmUp: number;
  timed: number;
}

/**
 * Gives each task a process, and has them take turns, so that a noisy moment falls on all alike.
 * The answer has the timed laps of each task, on each runtime.
 */
export async function takeTurns(
  runtimes: string[],
  { warmUp, timed }: Rounds,
  makeTasks: () => Task[] | Promise<Task[]>,
): Promise<ByRuntime<Figures[][]>> {
  const results: ByRuntime<Figures[][]> = {};
  for (const [runtime, command] of commands(runtimes, "durable/child")) {
    const field = (await makeTasks()).map((task) => ({
      child: start<Figures>(...command, JSON.stringify(task)),
      laps: [] as Figures[],
    }));
    try {
      for (let round = 0; round < warmUp + timed; round++) {
        for (const { child, laps } of field) laps.push(await child.lap());
      }
    } finally {
      await Promise.all(field.map(({ child }) => child.stop()));
    }
    results[runtime] = field.map(({ laps }) => laps.slice(warmUp));
  }
  return results;
}
