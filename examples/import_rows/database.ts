import type { Result } from "@trackside/std";
import { DatabaseSync } from "node:sqlite";
import type { Customer } from "./customer.ts";
import type { Place } from "./place.ts";

/** What became of a line: a row to save, or the reason why there is none. */
export interface Verdict {
  number: number;
  row: Result<Customer & { currency: string }, string>;
}

const SCHEMA = `
  PRAGMA busy_timeout = 5000;
  PRAGMA journal_mode = WAL;
  BEGIN IMMEDIATE;
  CREATE TABLE IF NOT EXISTS customers (
    id INTEGER PRIMARY KEY, name TEXT, country TEXT, currency TEXT, line INTEGER
  );
  CREATE TABLE IF NOT EXISTS bad_lines (line INTEGER PRIMARY KEY, problem TEXT);
  CREATE TABLE IF NOT EXISTS place (line INTEGER, digest TEXT);
  INSERT INTO place SELECT 0, '' WHERE NOT EXISTS (SELECT * FROM place);
  COMMIT;
`;

/** Opens or makes the database that one file is imported into. */
export function openDatabase(path: string) {
  const db = new DatabaseSync(path);
  db.exec(SCHEMA);
  const addRow = db.prepare("INSERT INTO customers VALUES (?, ?, ?, ?, ?) ON CONFLICT DO NOTHING");
  const lineOfId = db.prepare("SELECT line FROM customers WHERE id = ?");
  const addBadLine = db.prepare("INSERT INTO bad_lines VALUES (?, ?)");
  const movePlace = db.prepare("UPDATE place SET line = ?, digest = ? WHERE line = ?");

  const saved = db.prepare("SELECT line, digest FROM place").get();
  let place: Place = { line: Number(saved?.["line"]), digest: String(saved?.["digest"]) };

  function add({ number, row }: Verdict): void {
    if (!row.ok) return void addBadLine.run(number, row.error);
    const { id, name, country, currency } = row.value;
    if (addRow.run(id, name, country, currency, number).changes > 0) return;
    addBadLine.run(number, `The id ${id} is already on line ${lineOfId.get(id)?.["line"]}`);
  }

  return {
    /** Where the last saved batch ended. */
    place: (): Place => place,

    /** Saves a batch and the place after it in one transaction, so a crash keeps both or neither. */
    save(batch: Verdict[], next: Place): void {
      db.exec("BEGIN IMMEDIATE");
      try {
        if (movePlace.run(next.line, next.digest, place.line).changes < 1) {
          throw new Error("Another import is writing to this database");
        }
        batch.forEach(add);
        db.exec("COMMIT");
      } catch (error) {
        // After some errors, such as a full disk, SQLite has rolled back by itself.
        if (db.isTransaction) db.exec("ROLLBACK");
        throw error;
      }
      place = next;
    },

    count: (table: "customers" | "bad_lines"): number =>
      Number(db.prepare(`SELECT count(*) AS count FROM ${table}`).get()?.["count"]),

    /** The bad lines of this run and of the earlier ones, in order. */
    *badLines(): Generator<string> {
      for (const bad of db.prepare("SELECT * FROM bad_lines ORDER BY line").iterate()) {
        yield `Line ${bad["line"]}: ${bad["problem"]}`;
      }
    },

    close: (): void => db.close(),
  };
}

export type Database = ReturnType<typeof openDatabase>;
