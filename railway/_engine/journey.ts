import type { Finished, Item, Progress } from "../_checkpoint/progress.ts";
import { watch } from "../_shared/wait.ts";
import type { Run } from "./run.ts";

/** A run's record, as the engine writes it. Nothing here rejects: an outage sets `left`. */
export interface Journal {
  /** Why the engine must do no more: the run is parked or handed back, or a write has failed. */
  left: "parked" | "handed-back" | "unsaved" | undefined;
  /** Someone wishes the run cancelled. */
  readonly cancelled: boolean;
  /** The run is to be handed back as soon as nothing is in flight. */
  readonly stopping: boolean;
  /** Aborts with the run's own signal, and when the run is cancelled. */
  readonly interruption: AbortSignal | undefined;
  readonly pausesRetriesFrom: number;
  /** Whether the run's keeper has `message` and `pause`. Otherwise those are not called. */
  readonly waits: boolean;

  /**
   * Takes the run's phase and value for the saves to come, which later changes do not reach.
   *
   * @throws {TypeError} If the value cannot be stored.
   */
  snapshot(): void;
  /** A new copy of the value in the snapshot. */
  value(): unknown;
  /** A copy that shares nothing with `entry`. */
  copy(entry: Finished): Finished;
  /** The failure for a `TypeError` from encoding. `ran` names the task that gave the value. */
  unstorable(cause: unknown, ran?: string): unknown;

  /** Gives false if the write failed, or if a wish to cancel or that message came first. */
  save(
    status: "queued" | "running" | "completed" | "stopped" | "failed" | "undone",
    unlessMessage?: string,
  ): Promise<boolean>;
  /** Adds one change of the progress to the record: an item is done, undone or to be retried. */
  note(change: "item" | "undone" | "retry", index: number): Promise<void>;
  message(name: string): Promise<{ value: unknown } | undefined>;
  pause(status: "sleeping" | "waiting", wakeAt?: number, signal?: AbortSignal): Promise<void>;
  beforeTask(): void;
  mayRetry(error: unknown): boolean;
  givesUp(error: unknown): boolean | PromiseLike<boolean>;
}

/** What only some calls give a journey. */
export interface JourneyOptions {
  readonly journal?: Journal | undefined;
  readonly messages?: Readonly<Record<string, unknown>> | undefined;
  /** Nothing can be awaited, so items run one at a time. */
  readonly sync?: boolean;
  /** The call is `undo`: the run is to turn back, whatever it failed with. */
  readonly givingUp?: boolean | undefined;
}

/** One call's work on a run that is stored, or that can undo, fan out or wait. */
export interface Journey extends JourneyOptions {
  readonly run: Run;
  readonly progress: Progress;
  /** The caller's signal. The run's own may also be aborted by a wish to cancel. */
  readonly halt: AbortSignal | undefined;
  /** The items of each fan-out that ran in memory, where its input may change before an undo. */
  lists: Map<string, readonly unknown[]> | undefined;
  /** The outputs of this phase's tasks that could not be stored, for their undo. */
  unstored: Map<Item, unknown> | undefined;
  /** Set when a value could not be stored: whether the phase that gave it is to be undone. */
  unstorable: "undo" | "keep" | undefined;
  /** Trying the run again would not by itself mend its failure. */
  final: boolean;
}

/** Whether the run should stop going forward, because it has been cancelled. */
export function isCancelling({ journal, progress, halt }: Journey): boolean {
  return !!journal?.cancelled && !progress.undoing && !halt?.aborted;
}

/** What ends a pause. Nothing is in flight then, so a wish to cancel may end any but an undo's. */
export function pauseSignal({ journal, progress, halt }: Journey): AbortSignal | undefined {
  return journal && !progress.undoing ? journal.interruption : halt;
}

/** A signal that aborts with the first of two. `release` stops it from listening to them. */
export function either(
  one: AbortSignal | undefined,
  other: AbortSignal | undefined,
): { signal: AbortSignal | undefined; release(): void } {
  if (!one || !other) return { signal: one ?? other, release() {} };
  const controller = new AbortController();
  const watching = [one, other].map((signal) => {
    if (signal.aborted) controller.abort(signal.reason);
    return watch(signal, () => controller.abort(signal.reason));
  });
  return { signal: controller.signal, release: () => watching.forEach((unwatch) => unwatch()) };
}
