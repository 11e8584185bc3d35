import type { Checkpoint } from "./checkpoint.ts";
import type { RailwayError } from "./error.ts";

/**
 * What every outcome has.
 *
 * @internal
 */
export interface OutcomeBase {
  /** Marks the kind for the compiler. It does not exist at run time. */
  readonly "~kind": "outcome";
  /** The name of the railway. */
  readonly railway: string;
  /** The last phase entered, not counting skipped ones; `undefined` if there was none. */
  readonly phase: string | undefined;
  /** How long this call took, in milliseconds. */
  readonly duration: number;

  /**
   * Calls the handler for this status, with the value or the error, and gives what it returns.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { railway } from "@trackside/railway";
   *
   * const text = railway<number>("double").phase("times-two", (n) => n * 2).runSync(4).match({
   *   onCompleted: (n) => `got ${n}`,
   *   onStopped: () => "nothing to do",
   *   onFailed: (error) => error.message,
   * });
   *
   * assertEquals(text, "got 8");
   * ```
   */
  match<Self, A, B, C>(
    this: Self,
    handlers: {
      onCompleted: (value: Self extends { status: "completed"; value: infer T } ? T : never) => A;
      onStopped: (value: Self extends { status: "stopped"; value: infer S } ? S : never) => B;
      onFailed: (error: Self extends { status: "failed"; error: infer E } ? E : never) => C;
    },
  ): A | B | C;

  /**
   * Names the railway and the phase and, for a failure, gives the history with its causes. It never
   * throws, escapes control characters and cuts what is too long to read. `String(outcome)` is the
   * same. With `{ stack: true }`, each error that has a stack shows it.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { fail, railway } from "@trackside/railway";
   *
   * assertEquals(
   *   railway("checkout").phase("charge", () => fail("declined")).runSync().report(),
   *   'Railway "checkout" failed at phase "charge"\nCaused by:\n  1. declined',
   * );
   * ```
   */
  report(options?: { stack?: boolean | undefined }): string;
}

/** A run that went through its last phase. */
export interface CompletedOutcome<T> extends OutcomeBase {
  /** Tells the three outcomes apart. */
  readonly status: "completed";
  /** True for a completed and for a stopped run. */
  readonly ok: true;
  /** What the last phase passed on. */
  readonly value: T;
}

/** A run that a phase ended early with `stop`. */
export interface StoppedOutcome<S> extends OutcomeBase {
  /** Tells the three outcomes apart. */
  readonly status: "stopped";
  /** True for a completed and for a stopped run. */
  readonly ok: true;
  /** What was given to `stop`. */
  readonly value: S;
}

/** A run that failed. */
export interface FailedOutcome<E> extends OutcomeBase {
  /** Tells the three outcomes apart. */
  readonly status: "failed";
  /** False only for a failed run. */
  readonly ok: false;
  /** The failure that ended the run, or that started its undoing. */
  readonly error: E;
  /** The failure of every attempt, newest first, with those from before a `resume`. */
  readonly history: readonly unknown[];
  /** Where to resume; `undefined` if the run reached no phase, or is fully undone. */
  readonly checkpoint: Checkpoint | undefined;
  /** Only a run that has turned back has this: the phases and items undone, in that order. */
  readonly undone?: readonly string[];
}

/** How a run ended: with a value `T`, stopped with an `S`, or failed with an `E`. */
export type Outcome<T, S = unknown, E = RailwayError> =
  | CompletedOutcome<T>
  | StoppedOutcome<S>
  | FailedOutcome<E>;
