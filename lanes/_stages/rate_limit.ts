import type { RateLimiter } from "../options.ts";
import { DONE, type Failure, WAIT, type Waiter, type Work } from "./stage.ts";

/** The lane whose calls are limited. */
export interface LimitedLane {
  readonly waiter: Waiter;
  readonly host: { change(make: () => void): void };
  /** Calls `process` once. What that throws comes from the work's `take`. */
  attempt(item: unknown): Work;
}

/** A call that first waits for its turn, for `rateLimit`. Its `timeout` begins with the call. */
export class RateLimitedWork implements Work, Waiter {
  waiter: Waiter;
  readonly item: unknown;
  readonly #controller = new AbortController();
  #work: Work | undefined;
  /** What the work gave or threw when it was started. */
  #first: unknown = WAIT;
  #failure: Failure | undefined;
  #admitted = false;
  #closed: { reason: unknown } | undefined;

  constructor(lane: LimitedLane, limiter: RateLimiter, item: unknown) {
    this.waiter = lane.waiter;
    this.item = item;
    const proceed = (how: () => void): void => {
      this.#admitted = true;
      if (this.#closed) return;
      lane.host.change(() => {
        try {
          how();
        } catch (error) {
          this.#failure = { error };
        }
        this.wake();
      });
    };
    limiter.wait({ signal: this.#controller.signal }).then(
      () => proceed(() => this.#start(lane)),
      (error) => proceed(() => this.#failure = { error }),
    );
  }

  get waiting(): boolean {
    return !this.#admitted;
  }

  get finished(): boolean {
    if (this.#closed) return true;
    return this.#admitted && this.#first === WAIT && !this.#failure &&
      this.#work?.finished !== false;
  }

  take(): unknown {
    if (this.#closed) return DONE;
    if (!this.#admitted) return WAIT;
    const first = this.#first;
    const failure = this.#failure;
    this.#first = WAIT;
    this.#failure = undefined;
    if (failure) throw failure.error;
    if (first !== WAIT) return first;
    return this.#work ? this.#work.take() : DONE;
  }

  abort(reason: unknown): void {
    this.#work?.abort(reason);
  }

  wake(): void {
    this.waiter.wake();
  }

  close(reason: unknown): void {
    this.#closed = { reason };
    if (!this.#admitted) this.#controller.abort(reason);
    this.#work?.close(reason);
  }

  #start(lane: LimitedLane): void {
    const work = this.#work = lane.attempt(this.item);
    work.waiter = this;
    if (this.#closed) return work.close(this.#closed.reason);
    // A generator's body begins only when it is read, and that must be in this turn too.
    this.#first = work.take();
  }
}
