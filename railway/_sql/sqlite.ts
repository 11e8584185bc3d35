import { messageOf } from "../_core/text.ts";
import { quote } from "../_shared/show.ts";
import {
  type Database,
  type Dialect,
  type Operation,
  Refusal,
  type Row,
  type Step,
  type Trouble,
  type Value,
} from "./database.ts";
import { checkTables, createTables, type Tables } from "./schema.ts";
import { type Statement, statementsOf } from "./statements.ts";

interface Prepared {
  all(...values: Value[]): Record<string, Value | bigint>[];
  run(...values: Value[]): { changes: number | bigint };
}

/** What the store needs of an open SQLite database. */
export interface SqliteDatabase {
  /** Runs statements that give no rows. */
  exec(sql: string): unknown;
  /** Compiles a statement. */
  prepare(sql: string): unknown;
}

/** Where the database comes from. One that the store opened has a path, and is closed. */
interface Source {
  connect(): SqliteDatabase;
  close?(): void;
  readonly path?: string;
}

const DIALECT: Dialect = {
  key: "text",
  listedId: "id",
  among: (parameter) => `IN (SELECT value FROM json_each(${parameter}))`,
  within: (query) => `IN (${query})`,
  // A transaction that writes has the whole file to itself.
  lock: "",
  lockFree: "",
};

const NOW = "SELECT round((julianday('now') - 2440587.5) * 86400000) AS now";
/** The codes TOOBIG, CONSTRAINT and NOTADB. */
const NEVER_TAKEN = [18, 19, 26];
const BUSY_TIMEOUT = 5000;
// SQLite waits for a lock by blocking the thread. So the store waits this long at a time.
const BRIEF_TIMEOUT = 20;

/** A store's tables in SQLite. */
export class Sqlite implements Database {
  readonly locksRows = false;
  readonly #tables: Tables;
  readonly #statements: Record<string, Statement>;
  readonly #source: Source;
  readonly #prepared = new Map<string, { prepared: Prepared; parameters: string[] }>();
  #busyTimeout: number | undefined;
  #ready = false;

  constructor(tables: Tables, source: Source) {
    this.#tables = tables;
    this.#statements = statementsOf(tables, DIALECT);
    this.#source = source;
  }

  // deno-lint-ignore require-await -- so that a throw rejects
  async transact(operations: readonly Operation[], writes: boolean): Promise<Row[][]> {
    try {
      return this.#transact(operations, writes);
    } catch (cause) {
      // Some drivers cannot use a statement again after it has failed.
      this.#prepared.clear();
      const { path } = this.#source;
      const message = messageOf(cause);
      if (/no such table/.test(message)) this.#ready = false;
      if (this.#ready || path === undefined || !/not a database|unable to open/.test(message)) {
        throw cause;
      }
      throw new Refusal(`${message}: ${quote(path)}`, { cause });
    }
  }

  diagnose(error: unknown): Trouble {
    const message = messageOf(error);
    if (/is locked|within a transaction|inside a transaction/.test(message)) return "busy";
    // Each driver has its own name for SQLite's code.
    const { errcode, errno, rawCode } = Object(error);
    const isFinal = NEVER_TAKEN.includes((errcode ?? rawCode ?? errno) & 0xff);
    return isFinal || /too big|is not open|closed database/.test(message) ? "refused" : "unable";
  }

  close(): void {
    this.#source.close?.();
  }

  #transact(operations: readonly Operation[], writes: boolean): Row[][] {
    const database = this.#source.connect();
    this.#busyTimeout ??= Number(this.#value("PRAGMA busy_timeout")) || BUSY_TIMEOUT;
    database.exec(`PRAGMA busy_timeout = ${BRIEF_TIMEOUT}`);
    try {
      if (!this.#ready) this.#setUp(database);
      return this.#inTransaction(writes, () => this.#perform(operations));
    } finally {
      database.exec(`PRAGMA busy_timeout = ${this.#busyTimeout}`);
    }
  }

  #setUp(database: SqliteDatabase): void {
    // Checked first, since even the change of journal would alter a file that is then refused.
    const complete = this.#inTransaction(false, () => this.#check());
    database.exec("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON");
    if (!complete) {
      this.#inTransaction(true, () => {
        if (!this.#check()) database.exec(createTables(this.#tables, DIALECT));
      });
    }
    this.#ready = true;
  }

  #check(): boolean {
    const { schema } = this.#tables;
    const exists = "SELECT name FROM sqlite_master WHERE name = :name COLLATE NOCASE";
    const present = Object.values(this.#tables)
      .filter((name) => this.#query(exists, { name }).length > 0);
    const versions = present.includes(schema) ? this.#query(`SELECT * FROM "${schema}"`) : [];
    return checkTables(this.#tables, present, versions[0]?.["version"]);
  }

  #inTransaction<T>(writes: boolean, work: () => T): T {
    const database = this.#source.connect();
    database.exec(writes ? "BEGIN IMMEDIATE" : "BEGIN");
    try {
      const result = work();
      database.exec("COMMIT");
      return result;
    } catch (error) {
      try {
        database.exec("ROLLBACK");
      } catch {
        // After some errors, such as a full disk, SQLite has rolled back by itself.
      }
      throw error;
    }
  }

  #perform(operations: readonly Operation[]): Row[][] {
    const now = this.#value(NOW);
    const answers: Row[][] = [];
    for (const operation of operations) {
      let open = true;
      for (const step of operation) {
        const { sql, gives, gate } = this.#statements[step.statement]!;
        const rows: Row[] = !open
          ? []
          : gives
          ? this.#query(sql, step, now)
          : this.#change(sql, step, now);
        if (gate && rows.length === 0) open = false;
        answers.push(rows);
      }
    }
    return answers;
  }

  #bind(sql: string, given: Partial<Step>, now: Value): [Prepared, Value[]] {
    let known = this.#prepared.get(sql);
    if (!known) {
      // The drivers agree only on parameters that have no name.
      const parameters: string[] = [];
      const text = sql.replace(/:(\w+)/g, (_, name) => (parameters.push(name), "?"));
      // Every driver's statement has these methods, under types that do not agree.
      known = { prepared: this.#source.connect().prepare(text) as Prepared, parameters };
      this.#prepared.set(sql, known);
    }
    const values = known.parameters.map((name) => {
      const value = name === "now" ? now : given[name] ?? null;
      return typeof value === "object" && value !== null ? JSON.stringify(value) : value;
    });
    return [known.prepared, values];
  }

  #query(sql: string, given: Partial<Step> = {}, now: Value = null): Row[] {
    const [prepared, values] = this.#bind(sql, given, now);
    const rows = prepared.all(...values);
    for (const row of rows) {
      // A database may have been opened to give every integer as a bigint.
      for (const name in row) if (typeof row[name] === "bigint") row[name] = Number(row[name]);
    }
    return rows as Row[];
  }

  #change(sql: string, given: Step, now: Value): Row[] {
    const [prepared, values] = this.#bind(sql, given, now);
    return prepared.run(...values).changes > 0 ? [{}] : [];
  }

  #value(sql: string): Value {
    return Object.values(this.#query(sql)[0] ?? {})[0] ?? null;
  }
}
