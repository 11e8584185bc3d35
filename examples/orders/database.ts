import process from "node:process";
import { DatabaseSync } from "node:sqlite";

export const db = new DatabaseSync(process.env["ORDERS_DB"] ?? "orders.db");

db.exec(`
  PRAGMA busy_timeout = 5000;
  CREATE TABLE IF NOT EXISTS stock (item TEXT PRIMARY KEY, count INTEGER NOT NULL);
  CREATE TABLE IF NOT EXISTS reservations (id TEXT PRIMARY KEY);
  INSERT OR IGNORE INTO stock VALUES ('tea', 100), ('cups', 20), ('piano', 1);
`);

/** Commits what `work` wrote, or rolls it back if `work` throws. Most drivers have one of these. */
export function transaction<T>(work: () => T): T {
  db.exec("BEGIN IMMEDIATE");
  try {
    const answer = work();
    db.exec("COMMIT");
    return answer;
  } catch (error) {
    if (db.isTransaction) db.exec("ROLLBACK");
    throw error;
  }
}
