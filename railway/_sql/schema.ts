import { quote } from "../_shared/show.ts";
import { type Dialect, Refusal } from "./database.ts";

/** The version of the tables that this release makes and reads. */
export const SCHEMA_VERSION = 1;

/** A name that needs no escaping, and leaves room for our suffixes in Postgres's 63 bytes. */
export const TABLE_NAME = /^[A-Za-z_][A-Za-z0-9_]{0,47}$/;

/** The names of a store's tables, unquoted. */
export interface Tables {
  readonly runs: string;
  readonly items: string;
  readonly messages: string;
  readonly schema: string;
}

/** The tables of the store whose `table` option is `runs`. */
export function tablesOf(runs: string): Tables {
  return { runs, items: `${runs}_items`, messages: `${runs}_messages`, schema: `${runs}_schema` };
}

/** The statements that make whatever is missing. */
export function createTables(tables: Tables, { key, listedId }: Dialect): string {
  const { runs, items, messages, schema } = tables;
  // The record comes last, because SQLite reads through a long column to reach those after it.
  return `
    CREATE TABLE IF NOT EXISTS "${schema}" (version integer NOT NULL);
    INSERT INTO "${schema}" SELECT ${SCHEMA_VERSION} WHERE NOT EXISTS (SELECT 1 FROM "${schema}");
    CREATE TABLE IF NOT EXISTS "${runs}" (
      id ${key} NOT NULL PRIMARY KEY,
      long_id text,
      railway ${key} NOT NULL,
      version double precision NOT NULL,
      status ${key} NOT NULL,
      phase ${key},
      created_at bigint NOT NULL,
      updated_at bigint NOT NULL,
      wake_at bigint,
      due_at bigint,
      holder text,
      leased integer NOT NULL DEFAULT 0,
      revision integer NOT NULL DEFAULT 0,
      undoing integer NOT NULL DEFAULT 0,
      cancelled integer NOT NULL DEFAULT 0,
      halted integer NOT NULL DEFAULT 0,
      crashes integer NOT NULL DEFAULT 0,
      alone integer NOT NULL DEFAULT 0,
      messages integer NOT NULL DEFAULT 0,
      record text NOT NULL
    );
    CREATE INDEX IF NOT EXISTS "${runs}_by_due" ON "${runs}" (railway, due_at)
      WHERE due_at IS NOT NULL;
    CREATE INDEX IF NOT EXISTS "${runs}_by_status" ON "${runs}" (railway, status, ${listedId});
    CREATE INDEX IF NOT EXISTS "${runs}_by_phase" ON "${runs}" (phase, updated_at);
    CREATE INDEX IF NOT EXISTS "${runs}_by_age" ON "${runs}" (created_at);
    CREATE TABLE IF NOT EXISTS "${items}" (
      id ${key} NOT NULL, seq integer NOT NULL, record text NOT NULL, PRIMARY KEY (id, seq)
    );
    CREATE TABLE IF NOT EXISTS "${messages}" (
      id ${key} NOT NULL, name ${key} NOT NULL, record text NOT NULL, PRIMARY KEY (id, name)
    );`;
}

/**
 * Whether all the tables are there. Throws a `Refusal` if those that are there are not ours to use.
 * `version` is what the schema table holds, if there is one.
 */
export function checkTables(tables: Tables, present: readonly string[], version: unknown): boolean {
  const [first] = present;
  if (first === undefined) return false;
  if (!present.includes(tables.schema) || typeof version !== "number") {
    const advice = "give the store another table option";
    throw new Refusal(`table ${quote(first)} exists and is not a store's; ${advice}`);
  }
  if (version !== SCHEMA_VERSION) {
    const which = `${version > SCHEMA_VERSION ? "newer" : "unknown"} schema version ${version}`;
    throw new Refusal(
      `table ${quote(tables.runs)} has the ${which}, and this release reads ${SCHEMA_VERSION}`,
    );
  }
  return present.length === Object.keys(tables).length;
}
