import { isGenerator, isReadable, isThenable } from "../_shapes.ts";
import {
  DONE,
  type Failure,
  NotSyncError,
  type Outlet,
  WAIT,
  type Waiter,
} from "../_stages/stage.ts";
import { Clock } from "../_stages/timeout.ts";
import { show } from "../_text.ts";
import { LaneError } from "../errors.ts";
import { SKIP } from "../skip.ts";
import type { Context } from "./context.ts";
import { type CursorOwner, openCursor } from "./cursor.ts";
import type { Step } from "./step.ts";

/**
 * The work on an item that outlasts the call to `process`: a promise, a generator, or both. Items
 * that share a context come one at a time, and so share a task too.
 */
export class Task implements Outlet, CursorOwner {
  /** Who reads it. */
  waiter: Waiter;
  /** Whether all has been taken. */
  finished = true;
  readonly #step: Step;
  readonly #context: Context;
  readonly #clock: Clock | undefined;
  #item: unknown = undefined;
  #promise: Promise<unknown> | undefined = undefined;
  #cursor: Outlet | undefined = undefined;
  #output: unknown = undefined;
  #failure: Failure | undefined = undefined;
  #abandoned = false;

  constructor(step: Step, context: Context) {
    const { timeout } = step.lane;
    this.waiter = step.waiter;
    this.#step = step;
    this.#context = context;
    this.#clock = timeout ? new Clock(timeout, (error) => this.#timeOut(error)) : undefined;
  }

  /** Whether it has nothing to give until a promise settles. */
  get waiting(): boolean {
    return this.#promise !== undefined;
  }

  get lane(): string {
    return this.#step.lane.name;
  }

  /** Takes on what `process` returned for an item. */
  begin(item: unknown, output: unknown): void {
    this.#item = item;
    this.finished = false;
    if (!isThenable(output)) return this.#accept(output);
    this.#promise = Promise.resolve(output);
    this.#promise.then(this.#fulfil, this.#reject);
    if (this.#step.host.sync) {
      const error = new NotSyncError(this.lane);
      this.close(error);
      throw error;
    }
    this.#clock?.start();
  }

  /** Gives an output, WAIT, DONE or, for an output that was skipped or has failed, SKIP. */
  take(): unknown {
    return this.#cursor === undefined ? this.#collect() : this.#read(this.#cursor);
  }

  close(reason: unknown): void {
    if (this.#abandoned) return;
    this.#abandoned = true;
    this.#clock?.pause();
    // The context that a lane's items share is aborted with the lane.
    if (this.#context !== this.#step.context) this.#context.abort(reason);
    if (this.#promise) this.#step.host.waitBriefly(this.#promise);
    this.#cursor?.close(reason);
    this.#promise =
      this.#cursor =
      this.#failure =
      this.#output =
        undefined;
    this.finished = true;
  }

  wake(): void {
    this.#clock?.pause();
    this.waiter.wake();
  }

  failToClose(cause: unknown): void {
    const { lane, session, host } = this.#step;
    lane.stats.failed++;
    host.failAtEnd(session.record(new LaneError({ lane: lane.name, item: this.#item, cause })));
  }

  #accept(output: unknown): void {
    const { isSource, host } = this.#step;
    if (isSource ? output === SKIP : !isGenerator(output)) this.#output = output;
    else if (isReadable(output)) this.#cursor = openCursor(output, host, this);
    else throw new TypeError(`payloads must give an iterable or a stream, got ${show(output)}`);
  }

  readonly #fulfil = (value: unknown): void => {
    this.#promise = undefined;
    try {
      this.#accept(value);
    } catch (error) {
      return this.#reject(error);
    }
    if (!this.#abandoned) return this.wake();
    // A source that was opened too late must still be closed.
    this.#cursor?.close(undefined);
    this.#cursor = this.#output = undefined;
  };

  readonly #reject = (error: unknown): void => {
    if (this.#abandoned) return;
    this.#promise = undefined;
    this.#failure = { error };
    this.wake();
  };

  /** Gives what a promise gave, WAIT, DONE or SKIP. */
  #collect(): unknown {
    if (this.#promise !== undefined) return WAIT;
    if (this.#failure !== undefined) return this.#fail(this.#failure.error);
    if (this.finished) return DONE;
    const output = this.#step.emit(this.#item, this.#output);
    this.#finish();
    return output;
  }

  /** Gives a generator's next output, WAIT, DONE or SKIP. */
  #read(cursor: Outlet): unknown {
    let output: unknown;
    try {
      output = cursor.take();
    } catch (cause) {
      return this.#fail(cause);
    }
    if (typeof output === "symbol") {
      if (output === DONE) return this.#finish();
      if (output === WAIT) {
        this.#clock?.start();
        return WAIT;
      }
    }
    // A source has one input but many items, and each of those gets the whole `timeout`.
    if (this.#clock !== undefined && this.#step.isSource) this.#clock.reset();
    return this.#step.emit(this.#item, output);
  }

  #fail(cause: unknown): typeof DONE {
    const item = this.#item;
    this.#finish();
    this.#step.fail(item, cause);
    return DONE;
  }

  #finish(): typeof DONE {
    this.#cursor = this.#failure = this.#output = undefined;
    // A generator that is being closed may yet fail, and its item is then named.
    if (!this.#abandoned) this.#item = undefined;
    this.finished = true;
    return DONE;
  }

  #timeOut(error: unknown): void {
    this.close(error);
    this.#failure = { error };
    this.waiter.wake();
  }
}
