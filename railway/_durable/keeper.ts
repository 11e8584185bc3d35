// What the engine and the keeper of a run (a plain store, a leased SQL row, a BullMQ job) know of
// each other. The engine owns the record's text, and a keeper never looks inside it. A keeper owns
// who may work on the run, and when it is next due. `turn.ts` has the functions that keepers call.
import type { Ending } from "../_outcome/ending.ts";

/** What a keeper may index or show of the record that it is given. */
export interface RunState {
  /** `"queued"` is an unfinished run that the engine is letting go of, or has not begun. */
  readonly status:
    | "queued"
    | "running"
    | "completed"
    | "stopped"
    | "failed"
    | "undone"
    | "cancelled";
  /** The phase to run next, or the one that ended the run. */
  readonly phase: string | undefined;
  /** The run has turned back, for good. It takes no message and cannot be cancelled. */
  readonly undoing: boolean;
  /** The caller ended this turn, with `until` or its signal. No worker should take the run up. */
  readonly halted: boolean;
  /** Refuse this save if a wish to cancel is stored, after aborting `Keeper.cancelled`. */
  readonly unlessCancelled: boolean;
  /** Refuse this save if a message of this name is stored. It records that wait's timeout. */
  readonly unlessMessage: string | undefined;
}

/** Why a run has nothing to do for now. All that it needs to go on is already saved. */
export interface Pause {
  /** A retry's delay counts as `"sleeping"`. */
  readonly status: "sleeping" | "waiting";
  /** The phase that it stands at. For `"waiting"`, that is also the name of the message. */
  readonly phase: string;
  /** Whole milliseconds since 1970, by this process's clock. A wait may have no deadline. */
  readonly wakeAt: number | undefined;
}

/**
 * Keeps one run, for one turn. The engine makes one write at a time. A method that rejects is an
 * outage: the turn ends as `"unsaved"`, and no phase starts. A keeper that has lost its lease
 * rejects every write, and aborts the signal that it gave to the turn.
 */
export interface Keeper {
  /** The record, with its notes (see `withNotes`), or `undefined` if the run has none yet. */
  load(): Promise<string | undefined>;

  /**
   * Replaces the record and drops its notes, at once and durably. It gives `false`, and writes
   * nothing, if one of the state's `unless` conditions holds in the same transaction. The engine
   * then deals with what came first. The text is JSON with no NUL and no lone surrogate.
   */
  save(text: string, state: RunState): Promise<boolean | void>;

  /**
   * Adds short texts to the record's notes, in order and durably: one for each finished or undone
   * item of a fan-out. Without this method, the engine saves the whole record each time.
   */
  note?(notes: readonly string[]): Promise<void>;

  /** The stored message of that name, as `encodeMessage` wrote it. It must stay stored. */
  message?(name: string): Promise<string | undefined>;

  /**
   * Either parks the run and gives `"parked"`, which ends the turn, or waits here and gives
   * `"woken"`. Waking early is harmless: the engine looks again, and calls this again. A run must
   * not stay parked past a message or a wish to cancel, also one that came just before. A wait
   * must end when `signal` aborts, either way. Without this method, the engine waits by itself.
   */
  pause?(pause: Pause, signal: AbortSignal | undefined): Promise<"parked" | "woken">;

  /** A retry's delay of this many milliseconds or more is a pause, with its attempts saved. */
  readonly pausesRetriesFrom?: number;

  /** Aborts once a wish to cancel the run is stored. It may have aborted before the turn. */
  readonly cancelled?: AbortSignal;

  /**
   * Once this aborts, no phase, item or undo starts: the run is saved as `"queued"`, and the turn
   * ends as `"handed-back"`. If the turn's signal then aborts too, nothing is saved as failed.
   */
  readonly stopping?: AbortSignal;

  /** Leaves a record of a higher `version` alone, without showing it to `migrate`. */
  readonly leavesNewer?: boolean;

  /**
   * Called just before each attempt of a phase, item or undo, since a process can be paused between
   * a write and an attempt. If it aborts the turn's signal, the attempt is not made. It never throws.
   */
  beforeTask?(): void;

  /** Whether a phase's, item's or undo's own `retry` may follow this failure. By default it may. */
  mayRetry?(error: unknown): boolean;

  /**
   * Asked before a failure starts the undoing, and only then. On `false`, the run is saved as
   * failed and can go forward later, as a job with attempts left does. It is not asked about a
   * wait's timeout, an inner railway that was undone, or an output that cannot be stored.
   */
  givesUp?(error: unknown): boolean | PromiseLike<boolean>;
}

/** Why a record was not run. Another deployment may know the first three. */
export type Refusal = "newer" | "older" | "unknown-phase" | "other-railway" | "damaged";

/** How one stretch of work on a run ended. */
export type Turn =
  /**
   * The run went as far as it can. The record says so, unless the input was invalid or the signal
   * aborted before anything was saved. `final` marks a failure that trying the run again would not
   * mend by itself: an undo has started, here or in an inner railway, a wait timed out, or a value
   * cannot be stored.
   */
  | { readonly type: "ended"; readonly outcome: Ending; readonly final: boolean }
  /** The keeper rejected, so the record is as it was last saved. The outcome has failed. */
  | { readonly type: "unsaved"; readonly outcome: Ending }
  /** Nothing ran and nothing was written. The outcome has failed, and says why. */
  | { readonly type: "refused"; readonly outcome: Ending; readonly reason: Refusal }
  | { readonly type: "parked" }
  | { readonly type: "handed-back" };

/** A call of `run`, `runFrom`, `resume`, `resumeAll` or `undo` on a store that has leases. */
export interface LeasedCall {
  readonly id: string;
  readonly railway: string;
  readonly version: number;
  /** The caller's signal. It should also end a wait for the lease. */
  readonly signal: AbortSignal | undefined;
  /** `"undo"` wants the run itself, and not the failed outcome of whoever had it. */
  readonly purpose: "run" | "undo";
  /**
   * Works on the run. `lost` aborts when the lease is lost. This keeper must never park. Each call
   * starts afresh, so a keeper that finds it does not have the run can reject a save and try again.
   */
  take(keeper: Keeper, lost: AbortSignal): Promise<Turn & { outcome: Ending }>;
  /** The outcome in a record that another process ended, or `undefined` if it is unfinished. */
  outcomeIn(text: string): Promise<Ending | undefined>;
}

/** The keys of {@linkcode LeasingStore}'s methods. */
export const LEASE: unique symbol = /* @__PURE__ */ Symbol.for("trackside.store-lease");
export const INTERRUPTED: unique symbol = /* @__PURE__ */ Symbol.for("trackside.store-interrupted");

/** A `CheckpointStore` that keeps processes apart. The engine then calls nothing else to run. */
export interface LeasingStore {
  /**
   * Gets the id's lease, calls `take` and lets go; or waits for whoever has it, and gives their
   * outcome. A rejection fails the call with kind `"store"`, or `"aborted"` if its signal has
   * aborted. A `RailwayError` of kind `"bad-checkpoint"` is the call's error as it is.
   */
  [LEASE](call: LeasedCall): Promise<Ending>;
  /** The ids that `resumeAll` should look at, so that it need not load every record. */
  [INTERRUPTED]?(railway: string): Promise<string[]>;
}
