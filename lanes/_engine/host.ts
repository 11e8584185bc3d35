import type { Waiter } from "../_stages/stage.ts";

/** What the parts of a chain need from the driver of their run. */
export interface Host extends Waiter {
  /** Whether the run is read with `for...of`, and so cannot wait. */
  readonly sync: boolean;

  /** Makes a change, then wakes the run, which must not see the change half made. */
  change(make: () => void): void;
  /** Holds back the end of the run for a clean-up, which must not reject. */
  waitFor(cleanUp: Promise<unknown>): void;
  /** The same for aborted work, which may reject or never settle: it gets only a moment. */
  waitBriefly(work: Promise<unknown>): void;
  /** Reports a clean-up that failed. It is thrown at the end, unless something else is. */
  failAtEnd(error: unknown): void;
  /** Runs another lane on one value, as a part of this run. */
  detour(target: unknown, value: unknown, signal: () => AbortSignal): unknown;
}
