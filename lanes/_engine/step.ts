import type { Process } from "../_define/definition.ts";
import { asResult, isDeferred } from "../_shapes.ts";
import { type Host, NotSyncError, WAIT, type Waiter } from "../_stages/stage.ts";
import { LaneError } from "../errors.ts";
import type { LaneStats } from "../run.ts";
import { SKIP } from "../skip.ts";
import { Task } from "./call.ts";
import { Context } from "./context.ts";
import type { ActiveLane, Session } from "./ledger.ts";

/** What a step can do to the chain around it. */
export interface Place {
  readonly waiter: Waiter;
  closeUpstream(): void;
}

/** One lane at one place in a chain: calls `process`, counts, and decides what a failure means. */
export class Step {
  readonly lane: ActiveLane;
  readonly session: Session;
  readonly host: Host;
  readonly context: Context;
  readonly terminate: () => void;
  /** Has the chain look at this step again. */
  readonly waiter: Waiter;
  /** The step after this one in its segment. */
  next: Step | undefined = undefined;
  /** The work that the last `run` left unfinished, when it gave WAIT. */
  task: Task;
  /** While that lasts, the nearest earlier step of its segment that has a task too. */
  below: Step | undefined = undefined;
  closed = false;
  /** Whether the lane is a subscriber. Options come in many shapes, and so are slow to read. */
  readonly isSource: boolean;
  readonly #unwraps: boolean;
  readonly #stats: { -readonly [K in keyof LaneStats]: number };
  /** `process`, if no option asks for more than calling it. */
  readonly #plain: Process | undefined;

  constructor(lane: ActiveLane, session: Session, host: Host, { waiter, closeUpstream }: Place) {
    this.lane = lane;
    this.session = session;
    this.host = host;
    this.waiter = waiter;
    this.context = new Context(this);
    this.task = new Task(this, this.context);
    this.terminate = () => {
      if (this.closed) return;
      host.change(() => {
        closeUpstream();
        waiter.wake();
        session.notify({ type: "terminate", lane: lane.name });
      });
    };
    this.#stats = lane.stats;
    const { batch, payloads, unwrapResults } = lane.options;
    this.isSource = payloads !== undefined;
    this.#unwraps = unwrapResults === true;
    const special = batch || payloads || unwrapResults || lane.timeout || session.observed;
    this.#plain = special ? undefined : lane.process;
  }

  /** Processes an item. Gives its one output, SKIP for none, or WAIT after setting `task`. */
  run(item: unknown): unknown {
    const process = this.#plain;
    if (process === undefined) {
      return this.runIn(this.lane.timeout ? new Context(this) : this.context, item);
    }
    this.#stats.in++;
    let output: unknown;
    try {
      output = process(item, this.context);
      if (isDeferred(output)) return this.#defer(item, output, this.context);
    } catch (cause) {
      return this.fail(item, cause);
    }
    if (typeof output === "symbol" && output === SKIP || this.closed) {
      return SKIP;
    }
    this.#stats.out++;
    return output;
  }

  /** The same as `run`, for any options, in a context that may be the item's own. */
  runIn(context: Context, item: unknown): unknown {
    const { name, options, process } = this.lane;
    this.#stats.in += options.batch && Array.isArray(item) ? item.length : 1;
    if (this.session.observed) {
      this.session.notify({ type: "item", lane: name, item });
    }
    if (process === undefined) return this.emit(item, item);
    let output: unknown;
    try {
      output = process(item, context);
      if (this.isSource || isDeferred(output)) {
        return this.#defer(item, output, context);
      }
    } catch (cause) {
      return this.fail(item, cause);
    }
    return this.emit(item, output);
  }

  /** Turns something that `process` gave for `item` into an output, or SKIP. */
  emit(item: unknown, output: unknown): unknown {
    if (this.#unwraps) output = this.#unwrap(item, output);
    if (typeof output === "symbol" && output === SKIP || this.closed) {
      return SKIP;
    }
    this.#stats.out++;
    return output;
  }

  /** Records a failure, then throws it or, if the lane carries on, gives SKIP. */
  fail(item: unknown, cause: unknown, history?: readonly unknown[]): typeof SKIP {
    if (this.closed) return SKIP;
    if (this.host.sync && cause instanceof NotSyncError) throw cause;
    this.#stats.failed++;
    // A failure that comes back through `goto` is on record already, under the lane at fault.
    const error = cause instanceof LaneError && this.session.errors.includes(cause)
      ? cause
      : this.session.record(new LaneError({ lane: this.lane.name, item, cause, history }));
    if (this.lane.options.terminateOnError !== false) throw error;
    this.session.tolerate(error);
    return SKIP;
  }

  close(reason: unknown): void {
    this.closed = true;
    this.context.abort(reason);
  }

  #unwrap(item: unknown, output: unknown): unknown {
    const result = asResult(output);
    if (!result) return output;
    if (result.ok) return result.value;
    return this.fail(item, result.error, result.history ?? [result.error]);
  }

  #defer(item: unknown, output: unknown, context: Context): typeof WAIT | typeof SKIP {
    if (context !== this.context) this.task = new Task(this, context);
    this.task.begin(item, output);
    if (!this.closed) return WAIT;
    this.task.close(this.context.signal.reason);
    return SKIP;
  }
}
