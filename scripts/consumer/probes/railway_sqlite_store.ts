import { railway } from "@trackside/std/railway";
import { sqliteStore } from "@trackside/std/railway/sqlite-store";
import process from "node:process";

// @ts-expect-error The types arrived: a number is no database.
const _never = () => sqliteStore(5);

async function runTwice() {
  let calls = 0;
  const track = railway<number>("probe").phase("count", (n) => n + ++calls);
  const store = sqliteStore(":memory:");
  void await track.run(1, { store, id: "a" });
  const again = await track.run(1, { store, id: "a" });
  await store.close();
  return [again.ok && again.value, calls];
}

// Node 20 has no SQLite of its own. There the entry must load, and name a driver that has.
export const actual = await runTwice().catch((error) => /"libsql"/.test(error) || String(error));
export const expected = process.getBuiltinModule("node:sqlite") ? [2, 1] : true;
