import type { RailwayEvent } from "../options.ts";

/** Where a run stands. The last five are outcomes, and only `"failed"` of those can go on. */
export type RunStatus =
  | "queued"
  | "running"
  | "sleeping"
  | "waiting"
  | "completed"
  | "stopped"
  | "failed"
  | "undone"
  | "cancelled";

/** A run, as `get` and `list` show it. Its times are by the database's clock. */
export interface RunInfo {
  /** The id that `start` gave. */
  readonly id: string;
  /** The name of its railway. */
  readonly railway: string;
  /** The `version` of the railway that last saved it. */
  readonly version: number;
  /** Where it stands. A run that waits out a retry's delay is `"sleeping"`. */
  readonly status: RunStatus;
  /** The phase that it is at, or ended at. */
  readonly phase: string | undefined;
  /** When it was started. */
  readonly createdAt: Date;
  /** When it last moved. */
  readonly updatedAt: Date;
  /** When its sleep or retry delay ends, or its wait times out. */
  readonly wakeAt?: Date;
  /** Its outcome's report, if it is `"failed"`, `"undone"` or `"cancelled"`. */
  readonly report?: string;
}

/** The options of a runner's `list`. */
export interface ListOptions {
  /** Only the runs with this status. */
  status?: RunStatus | undefined;
  /** The most runs to give; 100 by default. */
  limit?: number | undefined;
  /** The id of the last run of the page before. */
  after?: string | undefined;
}

/** The options of a runner's `work`. */
export interface WorkOptions {
  /** The most runs at once; 10 by default. A run that sleeps or waits does not count. */
  concurrency?: number | undefined;
  /** Milliseconds between looks for what other processes have made due; 250 by default. */
  pollInterval?: number | undefined;
  /** How often a run may kill its process at one phase before it is failed; 3 by default. */
  maxCrashes?: number | undefined;
  /** Hears each phase start, end, retry and skip. What it throws is ignored. */
  onEvent?: ((event: RailwayEvent) => unknown) | undefined;
  /**
   * Hears of faults that the worker outlives: an outage, a lost lease, a record that it cannot read.
   * A run that fails is not one of them. By default they go to `console.error`.
   */
  onError?: ((error: unknown) => unknown) | undefined;
}

/** Works on one railway's runs, and keeps the process alive, until it is stopped. */
export interface RunnerWorker {
  /**
   * Starts no more phases, lets those in flight end, and hands their runs back for another worker.
   * After `timeout` milliseconds it aborts those phases, which will then run again.
   */
  stop(options?: { timeout?: number | undefined }): Promise<void>;
}
