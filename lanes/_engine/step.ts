import type { Process } from "../_define/definition.ts";
import { asResult, isDeferred } from "../_shapes.ts";
import type { ConcurrentLane } from "../_stages/concurrency.ts";
import { DONE, NotSyncError, WAIT, type Waiter, type Work } from "../_stages/stage.ts";
import { LaneError } from "../errors.ts";
import { SKIP } from "../skip.ts";
import { Call, type Caller } from "./call.ts";
import { Context, type ContextOwner } from "./context.ts";
import type { Host } from "./host.ts";
import type { ActiveLane, Ledger } from "./ledger.ts";

/** Where a step is in its chain. */
export interface Place {
  readonly waiter: Waiter;
  /** Whether it is given another item before the last has finished. */
  readonly concurrent: boolean;
  closeUpstream(): void;
}

/** One lane at one place in a chain: calls `process`, counts, and decides what a failure means. */
export class Step implements Caller, ConcurrentLane, ContextOwner {
  readonly lane: ActiveLane;
  readonly name: string;
  readonly ledger: Ledger;
  readonly host: Host;
  readonly context: Context;
  readonly terminate: () => void;
  /** Has the chain look at this step again. */
  readonly waiter: Waiter;
  /** The step after this one in its segment. */
  next: Step | undefined = undefined;
  /** The work that the last `run` left unfinished, when it gave WAIT. */
  work: Call;
  /** While that lasts, the nearest earlier step of its segment that has work too. */
  below: Step | undefined = undefined;
  closed = false;
  // Options come in many shapes, and so are slow to read.
  readonly isSubscriber: boolean;
  readonly timeout: number | undefined;
  readonly #unwraps: boolean;
  readonly #concurrent: boolean;
  readonly #stats: ActiveLane["stats"];
  /** `process`, if no option asks for more than calling it. */
  readonly #plain: Process | undefined;

  constructor(lane: ActiveLane, ledger: Ledger, host: Host, place: Place) {
    const { batch, payloads, unwrapResults } = lane.options;
    this.lane = lane;
    this.name = lane.name;
    this.ledger = ledger;
    this.host = host;
    this.waiter = place.waiter;
    this.isSubscriber = payloads !== undefined;
    this.timeout = lane.timeout;
    this.context = new Context(this);
    this.work = new Call(this);
    this.terminate = () => {
      if (this.closed) return;
      host.change(() => {
        place.closeUpstream();
        place.waiter.wake();
        ledger.notify({ type: "terminate", lane: lane.name });
      });
    };
    this.#unwraps = unwrapResults === true;
    this.#concurrent = place.concurrent;
    this.#stats = lane.stats;
    const special = batch || payloads || unwrapResults || lane.timeout || place.concurrent;
    this.#plain = special || ledger.observed ? undefined : lane.process;
  }

  run(item: unknown): unknown {
    const process = this.#plain;
    if (process === undefined) return this.#runWithOptions(item);
    this.#stats.in++;
    let output: unknown;
    try {
      output = process(item, this.context);
      if (isDeferred(output)) return this.#defer(item, output, this.context);
    } catch (cause) {
      return this.#fail(item, cause);
    }
    if (typeof output === "symbol" && output === SKIP || this.closed) return SKIP;
    this.#stats.out++;
    return output;
  }

  collect(work: Work): unknown {
    const { item } = work;
    let output: unknown;
    try {
      output = work.take();
    } catch (cause) {
      return this.#fail(item, cause);
    }
    if (typeof output === "symbol" && (output === WAIT || output === DONE)) return output;
    return this.#emit(item, output);
  }

  close(reason: unknown): void {
    this.closed = true;
    this.context.abort(reason);
  }

  failToClose(item: unknown, cause: unknown): void {
    this.#stats.failed++;
    this.host.failAtEnd(this.ledger.record(new LaneError({ lane: this.name, item, cause })));
  }

  #runWithOptions(item: unknown): unknown {
    const { options, process } = this.lane;
    const context = this.timeout || this.#concurrent ? new Context(this) : this.context;
    this.#stats.in += options.batch && Array.isArray(item) ? item.length : 1;
    if (this.ledger.observed) this.ledger.notify({ type: "item", lane: this.name, item });
    if (process === undefined) return this.#emit(item, item);
    let output: unknown;
    try {
      output = process(item, context);
      if (this.isSubscriber || isDeferred(output)) return this.#defer(item, output, context);
    } catch (cause) {
      return this.#fail(item, cause);
    }
    return this.#emit(item, output);
  }

  #defer(item: unknown, output: unknown, context: Context): typeof WAIT | typeof SKIP {
    if (this.#concurrent || this.work.closed) this.work = new Call(this);
    this.work.begin(item, output, context);
    if (!this.closed) return WAIT;
    this.work.close(this.context.signal.reason);
    return SKIP;
  }

  /** Turns something that `process` gave for `item` into an output, or SKIP. */
  #emit(item: unknown, output: unknown): unknown {
    if (this.#unwraps) output = this.#unwrap(item, output);
    if (typeof output === "symbol" && output === SKIP || this.closed) return SKIP;
    this.#stats.out++;
    return output;
  }

  #unwrap(item: unknown, output: unknown): unknown {
    const result = asResult(output);
    if (!result) return output;
    if (result.ok) return result.value;
    return this.#fail(item, result.error, result.history ?? [result.error]);
  }

  /** Records a failure, then throws it or, if the lane carries on, gives SKIP. */
  #fail(item: unknown, cause: unknown, history?: readonly unknown[]): typeof SKIP {
    if (this.closed) return SKIP;
    if (this.host.sync && cause instanceof NotSyncError) throw cause;
    this.#stats.failed++;
    // A failure that comes back through `goto` is on record already, under the lane at fault.
    const error = cause instanceof LaneError && this.ledger.errors.includes(cause)
      ? cause
      : this.ledger.record(new LaneError({ lane: this.name, item, cause, history }));
    if (this.lane.options.terminateOnError !== false) throw error;
    this.ledger.tolerate(error);
    return SKIP;
  }
}
