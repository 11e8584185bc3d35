import type { Schema } from "./_define/schema.ts";
import type { CheckpointCodec } from "./checkpoint.ts";
import type { CheckpointStore } from "./store.ts";

/** The options of a railway whose first phase takes a `T`. */
export interface RailwayOptions<T = unknown> {
  /** A Standard Schema for `run`'s input. Its output is the first phase's input. */
  schema?: Schema<unknown, T> | undefined;
  /** Goes into checkpoints; 1 by default. Raise it when old ones no longer fit the phases. */
  version?: number | undefined;
  /** Brings a checkpoint of another version to this one. `undefined` or a throw refuses it. */
  migrate?:
    | ((old: { version: number; phase: string; value: unknown }) =>
      | { phase: string; value: unknown }
      | undefined
      | PromiseLike<{ phase: string; value: unknown } | undefined>)
    | undefined;
  /** Writes and reads the values of checkpoints that hold more than plain data. */
  codec?: CheckpointCodec | undefined;
}

/** A phase's second argument. */
export interface PhaseContext {
  /** Aborts when the run's signal does, or when this attempt times out. */
  readonly signal: AbortSignal;
  /** Which try this is, from 1. It starts again when a run is resumed. */
  readonly attempt: number;
  /** The name of this phase. */
  readonly phase: string;
  /** The run's `id`, or a random one. With `phase`, it makes an idempotency key. */
  readonly runId: string;
}

/** How a phase is tried again after it fails, throws or times out with an `E`. */
export interface PhaseRetry<E = unknown> {
  /** The most tries, the first included. */
  attempts: number;
  /** Milliseconds before the next try, or a function of the failed try's number and error. */
  delay?: number | ((attempt: number, error: E) => number) | undefined;
  /** Whether this error is worth another try. A throw arrives as a `RailwayError`'s `cause`. */
  retryIf?: ((error: E, attempt: number) => boolean | PromiseLike<boolean>) | undefined;
}

/** The options of a phase that takes a `T` and can fail with an `E`. */
export interface PhaseOptions<T = unknown, E = unknown> {
  /** Skips the phase when false; its input passes on. */
  when?: ((value: T) => boolean) | undefined;
  /** A Standard Schema that only checks the input: its defaults and conversions are not applied. */
  schema?: Schema | undefined;
  /** Milliseconds for each attempt. Then its signal aborts, and it fails even if it goes on. */
  timeout?: number | undefined;
  /** Tries the phase again, with a budget of its own. */
  retry?: PhaseRetry<E> | undefined;
}

/**
 * What `onEvent` hears: for each phase either `"skip"`, or `"start"`, a `"retry"` after each failed
 * attempt but the last, and `"end"`. `duration` is in milliseconds: of the failed attempt for
 * `"retry"`, of the whole phase for `"end"`.
 */
export type RailwayEvent =
  & { readonly railway: string; readonly runId: string; readonly phase: string }
  & (
    | { readonly type: "start"; readonly duration?: undefined }
    | { readonly type: "skip"; readonly duration?: undefined }
    | {
      readonly type: "retry";
      readonly attempt: number;
      readonly duration: number;
      readonly error: unknown;
      readonly delay: number;
    }
    | {
      readonly type: "end";
      readonly attempt: number;
      readonly duration: number;
      readonly status: "completed" | "stopped" | "failed";
      readonly error?: unknown;
    }
  );

/** The options of `run`, `runFrom` and `resume`. */
export interface RailwayRunOptions<Until extends string | undefined = undefined> {
  /** Fails the run with kind `"aborted"`, without waiting for the phase in flight. */
  signal?: AbortSignal | undefined;
  /** The last phase to run. A store records the run as unfinished, at the next one. */
  until?: Until;
  /** Hears each phase start, end, retry and skip. What it throws is ignored. */
  onEvent?: ((event: RailwayEvent) => unknown) | undefined;
  /** Saves the run before each phase, so that running the same `id` again continues it. */
  store?: CheckpointStore | undefined;
  /** The phases' `runId`, and the run's key in `store`, which cannot do without one. */
  id?: string | undefined;
}
