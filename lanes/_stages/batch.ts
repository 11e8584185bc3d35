import { DONE, type Stage, WAIT, type Waiter } from "./stage.ts";

/** Groups items for `batch`. It reads only while a batch is asked for. */
export class BatchStage implements Stage {
  readonly #size: number;
  readonly #maxWait: number;
  readonly #waiter: Waiter;
  #items: unknown[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  #asked = false;
  #due = false;
  #ended = false;

  constructor(size: number, maxWait: number, waiter: Waiter) {
    this.#size = size;
    this.#maxWait = maxWait;
    this.#waiter = waiter;
  }

  wants(): boolean {
    return this.#asked && !this.#due && !this.#ended;
  }

  put(item: unknown): void {
    const count = this.#items.push(item);
    if (count >= this.#size) this.#due = true;
    else if (count === 1 && this.#maxWait !== Infinity) {
      this.#timer = setTimeout(() => {
        this.#due = true;
        this.#waiter.wake();
      }, this.#maxWait);
    }
  }

  end(): void {
    this.#ended = true;
  }

  take(): unknown {
    this.#asked = !this.#due && !this.#ended;
    if (this.#asked) return WAIT;
    return this.#items.length > 0 ? this.#release() : DONE;
  }

  close(): void {
    this.#ended = true;
    this.#release();
  }

  #release(): unknown[] {
    const items = this.#items;
    if (this.#timer !== undefined) clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#items = [];
    this.#due = false;
    return items;
  }
}
