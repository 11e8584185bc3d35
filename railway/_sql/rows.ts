import type { STATUSES } from "./statements.ts";

/** Where a run stands. */
export type Status = (typeof STATUSES)[number];

/** What decides who may work on a run. A flag is 0 or 1. */
export type State = {
  readonly id: string;
  readonly long_id: string | null;
  readonly railway: string;
  readonly status: Status;
  /** Milliseconds until the lease ends or, with no lease, until a worker should take the run. */
  readonly due_in: number | null;
  /** The token of the last lease, which stays after it is given up. */
  readonly holder: string | null;
  readonly leased: number;
  /** The number of the holder's last write, so that a write which is sent twice lands once. */
  readonly revision: number;
  readonly cancelled: number;
  readonly halted: number;
  readonly crashes: number;
  /** Whether the run had its process to itself, so that a crash is its own. */
  readonly alone: number;
  /** How many messages it has been sent. */
  readonly messages: number;
};

/** A run's state with its record, and the number of item rows that go with that. */
export type Stored = State & { readonly record: string; readonly items: number };

/** What `get` and `list` read. Only a run that has failures comes with its record. */
export type Summary = Pick<State, "id" | "long_id" | "railway" | "status"> & {
  readonly version: number;
  readonly phase: string | null;
  readonly created_at: number;
  readonly updated_at: number;
  readonly wake_at: number | null;
  readonly record: string | null;
};
