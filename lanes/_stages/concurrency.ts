import { Queue } from "../_queue.ts";
import { SKIP } from "../skip.ts";
import { cutOff, DONE, type Failure, type Stage, WAIT, type Waiter, type Work } from "./stage.ts";

/** How many outputs one item's generator may make before any of them is taken. */
const RUN_AHEAD = 16;

/** The lane that a concurrency stage gives its items to. */
export interface ConcurrentLane {
  /** Woken when there is an output to take, or room for an item. */
  readonly waiter: Waiter;
  readonly host: { change(make: () => void): void };
  readonly closed: boolean;
  /** The work that the last `run` left unfinished, when it gave WAIT. */
  readonly work: Work;

  /** Processes an item. Gives its one output, SKIP for none, or WAIT after setting `work`. */
  run(item: unknown): unknown;
  /** Gives the next output of some work, WAIT, DONE or, for one that is skipped or failed, SKIP. */
  collect(work: Work): unknown;
  close(reason: unknown): void;
}

/** How a concurrency stage is set. */
export interface ConcurrencyOptions {
  /** The items that may be in flight just now. */
  readonly limit: () => number;
  readonly ordered: boolean;
  readonly closeUpstream: (reason: unknown) => void;
}

/** One item, from when it is put until its last output is taken. */
interface Slot {
  readonly position: number;
  readonly outputs: unknown[];
  /** The work still going on. */
  work: Work | undefined;
  failure: Failure | undefined;
  /** Whether it is in the line of slots to take from. */
  inLine: boolean;
}

/** Runs a lane on several items at once, for `concurrency`. */
export class ConcurrencyStage implements Stage {
  readonly #lane: ConcurrentLane;
  readonly #limit: () => number;
  readonly #ordered: boolean;
  readonly #closeUpstream: (reason: unknown) => void;
  /** In order, every slot. Otherwise those that have something to give, as they came to have it. */
  #line = new Queue<Slot>();
  readonly #running = new Set<Slot>();
  #held = 0;
  #count = 0;
  #ended = false;

  constructor(lane: ConcurrentLane, { limit, ordered, closeUpstream }: ConcurrencyOptions) {
    this.#lane = lane;
    this.#limit = limit;
    this.#ordered = ordered;
    this.#closeUpstream = closeUpstream;
  }

  wants(): boolean {
    const limit = this.#limit();
    if (this.#ended || this.#running.size >= limit) return false;
    if (this.#held < limit) return true;
    // Finished items may pile up behind a slow item, but not in front of a slow consumer.
    const first = this.#line.first;
    return this.#ordered && this.#held <= 2 * limit &&
      first?.work !== undefined &&
      first.outputs.length === 0;
  }

  put(item: unknown): void {
    const position = this.#count++;
    const slot: Slot = {
      position,
      outputs: [],
      work: undefined,
      failure: undefined,
      inLine: false,
    };
    this.#held++;
    if (this.#ordered) this.#enqueue(slot);
    try {
      const output = this.#lane.run(item);
      if (output === WAIT) this.#watch(slot, this.#lane.work);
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
    while (!this.#lane.closed) {
      const slot = this.#line.first;
      if (!slot) return this.#ended && this.#held === 0 ? DONE : WAIT;
      const { outputs } = slot;
      if (outputs.length === 0) {
        if (slot.failure) throw slot.failure.error;
        if (slot.work && this.#ordered) return WAIT;
        this.#dequeue(slot);
        continue;
      }
      const output = outputs.shift();
      // Out of order, generators take turns, so that an endless one starves no other.
      const spent = outputs.length === 0 && !slot.work && !slot.failure;
      if (spent || !this.#ordered && slot.work) this.#dequeue(slot);
      if (slot.work) this.#advance(slot);
      return output;
    }
    return DONE;
  }

  close(reason: unknown): void {
    this.#ended = true;
    this.#line = new Queue();
    this.#lane.close(reason);
    for (const slot of this.#running) this.#cancel(slot, reason);
  }

  #watch(slot: Slot, work: Work): void {
    slot.work = work;
    this.#running.add(slot);
    const advance = (): void => {
      this.#advance(slot);
      this.#lane.waiter.wake();
    };
    work.waiter = { wake: () => this.#lane.host.change(advance) };
  }

  /** Collects what a slot's work has ready. */
  #advance(slot: Slot): void {
    try {
      for (let work; (work = slot.work) && !work.waiting && slot.outputs.length < RUN_AHEAD;) {
        const output = this.#lane.collect(work);
        if (output === WAIT) break;
        if (output !== DONE && output !== SKIP) slot.outputs.push(output);
        if (work.finished) {
          slot.work = undefined;
          this.#running.delete(slot);
        }
      }
    } catch (error) {
      this.#fail(slot, error);
    }
    if (!slot.inLine && (slot.outputs.length > 0 || !slot.work)) {
      this.#enqueue(slot);
    }
  }

  /** Stops reading and drops the work whose output would come after the failure. */
  #fail(failed: Slot, error: unknown): void {
    failed.failure = { error };
    this.#ended = true;
    const reason = cutOff("Another item has failed");
    for (const slot of this.#running) {
      if (!this.#ordered || slot.position >= failed.position) {
        this.#cancel(slot, reason);
      }
    }
    this.#closeUpstream(reason);
  }

  #cancel(slot: Slot, reason: unknown): void {
    const { work } = slot;
    slot.work = undefined;
    this.#running.delete(slot);
    work?.close(reason);
  }

  #enqueue(slot: Slot): void {
    slot.inLine = true;
    this.#line.push(slot);
  }

  #dequeue(slot: Slot): void {
    slot.inLine = false;
    this.#line.shift();
    if (!slot.work) this.#held--;
  }
}
