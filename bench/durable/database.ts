import process from "node:process";
import pg from "pg";
import { postgresStore } from "../../railway/postgres_store.ts";
import { sqliteStore, type SqlStore } from "../../railway/sqlite_store.ts";
import type { Place } from "./lap.ts";

/** A store, and a way past it to its tables. */
export interface Database {
  store: SqlStore;
  /** Runs a statement that gives no rows. */
  execute(sql: string): Promise<unknown>;
  /** Runs a query that gives one row, with a column `n`. */
  count(sql: string): Promise<number>;
  close(): Promise<unknown>;
}

/** Hears the parameters of each statement that the store runs. */
type Spy = (parameters: unknown[]) => void;

interface Sqlite {
  exec(sql: string): unknown;
  prepare(sql: string): Record<"all" | "run", (...parameters: unknown[]) => unknown>;
  close(): unknown;
}

/** The answer of a query that gives one row, with a column `n`. */
export async function countIn(pool: pg.Pool, sql: string): Promise<number> {
  return Number((await pool.query(sql)).rows[0].n);
}

function inPostgres(url: string, spy?: Spy): Database {
  const pool = new pg.Pool({ connectionString: url });
  const store = postgresStore(
    spy
      ? {
        query: (sql: string, values: string[]) => (spy(values), pool.query(sql, values)),
      }
      : pool,
  );
  return {
    store,
    execute: (sql) => pool.query(sql),
    count: (sql) => countIn(pool, sql),
    close: () => store.close().then(() => pool.end()),
  };
}

function spiedOn(sqlite: Sqlite, spy: Spy): Omit<Sqlite, "close"> {
  return {
    exec: (sql) => sqlite.exec(sql),
    prepare(sql) {
      const statement = sqlite.prepare(sql);
      return {
        all: (...values) => (spy(values), statement.all(...values)),
        run: (...values) => (spy(values), statement.run(...values)),
      };
    },
  };
}

async function inSqlite(path: string, spy?: Spy): Promise<Database> {
  // Node 20 has no `node:sqlite`, and its types do not know the module.
  const builtIn = process.getBuiltinModule?.("node:sqlite") as
    | { DatabaseSync: new (path: string) => Sqlite }
    | undefined;
  const Driver = builtIn?.DatabaseSync ?? (await import("libsql")).default;
  const sqlite = new Driver(path) as Sqlite; // The types of libsql want a parameter for each call.
  const store = sqliteStore(spy ? spiedOn(sqlite, spy) : sqlite);
  return {
    store,
    execute: (sql) => Promise.resolve(sqlite.exec(sql)),
    count: (sql) => Promise.resolve(Number(Object(sqlite.prepare(sql).all())[0].n)),
    close: () => store.close().then(() => sqlite.close()),
  };
}

/** Opens a SQL store with its default options. */
export async function openDatabase({ kind, address }: Place, spy?: Spy): Promise<Database> {
  return kind === "Postgres" ? inPostgres(address, spy) : await inSqlite(address, spy);
}
