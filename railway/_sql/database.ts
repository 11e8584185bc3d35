/** What both databases can bind and give back. A flag is 0 or 1. */
export type Value = string | number | null;

/** One row of an answer. */
export type Row = Record<string, Value>;

/** One of the named statements, with its parameters. An absent parameter is NULL. */
export interface Step {
  readonly statement: string;
  readonly [parameter: string]: Value | undefined | readonly string[];
}

/** Steps that take effect together. They end early at a gate that finds no row. */
export type Operation = readonly Step[];

/** What an error means for the operations that met it. */
export type Trouble =
  /** Someone else has a lock. Nothing was written, and it is worth trying again at once. */
  | "busy"
  /** The database will never take this. Nothing was written. */
  | "refused"
  /** The database cannot write for now, as on a full disk. Nothing was written. */
  | "unable"
  /** No answer came, so it may have been written. */
  | "unreachable";

/** A store's own reason not to go on, which no retry changes. */
export class Refusal extends Error {}

/** Where the two databases' SQL differs. */
export interface Dialect {
  /** The type of text that sorts by its bytes. */
  readonly key: string;
  /** A run's id, as the index by status holds it. */
  readonly listedId: string;
  /** Follows a column, to test that it is among the texts that a parameter lists. */
  among(parameter: string): string;
  /** Follows a column, to test that it is among the rows of a query, which runs once. */
  within(query: string): string;
  /** Follows a query, to lock its rows. */
  readonly lock: string;
  /** The same, but passing over rows that are locked. */
  readonly lockFree: string;
}

/** SQLite or Postgres, behind whichever driver. */
export interface Database {
  /** Whether a lock can be on one run, and not on them all. */
  readonly locksRows: boolean;
  /**
   * Performs the operations in one transaction, after making the tables if need be. Gives the rows
   * of each step in one flat list, with none for a step behind a closed gate. A step that only
   * changes rows gives one empty row if it changed any.
   */
  transact(operations: readonly Operation[], writes: boolean): Promise<Row[][]>;
  /** What an error of the driver means. */
  diagnose(error: unknown): Trouble;
  /** Closes what the store opened. */
  close(): void;
}
