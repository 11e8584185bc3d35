import { DONE, type Stage, WAIT } from "./stage.ts";

/** Holds every item until the last has come, for `processAll`. */
export class ProcessAllStage implements Stage {
  #items: unknown[] = [];
  #taken = 0;
  #ended = false;

  wants(): boolean {
    return !this.#ended;
  }

  put(item: unknown): void {
    this.#items.push(item);
  }

  end(): void {
    this.#ended = true;
  }

  take(): unknown {
    if (!this.#ended) return WAIT;
    if (this.#taken >= this.#items.length) return DONE;
    const item = this.#items[this.#taken];
    this.#items[this.#taken++] = undefined;
    return item;
  }

  close(): void {
    this.#ended = true;
    this.#items = [];
  }
}
