/**
 * A store for durable runs in a SQLite file, which several processes on one machine can share.
 * Deno needs read and write permission for the file's folder.
 *
 * @module
 */
import { closeSync, mkdirSync, openSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { misuse } from "./_shared/check.ts";
import { quote } from "./_shared/show.ts";
import { Refusal } from "./_sql/database.ts";
import type { Tables } from "./_sql/schema.ts";
import { Sqlite, type SqliteDatabase } from "./_sql/sqlite.ts";
import { type SqlStore, sqlStore, type SqlStoreOptions } from "./_sql/store.ts";

export type { SqliteDatabase, SqlStore, SqlStoreOptions };

const ACTION = "make a SQLite store";
const MEMORY = ":memory:";

type Opened = SqliteDatabase & { close(): void };

/** Makes the file private to its owner if it is new. SQLite gives its side files the same mode. */
function prepareFile(path: string): void {
  const size = statSync(path, { throwIfNoEntry: false })?.size;
  // SQLite takes a file of one byte for an empty one, and would overwrite it.
  if (size === 1) throw new Refusal("file is not a database");
  if (size !== undefined) return;
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  try {
    closeSync(openSync(path, "wx", 0o600));
  } catch {
    // Another process was first, or SQLite is about to say what is wrong.
  }
}

function inFile(tables: Tables, given: string): Sqlite {
  // Not imported, since Node 20 has no such module and must still load this one.
  const sqlite = process.getBuiltinModule?.("node:sqlite") as
    | { DatabaseSync: new (path: string) => Opened }
    | undefined;
  if (!sqlite) {
    throw new TypeError(
      `Cannot ${ACTION}: this runtime has no node:sqlite to open ${quote(given)} with; ` +
        `pass an open database, such as new Database(path) from the package "libsql"`,
    );
  }
  // Resolved now, so that a later change of working directory does not move the store.
  const path = given === MEMORY ? given : resolve(given);
  let database: Opened | undefined;
  const connect = () => {
    if (!database && path !== MEMORY) prepareFile(path);
    return database ??= new sqlite.DatabaseSync(path);
  };
  return new Sqlite(tables, { connect, close: () => database?.close(), path });
}

/**
 * A store in SQLite. Give it a path, which it opens with `node:sqlite`, or a database that you have
 * opened with `node:sqlite`, `bun:sqlite` or `libsql`. It makes its tables on first use, and sets
 * the database to WAL and `synchronous = FULL`, so a save that has resolved survives a power cut.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { railway } from "@trackside/railway";
 * import { sqliteStore } from "@trackside/railway/sqlite-store";
 *
 * let sent = 0;
 * const welcome = railway("welcome").phase("mail", () => ++sent);
 * const store = sqliteStore(":memory:");
 *
 * await welcome.run(undefined, { store, id: "user-7" });
 * await welcome.run(undefined, { store, id: "user-7" });
 *
 * assertEquals(sent, 1);
 * await store.close();
 * ```
 *
 * @throws {TypeError} If an argument is of the wrong type, an option is unknown, or it is given a
 * path on a runtime without `node:sqlite`.
 * @throws {RangeError} If `table` or `lease` is not allowed.
 */
export function sqliteStore(
  pathOrDatabase: string | URL | SqliteDatabase,
  options: SqlStoreOptions = {},
): SqlStore {
  const given = pathOrDatabase instanceof URL ? fileURLToPath(pathOrDatabase) : pathOrDatabase;
  if (typeof given === "string" && given !== "") {
    return sqlStore(ACTION, options, (tables) => inFile(tables, given));
  }
  if (
    typeof given !== "object" || typeof given?.exec !== "function" ||
    typeof given.prepare !== "function"
  ) {
    const wanted = "a path, or a database from node:sqlite, bun:sqlite or libsql";
    throw misuse(ACTION, "pathOrDatabase", wanted, given);
  }
  return sqlStore(ACTION, options, (tables) => new Sqlite(tables, { connect: () => given }));
}
