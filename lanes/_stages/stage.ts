// All that a stage knows of the engine.
//
// They talk through plain calls, never promises: `take` answers at once with an item, WAIT or DONE,
// and whatever answered WAIT wakes the run when it has news. So the same code serves `for...of` and
// `for await`, and only a lane that makes a promise pays for one.
//
// Hot paths ask `typeof item === "symbol"` before they compare an item with one of these: comparing
// values of mixed types is a call into the runtime.

import { quote } from "../_shared/show.ts";

/** Nothing yet: more input or a promise is needed first. */
export const WAIT: unique symbol = /* @__PURE__ */ Symbol("wait");

/** Nothing ever again. */
export const DONE: unique symbol = /* @__PURE__ */ Symbol("done");

/** Somewhere items come from. */
export interface Source {
  /** Gives an item, WAIT or DONE. Throws what ends the run. */
  take(): unknown;
  /** Gives up what is held and in flight. From then on `take` gives DONE. */
  close(reason: unknown): void;
}

/** What an option such as `batch` puts into a chain: a source that is filled from upstream. */
export interface Stage extends Source {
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

/** A call to `process`, as far as its signal goes. */
export interface Abortable {
  /** Aborts the signal, even if the call has finished. */
  abort(reason: unknown): void;
}

/**
 * What is left to do for an item when `process` has returned. `take` gives what `process` gave, one
 * output at a time, and throws what it threw.
 */
export interface Work extends Source, Abortable {
  /** Who is woken when there is news. */
  waiter: Waiter;
  readonly item: unknown;
  /** If true, it has nothing to give until it wakes its waiter. */
  readonly waiting: boolean;
  /** Whether all has been taken. */
  readonly finished: boolean;
}

/** A thrown value, boxed as it may be `undefined`. */
export interface Failure {
  readonly error: unknown;
}

/** A fault of the reader, not of an item, so `terminateOnError` does not apply to it. */
export class NotSyncError extends TypeError {
  constructor(lane: string | undefined) {
    const culprit = lane === undefined ? "its inputs are" : `lane ${quote(lane)} is`;
    super(`Cannot read the run with for...of: ${culprit} async (use for await or toArray())`);
  }
}

export function ignore(): void {}

/** The reason that a signal carries when its work is no longer needed. */
export function cancellation(why: string): DOMException {
  return new DOMException(why, "AbortError");
}

const cutOffs = /* @__PURE__ */ new WeakSet<object>();

/** The reason when a failure or `terminate()` ends the work, and not the consumer or a timeout. */
export function cutOff(why: string): DOMException {
  const reason = cancellation(why);
  cutOffs.add(reason);
  return reason;
}

export function isCutOff(reason: unknown): boolean {
  return cutOffs.has(Object(reason));
}
