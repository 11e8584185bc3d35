import type { BranchHost } from "../_stages/isolated.ts";
import type { Abortable, Waiter } from "../_stages/stage.ts";
import type { CleanUps } from "./clean_ups.ts";

/** What the parts of a chain need from the driver of their run. */
export interface Host extends Waiter, BranchHost {
  /** What the end of the run waits for. */
  readonly cleanUps: CleanUps;

  /** Makes a change, then wakes the run, which must not see the change half made. */
  change(make: () => void): void;
  /** Aborts a call that has ended the run, once the items before its failure are delivered. */
  abortAtEnd(call: Abortable): void;
  /** Reports a clean-up that failed. It is thrown at the end, unless something else is. */
  failAtEnd(error: unknown): void;
  /** Runs another lane on one value, as a part of this run. */
  detour(target: unknown, value: unknown, signal: () => AbortSignal): unknown;
}
