import type { Task } from "../_engine/call.ts";
import { Context } from "../_engine/context.ts";
import type { Step } from "../_engine/step.ts";
import { Queue } from "../_queue.ts";
import { SKIP } from "../skip.ts";
import { cancellation, DONE, type Failure, type Reservoir, WAIT } from "./stage.ts";

/** How many outputs one item's generator may make before any of them is taken. */
const RUN_AHEAD = 16;

/** One item, from when it is put until its last output is taken. */
interface Slot {
  readonly position: number;
  readonly outputs: unknown[];
  /** The work still going on. */
  task: Task | undefined;
  failure: Failure | undefined;
  /** Whether it is in the line of slots to take from. */
  inLine: boolean;
}

/** Runs a lane on several items at once, for `concurrency`. */
export class Pool implements Reservoir {
  readonly #step: Step;
  readonly #ordered: boolean;
  readonly #closeUpstream: (reason: unknown) => void;
  /** In order, every slot. Otherwise those that have something to give, as they came to have it. */
  #line = new Queue<Slot>();
  readonly #running = new Set<Slot>();
  #held = 0;
  #count = 0;
  #ended = false;

  constructor(step: Step, closeUpstream: (reason: unknown) => void) {
    this.#step = step;
    this.#ordered = step.lane.options.ordered !== false;
    this.#closeUpstream = closeUpstream;
  }

  wants(): boolean {
    const limit = this.#step.lane.concurrency();
    if (this.#ended || this.#running.size >= limit) return false;
    if (this.#held < limit) return true;
    // Finished items may pile up behind a slow item, but not in front of a slow consumer.
    const first = this.#line.first;
    return this.#ordered && this.#held <= 2 * limit &&
      first?.task !== undefined &&
      first.outputs.length === 0;
  }

  put(item: unknown): void {
    const step = this.#step;
    const position = this.#count++;
    const slot: Slot = {
      position,
      outputs: [],
      task: undefined,
      failure: undefined,
      inLine: false,
    };
    this.#held++;
    if (this.#ordered) this.#enqueue(slot);
    try {
      const output = step.runIn(new Context(step), item);
      if (output === WAIT) this.#watch(slot, step.task);
      else if (output !== SKIP) slot.outputs.push(output);
    } catch (error) {
      this.#fail(slot, error);
    }
    this.#advance(slot);
  }

  end(): void {
    this.#ended = true;
  }

  take(): unknown {
    while (!this.#step.closed) {
      const slot = this.#line.first;
      if (!slot) return this.#ended && this.#held === 0 ? DONE : WAIT;
      const { outputs } = slot;
      if (outputs.length === 0) {
        if (slot.failure) throw slot.failure.error;
        if (slot.task && this.#ordered) return WAIT;
        this.#dequeue(slot);
        continue;
      }
      const output = outputs.shift();
      // Out of order, generators take turns, so that an endless one starves no other.
      const spent = outputs.length === 0 && !slot.task && !slot.failure;
      if (spent || !this.#ordered && slot.task) this.#dequeue(slot);
      if (slot.task) this.#advance(slot);
      return output;
    }
    return DONE;
  }

  close(reason: unknown): void {
    this.#ended = true;
    this.#line = new Queue();
    this.#step.close(reason);
    for (const slot of this.#running) this.#cancel(slot, reason);
  }

  #watch(slot: Slot, task: Task): void {
    slot.task = task;
    this.#running.add(slot);
    const advance = (): void => {
      this.#advance(slot);
      this.#step.waiter.wake();
    };
    task.waiter = { wake: () => this.#step.host.change(advance) };
  }

  /** Collects what a slot's task has ready. */
  #advance(slot: Slot): void {
    try {
      while (slot.task && slot.outputs.length < RUN_AHEAD) {
        const output = slot.task.take();
        if (output === WAIT) break;
        if (output === DONE) {
          slot.task = undefined;
          this.#running.delete(slot);
        } else if (output !== SKIP) slot.outputs.push(output);
      }
    } catch (error) {
      this.#fail(slot, error);
    }
    if (!slot.inLine && (slot.outputs.length > 0 || !slot.task)) {
      this.#enqueue(slot);
    }
  }

  /** Stops reading and drops the work whose output would come after the failure. */
  #fail(failed: Slot, error: unknown): void {
    failed.failure = { error };
    this.#ended = true;
    const reason = cancellation("Another item has failed");
    for (const slot of this.#running) {
      if (!this.#ordered || slot.position >= failed.position) {
        this.#cancel(slot, reason);
      }
    }
    this.#closeUpstream(reason);
  }

  #cancel(slot: Slot, reason: unknown): void {
    const { task } = slot;
    slot.task = undefined;
    this.#running.delete(slot);
    task?.close(reason);
  }

  #enqueue(slot: Slot): void {
    slot.inLine = true;
    this.#line.push(slot);
  }

  #dequeue(slot: Slot): void {
    slot.inLine = false;
    this.#line.shift();
    if (!slot.task) this.#held--;
  }
}
