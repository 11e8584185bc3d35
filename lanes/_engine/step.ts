import type { Process } from "../_define/definition.ts";
import { asResult, isDeferred } from "../_shapes.ts";
import type { ConcurrentLane } from "../_stages/concurrency.ts";
import { type LimitedLane, RateLimitedWork } from "../_stages/rate_limit.ts";
import { GivenUp, type RetriedLane, RetriedWork } from "../_stages/retry.ts";
import {
  type Abortable,
  DONE,
  NotSyncError,
  WAIT,
  type Waiter,
  type Work,
} from "../_stages/stage.ts";
import { LaneError } from "../errors.ts";
import type { LaneRetry } from "../options.ts";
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
export class Step implements Caller, ConcurrentLane, ContextOwner, LimitedLane, RetriedLane {
  readonly lane: ActiveLane;
  readonly name: string;
  readonly ledger: Ledger;
  readonly host: Host;
  /** The context of `init`, which is aborted with the lane. Each call has one of its own. */
  readonly context: Context;
  readonly terminate: () => void;
  /** Has the chain look at this step again. */
  readonly waiter: Waiter;
  /** The step after this one in its segment. */
  next: Step | undefined = undefined;
  /** The work that the last `run` left unfinished, when it gave WAIT. */
  work: Work;
  /** While that lasts, the nearest earlier step of its segment that has work too. */
  below: Step | undefined = undefined;
  closed = false;
  /** Also set while the step is closed, so that a plain call has one flag to look at. */
  contextSpent = false;
  // Options come in many shapes, and so are slow to read.
  readonly isSubscriber: boolean;
  readonly timeout: number | undefined;
  readonly unwraps: boolean;
  readonly #retry: LaneRetry | undefined;
  readonly #concurrent: boolean;
  readonly #declaresContext: boolean;
  readonly #stats: ActiveLane["stats"];
  /** `process`, if no option asks for more than calling it. */
  readonly #plain: Process | undefined;
  /** Serves one item after another, which spares each the cost of making one. */
  #call: Call;
  /** The context of the call that is under way, or else of the next. */
  #current: Context;

  constructor(lane: ActiveLane, ledger: Ledger, host: Host, place: Place) {
    const { batch, payloads, retry, unwrapResults } = lane.options;
    this.lane = lane;
    this.name = lane.name;
    this.ledger = ledger;
    this.host = host;
    this.waiter = place.waiter;
    this.isSubscriber = payloads !== undefined;
    this.timeout = lane.timeout;
    this.context = new Context(this);
    this.#declaresContext = lane.process?.length !== 1;
    this.#current = this.#renewContext();
    this.work = this.#call = new Call(this);
    this.terminate = () => {
      if (this.closed) return;
      host.change(() => {
        place.closeUpstream();
        place.waiter.wake();
        ledger.notify({ type: "terminate", lane: lane.name });
      });
    };
    this.unwraps = unwrapResults === true;
    this.#retry = retry;
    this.#concurrent = place.concurrent;
    this.#stats = lane.stats;
    const special = batch || payloads || unwrapResults || retry || lane.rateLimit;
    this.#plain = special || ledger.observed ? undefined : lane.process;
  }

  run(item: unknown): unknown {
    const process = this.#plain;
    if (process === undefined) return this.#runWithOptions(item);
    this.#stats.in++;
    // The same as `#process`, less what options ask for: that is a fifth of a sync lane's time.
    const context = this.#current;
    let output: unknown;
    try {
      output = process(item, context);
      if (isDeferred(output)) return this.#defer(item, output, context);
    } catch (cause) {
      this.#renewContext();
      return this.#fail(item, cause, context);
    }
    if (this.contextSpent) {
      if (this.closed) return SKIP;
      this.#renewContext();
    }
    if (typeof output === "symbol" && output === SKIP) return SKIP;
    this.#stats.out++;
    return output;
  }

  collect(work: Work): unknown {
    const { item } = work;
    let output: unknown;
    try {
      output = work.take();
    } catch (thrown) {
      this.#renewContext();
      if (thrown instanceof GivenUp) return this.#fail(item, thrown.cause, work, thrown.history);
      return this.#fail(item, thrown, work);
    }
    if (this.contextSpent && work.finished && !this.#concurrent) this.#renewContext();
    if (typeof output === "symbol" && (output === WAIT || output === DONE)) return output;
    return this.#emit(item, output, work);
  }

  attempt(item: unknown): Work {
    const call = new Call(this);
    // A try that takes rows out of its batch must not take them from the next try.
    const given = this.#retry && this.lane.options.batch && Array.isArray(item) ? [...item] : item;
    call.make(this.lane.process, given, this.#current);
    this.#renewContext();
    return call;
  }

  attemptInTurn(item: unknown): Work {
    const { rateLimit } = this.lane;
    if (!rateLimit) return this.attempt(item);
    if (this.host.sync) throw new NotSyncError(this.name);
    return new RateLimitedWork(this, rateLimit, item);
  }

  forgive(error: unknown): void {
    // A failure that came back through `goto` is on record already.
    if (error instanceof LaneError) this.ledger.strike(error);
  }

  close(reason: unknown): void {
    this.closed = this.contextSpent = true;
    this.context.abort(reason);
    this.#current.abort(reason);
  }

  failToClose(item: unknown, cause: unknown): void {
    this.#stats.failed++;
    this.host.failAtEnd(this.ledger.record(new LaneError({ lane: this.name, item, cause })));
  }

  #runWithOptions(item: unknown): unknown {
    const { options, process, rateLimit } = this.lane;
    this.#stats.in += options.batch && Array.isArray(item) ? item.length : 1;
    if (this.ledger.observed) this.ledger.notify({ type: "item", lane: this.name, item });
    if (this.closed) return SKIP;
    if (this.#retry) this.work = new RetriedWork(this, this.#retry, item);
    else if (rateLimit) this.work = this.attemptInTurn(item);
    else return process ? this.#process(process, item) : this.#emit(item, item, undefined);
    return WAIT;
  }

  #process(process: Process, item: unknown): unknown {
    const context = this.#current;
    let output: unknown;
    try {
      output = process(item, context);
      if (this.isSubscriber || isDeferred(output)) return this.#defer(item, output, context);
    } catch (cause) {
      this.#renewContext();
      return this.#fail(item, cause, context);
    }
    if (this.contextSpent) this.#renewContext();
    return this.#emit(item, output, context);
  }

  /**
   * Each call has a signal of its own. But a new context for each makes sync lanes half as slow
   * again, so a `process` that declares no parameter for it gets the same one until it is used.
   */
  #renewContext(): Context {
    this.contextSpent = this.#declaresContext || this.closed;
    return this.#current = new Context(this);
  }

  #defer(item: unknown, output: unknown, context: Context): typeof WAIT | typeof SKIP {
    if (this.#concurrent) this.#renewContext();
    if (this.#concurrent || this.#call.closed) this.work = this.#call = new Call(this);
    this.#call.begin(item, output, context);
    if (!this.closed) return WAIT;
    this.#call.close(this.context.signal.reason);
    return SKIP;
  }

  /** Turns something that `process` gave for `item` into an output, or SKIP. */
  #emit(item: unknown, output: unknown, call: Abortable | undefined): unknown {
    if (this.unwraps) output = this.#unwrap(item, output, call);
    if (typeof output === "symbol" && output === SKIP || this.closed) return SKIP;
    this.#stats.out++;
    return output;
  }

  #unwrap(item: unknown, output: unknown, call: Abortable | undefined): unknown {
    const result = asResult(output);
    if (!result) return output;
    if (result.ok) return result.value;
    return this.#fail(item, result.error, call, result.history ?? [result.error]);
  }

  /** Records a failure, then throws it or, if the lane carries on, gives SKIP. */
  #fail(
    item: unknown,
    cause: unknown,
    call: Abortable | undefined,
    history?: readonly unknown[],
  ): typeof SKIP {
    if (this.closed) return SKIP;
    if (this.host.sync && cause instanceof NotSyncError) throw cause;
    this.#stats.failed++;
    const error = this.#record(item, cause, history);
    if (this.lane.options.terminateOnError === false) {
      this.ledger.tolerate(error);
      return SKIP;
    }
    if (call) this.host.abortAtEnd(call);
    throw error;
  }

  #record(item: unknown, cause: unknown, history: readonly unknown[] | undefined): LaneError {
    if (!(cause instanceof LaneError && this.ledger.errors.includes(cause))) {
      return this.ledger.record(new LaneError({ lane: this.name, item, cause, history }));
    }
    // A failure that comes back through `goto` is on record already, under the lane at fault.
    if (!this.#retry || !history) return cause;
    const causesIn = (entry: unknown): readonly unknown[] =>
      entry instanceof LaneError ? entry.history ?? [entry.cause] : [entry];
    return Object.assign(cause, { history: history.flatMap(causesIn) });
  }
}
