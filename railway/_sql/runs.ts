import { withNotes } from "../_durable/turn.ts";
import { Commits, troubleOf } from "./commits.ts";
import { type Database, type Operation, Refusal, type Row, type Step } from "./database.ts";
import type { State, Stored } from "./rows.ts";
import { fromColumn } from "./text.ts";
import { Watch } from "./watch.ts";

/** The key under which a SQL store has its {@linkcode Runs}. */
export const RUNS: unique symbol = /* @__PURE__ */ Symbol.for("trackside.store-runs");

/** How many rows one query of a long listing reads. */
const PAGE = 1000;

/** The longest that holders need to renew their leases once the database is back. */
const RECOVERY = 2000;

/** One store's way to its tables. */
export class Runs {
  /** How many milliseconds a lease lasts. */
  readonly lease: number;
  /** How many milliseconds a caller waits for a lock, or with a finished phase for the database. */
  readonly patience: number;
  readonly watch: Watch;
  readonly #database: Database;
  // Apart, so that a read waits for neither the disk nor a lock.
  readonly #reads: Commits;
  readonly #writes: Commits;
  #troubledAt = -Infinity;
  #closing: Promise<void> | undefined;

  constructor(database: Database, lease: number) {
    this.lease = lease;
    this.patience = Math.max(lease, 10_000);
    this.#database = database;
    this.#reads = new Commits(database, false);
    this.#writes = new Commits(database, true);
    this.watch = new Watch((ids) =>
      this.unlessOutage(this.rows<State>({ statement: "look", ids }))
    );
  }

  get closed(): boolean {
    return this.#closing !== undefined;
  }

  /** Whether an expired lease means a dead holder. Just after an outage, a live one has one too. */
  get mayTakeOver(): boolean {
    return performance.now() - this.#troubledAt > RECOVERY;
  }

  /** Whether an error is for good, and no outage. */
  refuses(error: unknown): boolean {
    return troubleOf(this.#database, error) === "refused";
  }

  /** Follows `pending`, but gives `null` if an outage rejects it. */
  unlessOutage<T>(pending: Promise<T>): Promise<T | null> {
    return pending.catch((error) => this.refuses(error) ? Promise.reject(error) : null);
  }

  /** Performs steps that may write, and gives the rows of each. */
  write(operation: Operation, patience = this.patience): Promise<Row[][]> {
    return this.#perform(this.#writes, operation, patience);
  }

  /** Performs steps that only read, and gives the rows of each. */
  read(operation: Operation): Promise<Row[][]> {
    return this.#perform(this.#reads, operation, this.patience);
  }

  /** The rows of one statement that only reads. `T` names the columns that it selects. */
  async rows<T extends Row>(step: Step): Promise<T[]> {
    const [rows] = await this.read([step]);
    return rows as T[];
  }

  /** The rows of a statement that lists by id, a page at a time. */
  async *pages<T extends Row & { id: string }>(step: Step): AsyncGenerator<T[]> {
    for (let after: string | undefined = ""; after !== undefined;) {
      const page: T[] = await this.rows<T>({ ...step, after, count: PAGE });
      if (page.length > 0) yield page;
      after = page[PAGE - 1]?.id;
    }
  }

  /** The row of the run with that key. */
  async find(id: string): Promise<Stored | undefined> {
    return (await this.rows<Stored>({ statement: "read", id }))[0];
  }

  /** A run's record, with the items that have finished since it was saved. */
  async load(id: string): Promise<string | undefined> {
    // Items are read first. A save between the two then shows as a count that does not match.
    for (;;) {
      const [items = [], [row] = []] = await this.read([
        { statement: "readItems", id },
        { statement: "read", id },
      ]);
      if (!row) return undefined;
      if (row["items"] !== items.length) continue;
      const text = fromColumn(String(row["record"]));
      if (items.length === 0) return text;
      return withNotes(text, items.flatMap((item) => String(item["record"]).split("\n")));
    }
  }

  /** Lets what was already asked for end, and closes what the store opened. */
  close(): Promise<void> {
    return this.#closing ??= Promise.all([this.#reads.flushed, this.#writes.flushed])
      .then(() => this.#database.close());
  }

  async #perform(commits: Commits, operation: Operation, patience: number): Promise<Row[][]> {
    if (this.closed) throw new Refusal("the store is closed");
    try {
      return await commits.add(operation, patience);
    } catch (error) {
      if (!this.refuses(error)) this.#troubledAt = performance.now();
      throw error;
    }
  }
}
