import { DONE, type Source, type Stage, WAIT } from "./stage.ts";

/**
 * A side branch, for `isolated`. Each item is fed to a chain of its own, whose output is dropped,
 * and goes on once that chain is ready for another. So the branch can batch or run items at once,
 * and a slow one holds back the main line instead of piling up items.
 */
export class IsolatedStage implements Stage {
  readonly #chain: Source;
  /** The item that the branch has yet to read. */
  #offered: unknown = WAIT;
  /** The item that has yet to go on. */
  #held: unknown = WAIT;
  #starved = false;
  #asked = false;
  #ended = false;

  constructor(build: (feed: Source) => Source, closeUpstream: (reason: unknown) => void) {
    this.#chain = build({
      take: () => {
        const item = this.#offered;
        this.#offered = WAIT;
        this.#starved = item === WAIT;
        return this.#starved && this.#ended ? DONE : item;
      },
      close: (reason) => {
        this.#offered = WAIT;
        if (this.#ended) return;
        this.#ended = true;
        closeUpstream(reason);
      },
    });
  }

  wants(): boolean {
    return this.#asked && this.#starved && !this.#ended;
  }

  put(item: unknown): void {
    this.#offered = this.#held = item;
    this.#starved = false;
  }

  end(): void {
    this.#ended = true;
  }

  take(): unknown {
    let state: unknown;
    do state = this.#chain.take(); while (state !== WAIT && state !== DONE);
    const item = this.#held;
    this.#asked = item === WAIT;
    if (this.#asked || state === WAIT && !this.#starved) return state;
    this.#held = WAIT;
    return item;
  }

  close(reason: unknown): void {
    this.#ended = true;
    this.#held = WAIT;
    this.#chain.close(reason);
  }
}
