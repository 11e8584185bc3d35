// The engine's parts talk through plain calls, never promises: `take` answers at once with an item,
// WAIT or DONE, and whatever answered WAIT wakes the run when it has news. So the same code serves
// `for...of` and `for await`, and only a lane that makes a promise pays for one.
//
// Hot paths ask `typeof item === "symbol"` before they compare an item with one of these: comparing
// values of mixed types is a call into the runtime.

import { show } from "../_text.ts";

/** Nothing yet: more input or a promise is needed first. */
export const WAIT: unique symbol = /* @__PURE__ */ Symbol("wait");

/** Nothing ever again. */
export const DONE: unique symbol = /* @__PURE__ */ Symbol("done");

/** Somewhere items come from. */
export interface Outlet {
  /** Gives an item, WAIT or DONE. Throws what ends the run. */
  take(): unknown;
  /** Gives up what is held and in flight. From then on `take` gives DONE. */
  close(reason: unknown): void;
}

/** An outlet that is filled from upstream, and so parts a chain into segments. */
export interface Reservoir extends Outlet {
  /** Whether upstream should be read now. All back-pressure comes from here. */
  wants(): boolean;
  put(item: unknown): void;
  /** Says that nothing more will be put. */
  end(): void;
}

/** Whoever was given WAIT. Not a closure: each run's new ones would undo the JIT's inlining. */
export interface Waiter {
  /** Says that the `take` is worth repeating. */
  wake(): void;
}

/** What the parts of a chain need from the run that they belong to. */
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

/** A thrown value, boxed as it may be `undefined`. */
export interface Failure {
  readonly error: unknown;
}

/** A fault of the reader, not of an item, so `terminateOnError` does not apply to it. */
export class NotSyncError extends TypeError {
  constructor(lane: string | undefined) {
    const culprit = lane === undefined ? "its inputs are" : `lane ${show(lane)} is`;
    super(`Cannot read the run with for...of: ${culprit} async (use for await or toArray())`);
  }
}

export function ignore(): void {}

/** The reason that a signal carries when its work is no longer needed. */
export function cancellation(why: string): DOMException {
  return new DOMException(why, "AbortError");
}
