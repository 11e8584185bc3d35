import { railway } from "@trackside/std/railway";
import { runner } from "@trackside/std/railway/runner";
import { sqliteStore } from "@trackside/std/railway/sqlite-store";
import process from "node:process";

const double = railway<number>("probe").phase("double", (n) => n * 2);

async function work() {
  const store = sqliteStore(":memory:");
  const runs = runner(double, { store });
  // @ts-expect-error The types arrived: the input is a number.
  const _never = () => runs.start("21");
  const worker = runs.work();
  const outcome = await runs.outcome(await runs.start(21));
  await worker.stop();
  await store.close();
  return outcome.ok && outcome.value;
}

// Node 20 has no SQLite of its own, so there the entry is only loaded.
const hasSqlite = process.getBuiltinModule("node:sqlite") !== undefined;
export const actual = hasSqlite ? await work() : typeof runner;
export const expected = hasSqlite ? 42 : "function";
