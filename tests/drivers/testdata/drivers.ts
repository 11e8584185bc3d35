import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { postgresStore } from "../../../railway/postgres_store.ts";
import { sqliteStore } from "../../../railway/sqlite_store.ts";
import { skipPostgres, startPostgres } from "../../support/postgres.ts";
import { runtime } from "../../support/runtime.ts";

// A computed name, so that a runtime without the module does not try to resolve it.
const load = (name) => import(name);

const sqlite = (open) => async (path) => {
  const database = await open(path);
  return {
    client: database,
    store: (options) => sqliteStore(database, options),
    exec: (sql) => void database.exec(sql),
    rows: (sql) => database.prepare(sql).all().map((row) => ({ ...row })),
    end: () => database.close(),
  };
};

const postgres = (open) => async (url) => {
  const client = await open(url);
  const rows = async (
    sql,
  ) => [...client.unsafe ? await client.unsafe(sql) : (await client.query(sql)).rows];
  return {
    client,
    store: (options) => postgresStore(client, options),
    exec: async (sql) => void await (client.unsafe?.(sql) ?? client.query(sql)),
    rows,
    end: () => client.end(),
  };
};

/** The drivers that this runtime has. Each connects to a path or a URL. */
export const drivers = {
  ...runtime !== "node" && {
    "node:sqlite": sqlite(async (path) => new (await load("node:sqlite")).DatabaseSync(path)),
  },
  ...runtime === "bun" && {
    "bun:sqlite": sqlite(async (path) => new (await load("bun:sqlite")).Database(path)),
  },
  ...runtime === "node" && {
    libsql: sqlite(async (path) => new (await load("libsql")).default(path)),
  },
  pg: postgres(async (url) => new (await load("pg")).default.Pool({ connectionString: url })),
  ...runtime === "node" && {
    // The transform would rename columns, if the store read any.
    "postgres.js": postgres(async (url) => {
      const { default: connect } = await load("postgres");
      return connect(url, { transform: connect.camel });
    }),
  },
  ...runtime === "bun" && { "Bun.sql": postgres((url) => new Bun.SQL(url)) },
};

/** This runtime's first driver for each database. */
export const mainDrivers = [Object.keys(drivers)[0], "pg"];

export const isSqlite = (driver) => driver.includes("sql") && driver !== "Bun.sql";

/** The `skip` option for the tests of a driver. */
export const skipOf = (driver) => !isSqlite(driver) && skipPostgres;

/** The databases of one test file, made on first use. Call `close` after the last test. */
export function databases(settings) {
  let folder, cluster;
  let count = 0;
  return {
    /** A place for `driver` that no other test uses: `address` and `table`. */
    async fresh(driver) {
      const table = `runs${++count}`;
      folder ??= mkdtempSync(join(tmpdir(), "trackside-"));
      const log = join(folder, `${table}.log`);
      if (isSqlite(driver)) return { driver, table, log, address: join(folder, `${table}.db`) };
      const server = await (cluster ??= startPostgres(settings));
      return { driver, table, log, address: server.url, server };
    },
    async close() {
      await (await cluster)?.close();
      if (folder) rmSync(folder, { recursive: true, force: true });
    },
  };
}
