import type { Schema } from "./_define/schema.ts";
import type { CheckpointCodec } from "./checkpoint.ts";
import type { RailwayError } from "./error.ts";
import type { CheckpointStore } from "./store.ts";

/** A phase that has finished, and whose `undo` may yet be called with these values. */
export interface FinishedPhase {
  /** The name of the phase. */
  phase: string;
  /** What the phase was given. */
  input: unknown;
  /** What it passed on. For a fan-out, an array of the finished items' outputs, by index. */
  output: unknown;
}

/**
 * What `migrate` gives.
 *
 * @internal
 */
export interface Migrated {
  /** The phase to go on from. */
  phase: string;
  /** That phase's input. */
  value: unknown;
  /** Replaces what is kept for undo. Without it, that stays as it is. */
  finished?: readonly FinishedPhase[] | undefined;
}

/**
 * A class whose constructor is never called.
 *
 * @internal
 */
export type ErrorClass = abstract new (...args: never) => Error;

/** The options of a railway whose first phase takes a `T`. */
export interface RailwayOptions<T = unknown> {
  /** A Standard Schema for `run`'s input. Its output is the first phase's input. */
  schema?: Schema<unknown, T> | undefined;
  /** Goes into checkpoints; 1 by default. Raise it when old ones no longer fit the phases. */
  version?: number | undefined;
  /** Brings a checkpoint of another version to this one. `undefined` or a throw refuses it. */
  migrate?:
    | ((
      old: { version: number; phase: string; value: unknown; finished: FinishedPhase[] },
    ) => Migrated | undefined | PromiseLike<Migrated | undefined>)
    | undefined;
  /** Writes and reads the values of checkpoints that hold more than plain data. */
  codec?: CheckpointCodec | undefined;
  /** Brings stored errors back as instances: a list of classes, or a record by the error's name. */
  classes?: readonly ErrorClass[] | Readonly<Record<string, ErrorClass>> | undefined;
  /** Gets each failure before it goes into a checkpoint or a report, and gives what is written. */
  redact?: ((entry: unknown) => unknown) | undefined;
}

/** A phase's second argument. */
export interface PhaseContext {
  /** Aborts when the run's signal does, or when this attempt times out. */
  readonly signal: AbortSignal;
  /** Which try this is, from 1. It starts again when a run is resumed. */
  readonly attempt: number;
  /** The name of this phase: `"ship/3"` for an item, `"charge/undo"` for an undo. */
  readonly phase: string;
  /** The run's `id`, or a random one. With `phase`, it makes an idempotency key. */
  readonly runId: string;
}

/** The second argument of an `undo`, for a phase that took a `T`. */
export interface UndoContext<T = unknown> extends PhaseContext {
  /** What the phase was given. With a store, it is as it was then. */
  readonly input: T;
  /** The failure that turned the run back. */
  readonly error: unknown;
}

/** The second argument of a fan-out's function, for a phase that takes a `T`. */
export interface ItemContext<T = unknown> extends PhaseContext {
  /** The item's place among the items, from 0. */
  readonly index: number;
  /** The value that the items were taken from. */
  readonly input: T;
}

/** The second argument of an item's `undo`. */
export interface ItemUndoContext<T = unknown, Item = unknown>
  extends ItemContext<T>, UndoContext<T> {
  /** The item that is undone. */
  readonly item: Item;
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

/** The options of a phase that takes a `T`, can fail with an `E`, and passes on an `Output`. */
export interface PhaseOptions<T = unknown, E = unknown, Output = unknown, Undone = unknown> {
  /** Skips the phase when false; its input passes on. */
  when?: ((value: T) => boolean) | undefined;
  /** A Standard Schema that only checks the input: its defaults and conversions are not applied. */
  schema?: Schema | undefined;
  /** Milliseconds for each attempt. Then its signal aborts, and it fails even if it goes on. */
  timeout?: number | undefined;
  /** Tries the phase again, with a budget of its own. */
  retry?: PhaseRetry<E> | undefined;
  /** Reverses this phase if the run fails after it has finished. It fails as a phase does. */
  undo?: ((output: Output, context: UndoContext<T>) => Undone) | undefined;
  /** Whether this phase's failure undoes the earlier ones, as by default. If not, it can be resumed. */
  undoOnFailure?: boolean | ((error: E) => boolean) | undefined;
}

/** The options of a fan-out over a `T`, whose items each give an `Output` or fail with an `E`. */
export interface EachOptions<
  T = unknown,
  Item = unknown,
  E = unknown,
  Output = unknown,
  Undone = unknown,
> extends Pick<PhaseOptions<T, E>, "when" | "undoOnFailure"> {
  /** How many items run at once; 1 by default. */
  concurrency?: number | undefined;
  /** Milliseconds for each attempt of each item. */
  timeout?: number | undefined;
  /** Tries an item again. Each item has a budget of its own. */
  retry?: PhaseRetry<E> | undefined;
  /** Reverses one finished item. If the fan-out's function returns nothing, `output` is the item. */
  undo?: ((output: Output, context: ItemUndoContext<T, Item>) => Undone) | undefined;
}

/** The options of a wait for a message that is sent as a `Sent` and arrives as a `Message`. */
export interface WaitForOptions<T = unknown, Sent = unknown, Message = unknown>
  extends Pick<PhaseOptions<T, RailwayError>, "when" | "undoOnFailure"> {
  /** A Standard Schema for the message. Its output is what the value gains. */
  schema?: Schema<Sent, Message> | undefined;
  /** Milliseconds until the run fails with kind `"timeout"`. A restart does not reset them. */
  timeout?: number | undefined;
}

/**
 * What `onEvent` hears: for each phase either `"skip"`, or `"start"`, a `"retry"` after each failed
 * attempt but the last, and `"end"`. `duration` is in milliseconds: of the failed attempt for
 * `"retry"`, of the whole phase for `"end"`. Each item of a fan-out has events too, as the phase
 * `"ship/3"`. The events of an undo name what it reverses, and have `undo: true`.
 */
export type RailwayEvent =
  & {
    readonly railway: string;
    readonly runId: string;
    readonly phase: string;
    readonly undo?: true;
  }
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
export interface RailwayRunOptions<
  Until extends string | undefined = undefined,
  Messages = Record<never, never>,
> {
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
  /** The message, or a promise of it, for each `waitFor`. A SQL store can bring them instead. */
  messages?: Offers<Messages> | undefined;
}

/**
 * Any of the messages, each as it is or as a promise.
 *
 * @internal
 */
export type Offers<Messages> = {
  readonly [Name in keyof Messages]?: Messages[Name] | PromiseLike<Messages[Name]> | undefined;
};

/** The options of `resumeAll`. */
export interface ResumeAllOptions<Messages = Record<never, never>>
  extends Pick<RailwayRunOptions, "signal" | "onEvent"> {
  /** Where the runs are kept. */
  store: CheckpointStore;
  /** Gives the messages for the run with that id, as the option `messages` of `run` has them. */
  messages?: ((id: string) => Offers<Messages> | undefined) | undefined;
}
