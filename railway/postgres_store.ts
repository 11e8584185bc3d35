/**
 * A store for durable runs in Postgres, for instances that share a database. You bring the driver.
 *
 * @module
 */
import { misuse } from "./_shared/check.ts";
import { Postgres, type Query } from "./_sql/postgres.ts";
import { type SqlStore, sqlStore, type SqlStoreOptions } from "./_sql/store.ts";

export type { SqlStore, SqlStoreOptions };

/** What the store needs of a driver: `query` of `pg` and PGlite, or `unsafe` of the others. */
export type PostgresClient =
  | { query(sql: string, parameters: string[]): PromiseLike<{ rows: readonly unknown[] }> }
  | { unsafe(sql: string, parameters: string[]): PromiseLike<readonly unknown[]> };

const ACTION = "make a Postgres store";

function queryOf(client: PostgresClient): Query {
  const methods = Object(client);
  if (typeof methods.unsafe === "function") return (sql, values) => methods.unsafe(sql, values);
  if (typeof methods.query !== "function") {
    // A connection string is not shown, since it may hold a password.
    const shown = typeof client === "string" ? "…" : client;
    throw misuse(ACTION, "client", "a pg pool, postgres.js, Bun.sql or PGlite", shown);
  }
  // A `pg` pool reports a lost idle connection as an event, which ends the process if it is unheard.
  if (methods.listenerCount?.("error") === 0) methods.on("error", () => {});
  return async (sql, values) => (await methods.query(sql, values)).rows;
}

/**
 * A store in Postgres, through a `pg` pool, postgres.js, `Bun.sql` or PGlite. It makes its tables on
 * first use. No statement depends on a session, so it works behind a pooler. The client stays
 * yours: `close()` does not end it.
 *
 * @example
 * ```ts
 * import { railway } from "@trackside/railway";
 * import { type PostgresClient, postgresStore } from "@trackside/railway/postgres-store";
 *
 * const welcome = railway<string>("welcome").phase("mail", (to) => `sent to ${to}`);
 *
 * // Give it `new pg.Pool()`, `postgres()`, `Bun.sql` or `new PGlite()`.
 * export function welcomer(client: PostgresClient) {
 *   const store = postgresStore(client);
 *   return (user: string) => welcome.run(user, { store, id: `welcome/${user}` });
 * }
 * ```
 *
 * @throws {TypeError} If an argument is of the wrong type, or an option is unknown.
 * @throws {RangeError} If `table` or `lease` is not allowed.
 */
export function postgresStore(client: PostgresClient, options: SqlStoreOptions = {}): SqlStore {
  return sqlStore(ACTION, options, (tables) => new Postgres(tables, queryOf(client)));
}
