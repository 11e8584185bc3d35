import { asResult, isThenable } from "../_shapes.ts";
import { checkNumber } from "../_shared/check.ts";
import { startTimer } from "../_shared/wait.ts";
import type { LaneRetry } from "../options.ts";
import { SKIP } from "../skip.ts";
import { cancellation, DONE, ignore, NotSyncError, WAIT, type Waiter, type Work } from "./stage.ts";

/** Tries without a delay let timers run this often, so that an abort can end them. */
const TRIES_BETWEEN_PAUSES = 100;

/** The lane whose calls are tried again. */
export interface RetriedLane {
  readonly name: string;
  readonly waiter: Waiter;
  readonly host: { readonly sync: boolean };
  /** Whether an Err is a failure. */
  readonly unwraps: boolean;
  /** Makes one try. What it throws comes from the work's `take`. */
  attemptInTurn(item: unknown): Work;
  /** Says that a try which failed with this is made again. */
  forgive(error: unknown): void;
}

/** What retried work throws when it gives up: the last cause, and every try's, newest first. */
export class GivenUp {
  readonly cause: unknown;
  readonly history: readonly unknown[];

  constructor(cause: unknown, history: readonly unknown[]) {
    this.cause = cause;
    this.history = history;
  }
}

/** The tries at one item, for `retry`. To the engine they are one piece of work. */
export class RetriedWork implements Work, Waiter {
  waiter: Waiter;
  readonly item: unknown;
  waiting = false;
  finished = false;
  readonly #lane: RetriedLane;
  readonly #retry: LaneRetry;
  #work: Work | undefined;
  #attempt = 0;
  /** Oldest first. */
  #history: unknown[] = [];
  /** Whether an output or a failure has been passed on, which another try would repeat. */
  #committed = false;
  #givenUp: GivenUp | NotSyncError | undefined;
  #cancelTimer: (() => void) | undefined;
  #closed: { reason: unknown } | undefined;

  constructor(lane: RetriedLane, retry: LaneRetry, item: unknown) {
    this.waiter = lane.waiter;
    this.item = item;
    this.#lane = lane;
    this.#retry = retry;
  }

  take(): unknown {
    while (!this.finished) {
      if (this.waiting) return WAIT;
      const work = this.#work ?? this.#start();
      const givenUp = this.#givenUp;
      if (givenUp) {
        this.#givenUp = undefined;
        this.finished = work.finished;
        throw givenUp;
      }
      let output: unknown;
      try {
        output = work.take();
      } catch (error) {
        this.#failed(error, [error]);
        continue;
      }
      if (output === WAIT) return WAIT;
      const result = this.#lane.unwraps ? asResult(output) : undefined;
      if (result && !result.ok) {
        this.#failed(result.error, result.history ?? [result.error]);
        continue;
      }
      this.#committed ||= (result ? result.value : output) !== SKIP;
      this.finished = work.finished;
      return output;
    }
    return DONE;
  }

  abort(reason: unknown): void {
    this.#work?.abort(reason);
  }

  wake(): void {
    this.waiter.wake();
  }

  close(reason: unknown): void {
    this.#closed = { reason };
    this.finished = true;
    this.#cancelTimer?.();
    this.#work?.close(reason);
  }

  #start(): Work {
    this.#attempt++;
    const work = this.#work = this.#lane.attemptInTurn(this.item);
    work.waiter = this;
    if (this.#closed) work.close(this.#closed.reason);
    return work;
  }

  #failed(error: unknown, history: readonly unknown[]): void {
    for (let at = history.length - 1; at >= 0; at--) this.#history.push(history[at]);
    const { attempts, retryIf } = this.#retry;
    const isLast = this.#committed || this.#attempt >= attempts;
    if (isLast || this.#closed || error instanceof NotSyncError) return this.#giveUp(error);
    this.#blamingOptions(() => {
      const verdict = retryIf ? retryIf(error, this.#attempt) : true;
      if (!isThenable(verdict)) return this.#decide(verdict, error);
      // A `for...of` leaves it unheard.
      Promise.resolve(verdict).catch(ignore);
      this.#beginWait();
      verdict.then(
        (again) => this.#endWait(() => this.#decide(again, error)),
        (thrown) => this.#endWait(() => this.#blame(thrown)),
      );
    });
  }

  #decide(again: boolean, error: unknown): void {
    if (!again) return this.#giveUp(error);
    const { delay: given = 0 } = this.#retry;
    const delay = typeof given === "function" ? given(this.#attempt, error) : given;
    checkNumber("wait", "retry.delay", delay, ["a finite number", (ms) => ms < Infinity]);
    this.#work?.close(cancellation("The item is tried again"));
    if (this.#closed) return;
    this.#lane.forgive(error);
    if (delay > 0 || this.#attempt % TRIES_BETWEEN_PAUSES === 0 && !this.#lane.host.sync) {
      this.#beginWait();
      this.#cancelTimer = startTimer(Math.max(0, delay), () => this.#endWait(ignore));
    }
    this.#work = undefined;
  }

  #beginWait(): void {
    if (this.#lane.host.sync) throw new NotSyncError(this.#lane.name);
    this.waiting = true;
  }

  #endWait(next: () => void): void {
    if (this.#closed) return;
    this.waiting = false;
    this.#blamingOptions(next);
    this.wake();
  }

  /** What `retryIf` or `delay` throws fails the item, with its tries behind it in the history. */
  #blamingOptions(act: () => void): void {
    try {
      act();
    } catch (thrown) {
      this.#blame(thrown);
    }
  }

  #blame(thrown: unknown): void {
    this.#history.push(thrown);
    this.#giveUp(thrown);
  }

  #giveUp(cause: unknown): void {
    const isReaders = cause instanceof NotSyncError && this.#lane.host.sync;
    this.#givenUp = isReaders ? cause : new GivenUp(cause, this.#history.reverse());
    this.#history = [];
    this.#committed = true;
  }
}
