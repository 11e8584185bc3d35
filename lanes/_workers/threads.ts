import type { Body, ProcessContext } from "../_define/definition.ts";
import { Queue } from "../_queue.ts";
import type { RateLimiter } from "../options.ts";
import { type Order, Thread, type ThreadOptions } from "./thread.ts";

const MAX_BATCH = 512;
/**
 * Round trips, in milliseconds, under which batches grow and over which they shrink. A worker idles
 * between batches, and with every core busy that can be most of a millisecond.
 */
const QUICK = 12;
const SLOW = 48;

/** How the workers of a lane are set. */
export interface ThreadsOptions extends ThreadOptions {
  readonly count: number;
  readonly timeout: number | undefined;
  readonly rateLimit: RateLimiter | undefined;
}

/**
 * The workers of one lane in one run. Batches grow while round trips are quick, so cheap items
 * share the cost of a message, while slow or large ones travel alone and few are read ahead.
 */
export class Threads implements Body {
  // The clock starts when a worker gets the item, not while it queues or a worker starts.
  readonly keepsTime = true;
  // So too for a turn: items that had theirs and then queued would start all at once.
  readonly keepsRate = true;
  readonly #options: ThreadsOptions;
  readonly #count: number;
  readonly #timeout: number | undefined;
  /** Each worker that has not exited, with the size of its batch and when that was sent. */
  readonly #threads = new Map<Thread, { size: number; sentAt: number }>();
  /** The idle workers whose next item waits for its turn. */
  readonly #reserved = new Set<Thread>();
  readonly #handedBack = new Queue<Order>();
  readonly #waiting = new Queue<Order>();
  #batch = 1;
  #scheduled = false;
  #stopped = false;

  constructor(options: ThreadsOptions) {
    this.#options = options;
    this.#count = options.count;
    this.#timeout = options.timeout === Infinity ? undefined : options.timeout;
  }

  /** One batch at work and one waiting, for each worker. */
  readonly capacity = (): number => 2 * this.#count * this.#batch;

  readonly process = (item: unknown, context: ProcessContext): Promise<unknown> =>
    new Promise((resolve, reject) => {
      this.#waiting.push({ item, context, resolve, reject });
      if (this.#scheduled) return;
      this.#scheduled = true;
      queueMicrotask(() => {
        this.#scheduled = false;
        this.#dispatch();
      });
    });

  async start(): Promise<void> {
    if (this.#stopped) return;
    await Promise.all(Array.from({ length: this.#count }, () => this.#spawn().loaded));
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    const threads = [...this.#threads.keys()];
    for (const thread of threads) thread.stop();
    await Promise.all(threads.map(({ exited }) => exited));
  }

  #spawn(): Thread {
    const thread: Thread = new Thread(this.#options, (unstarted) => {
      for (const order of unstarted) this.#handedBack.push(order);
      if (thread.state === "idle") this.#adapt(thread);
      this.#dispatch();
    });
    this.#threads.set(thread, { size: 0, sentAt: 0 });
    thread.exited.then(() => this.#threads.delete(thread));
    return thread;
  }

  /** Starts a worker in place of a dead one. If it cannot load, an item fails, so retries end. */
  #replace(): void {
    const thread = this.#spawn();
    thread.loaded.then(() => this.#dispatch(), (error) => {
      thread.stop();
      this.#take(1)[0]?.reject(error);
    });
  }

  #adapt(thread: Thread): void {
    const trip = this.#threads.get(thread);
    if (!trip || this.#timeout !== undefined || this.#options.rateLimit) return;
    const elapsed = performance.now() - trip.sentAt;
    if (elapsed > SLOW) this.#batch = Math.ceil(this.#batch / 2);
    else if (elapsed < QUICK) {
      this.#batch = Math.min(MAX_BATCH, Math.max(this.#batch, 2 * trip.size));
    }
  }

  #take(size: number): Order[] {
    const orders: Order[] = [];
    while (orders.length < size) {
      const order = this.#handedBack.shift() ?? this.#waiting.shift();
      if (!order) break;
      if (order.context.aborted) order.reject(order.context.signal.reason);
      else orders.push(order);
    }
    return orders;
  }

  #isFree(thread: Thread): boolean {
    return thread.state === "idle" && !this.#reserved.has(thread);
  }

  #send(thread: Thread, orders: Order[]): void {
    const { rateLimit } = this.#options;
    // With a rate limit a batch is one item.
    const [order] = orders;
    if (!rateLimit || !order) return thread.send(orders, this.#timeout);
    this.#reserved.add(thread);
    rateLimit.wait({ signal: order.context.signal }).then(() => {
      if (thread.state === "idle") thread.send(orders, this.#timeout);
      else this.#handedBack.push(order);
    }, order.reject).then(() => {
      this.#reserved.delete(thread);
      this.#dispatch();
    });
  }

  #dispatch(): void {
    const backlog = (): number => this.#handedBack.size + this.#waiting.size;
    if (this.#stopped || backlog() === 0) return;
    const alive = [...this.#threads.keys()].filter(({ state }) => state !== "gone");
    const idle = alive.filter((thread) => this.#isFree(thread));
    idle.forEach((thread, index) => {
      while (this.#isFree(thread) && backlog() > 0) {
        const orders = this.#take(
          Math.min(this.#batch, Math.ceil(backlog() / (idle.length - index))),
        );
        this.#threads.set(thread, { size: orders.length, sentAt: performance.now() });
        if (orders.length > 0) this.#send(thread, orders);
      }
    });
    for (let count = alive.length; count < this.#count; count++) {
      this.#replace();
    }
  }
}
