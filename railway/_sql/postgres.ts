import { checksum } from "../_core/checksum.ts";
import type { Database, Dialect, Operation, Row, Step, Trouble } from "./database.ts";
import { checkTables, createTables, type Tables } from "./schema.ts";
import { PARAMETERS, type Statement, statementsOf } from "./statements.ts";

/** Runs one statement, which gives rows as objects. */
export type Query = (sql: string, parameters: string[]) => PromiseLike<readonly object[]>;

const DIALECT: Dialect = {
  key: 'text COLLATE "C"',
  // With the bare column, a plan made for an empty table scans that whole index to find one id.
  listedId: "(id || '')",
  among: (parameter) => `= ANY (${parameter})`,
  within: (query) => `= ANY (ARRAY(${query}))`,
  lock: "FOR UPDATE",
  lockFree: "FOR UPDATE SKIP LOCKED",
};

function branch([name, { sql, gives, gate }]: [string, Statement]): string {
  const bound = sql.replace(/:(\w+)/g, (_, name) => name === "now" ? "now_ms" : `p."${name}"`);
  const perform = gives
    ? `WITH r AS (${bound}) SELECT coalesce(json_agg(r), '[]') INTO answer FROM r;`
    : `${bound}; IF FOUND THEN answer := '[{}]'; END IF;`;
  return `WHEN '${name}' THEN ${perform} ${gate ? "shut := answer = '[]';" : ""}`;
}

/**
 * The definition of a function that performs a list of steps. One call is one round trip and one
 * transaction on any driver, and the server keeps the plans, so a pooler has no state to lose.
 * The settings last for the call. They keep a plan that was made for an empty table good for a full
 * one, and keep one locked row from holding up the other runs of a commit.
 */
function definition(tables: Tables): string {
  const columns = Object.entries(PARAMETERS)
    .flatMap(([type, names]) => names.split(" ").map((name) => `"${name}" ${type}`))
    .concat("statement text", "follows integer");
  return `(steps json) RETURNS text LANGUAGE plpgsql
    SET enable_seqscan = off SET enable_bitmapscan = off SET enable_sort = off SET jit = off
    SET plan_cache_mode = force_generic_plan SET lock_timeout = '1s'
    AS $function$
    DECLARE
      now_ms bigint := floor(extract(epoch FROM clock_timestamp()) * 1000);
      p record;
      shut boolean := false;
      answer text;
      answers text[] := '{}';
    BEGIN
      IF current_setting('synchronous_commit') = 'off' THEN
        PERFORM set_config('synchronous_commit', 'on', true);
      END IF;
      FOR p IN SELECT * FROM json_to_recordset(steps) AS s(${columns.join(", ")})
      LOOP
        answer := '[]';
        shut := shut AND p.follows IS NOT NULL;
        IF NOT shut THEN
          CASE p.statement
            ${Object.entries(statementsOf(tables, DIALECT)).map(branch).join("\n")}
          END CASE;
        END IF;
        answers := answers || answer;
      END LOOP;
      RETURN '[' || array_to_string(answers, ',') || ']';
    END $function$`.replace(/\s+/g, " ");
}

/** Marks each step but an operation's first, since a shut gate skips only those. */
function markFollower(step: Step, index: number): Step {
  return index === 0 ? step : { follows: 1, ...step };
}

/** The SQLSTATE of an error that the server sent. Bun keeps it in `errno`. */
function stateOf(error: unknown): string {
  const { code, errno } = Object(error);
  return [code, errno].find((state) => /^(\d\w|P0|XX)\w{3}$/.test(state)) ?? "";
}

/** A store's tables in Postgres. */
export class Postgres implements Database {
  readonly locksRows = true;
  readonly #tables: Tables;
  readonly #query: Query;
  readonly #definition: string;
  /** Named after its text, so that two releases that share the tables each call their own. */
  readonly #function: string;
  #ready: Promise<void> | undefined;

  constructor(tables: Tables, query: Query) {
    this.#tables = tables;
    this.#query = async (sql, parameters) => {
      try {
        return await query(sql, parameters);
      } catch (error) {
        // When every address of a host refuses, Node's error has no message, but its first one has.
        throw error instanceof AggregateError && !error.message ? error.errors[0] ?? error : error;
      }
    };
    this.#definition = definition(tables);
    this.#function = `"${tables.runs}_do_${checksum(this.#definition)}"`;
  }

  async transact(operations: readonly Operation[]): Promise<Row[][]> {
    try {
      await (this.#ready ??= this.#setUp());
    } catch (error) {
      this.#ready = undefined;
      throw error;
    }
    const steps = JSON.stringify(operations.flatMap((operation) => operation.map(markFollower)));
    try {
      return await this.#json(`SELECT ${this.#function}($1::text::json)`, steps);
    } catch (error) {
      // A table or the function has been dropped.
      if (/^42(P01|883)/.test(stateOf(error))) this.#ready = undefined;
      throw error;
    }
  }

  diagnose(error: unknown): Trouble {
    const state = stateOf(error);
    if (/^(40001|40P01|55P03)/.test(state)) return "busy";
    // A `RangeError` is a record too long for a string.
    if (/^(22|23|54|P0)/.test(state) || error instanceof RangeError) return "refused";
    return /^$|^(08|57P|XX)/.test(state) ? "unreachable" : "unable";
  }

  close(): void {
    // The client is the user's.
  }

  /** Answers travel as JSON text, which no driver's type parsers or column transforms touch. */
  async #json<T>(sql: string, ...parameters: string[]): Promise<T> {
    const [row = {}] = await this.#query(sql, parameters);
    return JSON.parse(Object.values(row)[0]);
  }

  async #setUp(): Promise<void> {
    const tables = this.#tables;
    const names = Object.values(tables);
    // The schema table is looked for last. All are made at once, so if another was seen, it is too.
    const tests = names.map((name) => `to_regclass('"${name}"') IS NOT NULL`);
    const found = await this.#json<boolean[]>(
      `SELECT json_build_array(${tests}, to_regproc('${this.#function}') IS NOT NULL)::text`,
    );
    const present = names.filter((_, i) => found[i]);
    const versions = present.includes(tables.schema)
      ? await this.#json<Row[]>(
        `SELECT coalesce(json_agg(s), '[]')::text FROM "${tables.schema}" s`,
      )
      : [];
    const complete = checkTables(tables, present, versions[0]?.["version"]);
    if (complete && found.at(-1)) return;
    await this.#query(
      `DO $setup$ BEGIN
        PERFORM set_config('client_min_messages', 'warning', true);
        PERFORM pg_advisory_xact_lock(${parseInt(checksum(tables.runs), 16)});
        ${complete ? "" : createTables(tables, DIALECT)}
        BEGIN
          CREATE FUNCTION ${this.#function}${this.#definition};
        EXCEPTION WHEN duplicate_function THEN NULL;
        END;
      END $setup$`,
      [],
    );
  }
}
