import type { Process } from "../_define/definition.ts";
import { isGenerator, isReadable, isThenable } from "../_shapes.ts";
import { show } from "../_shared/show.ts";
import {
  DONE,
  type Failure,
  NotSyncError,
  type Source,
  WAIT,
  type Waiter,
  type Work,
} from "../_stages/stage.ts";
import { Timeout } from "../_stages/timeout.ts";
import { SKIP } from "../skip.ts";
import type { Context } from "./context.ts";
import { type CursorOwner, openCursor } from "./cursor.ts";
import type { Host } from "./host.ts";

/** The step that made a call. */
export interface Caller {
  readonly name: string;
  readonly host: Host;
  readonly waiter: Waiter;
  readonly isSubscriber: boolean;
  readonly timeout: number | undefined;

  /** Reports that closing the generator of an item threw. */
  failToClose(item: unknown, cause: unknown): void;
}

/**
 * A call to `process` that gave a promise, a generator, or both. Once it has finished it can take
 * on another item, unless it was closed.
 */
export class Call implements Work, CursorOwner {
  waiter: Waiter;
  item: unknown = undefined;
  finished = true;
  closed = false;
  readonly #caller: Caller;
  readonly #timeout: Timeout | undefined;
  #context: Context | undefined = undefined;
  #promise: Promise<unknown> | undefined = undefined;
  #cursor: Source | undefined = undefined;
  #output: unknown = undefined;
  #failure: Failure | undefined = undefined;

  constructor(caller: Caller) {
    const { timeout } = caller;
    this.waiter = caller.waiter;
    this.#caller = caller;
    this.#timeout = timeout ? new Timeout(timeout, (error) => this.#timeOut(error)) : undefined;
  }

  get waiting(): boolean {
    return this.#promise !== undefined;
  }

  get lane(): string {
    return this.#caller.name;
  }

  /** Takes on what `process` returned for an item. */
  begin(item: unknown, output: unknown, context: Context): void {
    this.item = item;
    this.finished = false;
    this.#context = context;
    this.#timeout?.reset();
    if (!isThenable(output)) return this.#accept(output);
    this.#promise = Promise.resolve(output);
    this.#promise.then(this.#fulfil, this.#reject);
    if (this.#caller.host.sync) {
      const error = new NotSyncError(this.lane);
      this.close(error);
      throw error;
    }
    this.#timeout?.start();
  }

  /** Makes the call itself, so that even a plain output or a throw comes from `take`. */
  make(process: Process | undefined, item: unknown, context: Context): void {
    this.#context = context;
    try {
      if (process) return this.begin(item, process(item, context), context);
      this.#output = item;
    } catch (error) {
      this.#failure = { error };
    }
    this.item = item;
    this.finished = false;
  }

  take(): unknown {
    return this.#cursor === undefined ? this.#collect() : this.#read(this.#cursor);
  }

  close(reason: unknown): void {
    if (this.closed) return;
    this.closed = true;
    this.#timeout?.pause();
    // What a finished call gave, such as a Response, may still depend on its signal.
    if (!this.finished) this.abort(reason);
    if (this.#promise) this.#caller.host.cleanUps.waitBriefly(this.#promise);
    this.#cursor?.close(reason);
    this.#promise = undefined;
    this.#finish();
  }

  abort(reason: unknown): void {
    this.#context?.abort(reason);
  }

  wake(): void {
    this.#timeout?.pause();
    this.waiter.wake();
  }

  failToClose(cause: unknown): void {
    this.#caller.failToClose(this.item, cause);
  }

  #accept(output: unknown): void {
    const { isSubscriber, host } = this.#caller;
    if (isSubscriber ? output === SKIP : !isGenerator(output)) this.#output = output;
    else if (!isSubscriber || isReadable(output)) this.#cursor = openCursor(output, host, this);
    else throw new TypeError(`payloads must give an iterable or a stream, got ${show(output)}`);
  }

  readonly #fulfil = (value: unknown): void => {
    this.#promise = undefined;
    try {
      this.#accept(value);
    } catch (error) {
      return this.#reject(error);
    }
    if (!this.closed) return this.wake();
    // A source that was opened too late must still be closed.
    this.#cursor?.close(undefined);
    this.#cursor = this.#output = undefined;
  };

  readonly #reject = (error: unknown): void => {
    if (this.closed) return;
    this.#promise = undefined;
    this.#failure = { error };
    this.wake();
  };

  /** Gives what a promise gave, WAIT or DONE. */
  #collect(): unknown {
    if (this.#promise !== undefined) return WAIT;
    const failure = this.#failure;
    const output = this.finished ? DONE : this.#output;
    this.#finish();
    if (failure !== undefined) throw failure.error;
    return output;
  }

  /** Gives a generator's next output, WAIT or DONE. */
  #read(cursor: Source): unknown {
    let output: unknown;
    try {
      output = cursor.take();
    } catch (cause) {
      this.#finish();
      throw cause;
    }
    if (typeof output === "symbol") {
      if (output === DONE) return this.#finish();
      if (output === WAIT) {
        this.#timeout?.start();
        return WAIT;
      }
    }
    // A subscriber has one input but many items, and each of those gets the whole `timeout`.
    if (this.#timeout !== undefined && this.#caller.isSubscriber) this.#timeout.reset();
    return output;
  }

  #finish(): typeof DONE {
    this.#cursor = this.#failure = this.#output = undefined;
    // A generator that is being closed may yet fail, and its item is then named.
    if (!this.closed) this.item = undefined;
    this.finished = true;
    return DONE;
  }

  #timeOut(error: unknown): void {
    this.close(error);
    this.#failure = { error };
    this.waiter.wake();
  }
}
