import { DONE, isCutOff, type Source, type Stage, WAIT, type Waiter } from "./stage.ts";

/** A side branch that is finishing on its own. */
export interface Drain {
  /** Never rejects. */
  readonly finished: Promise<void>;
  /** Gives up what the branch holds and has in flight. */
  abandon(reason: unknown): void;
}

/** What a side branch needs of its run. */
export interface BranchHost {
  /** Whether the run is read with `for...of`, and so cannot wait. */
  readonly sync: boolean;

  /** Holds back the end of the run, unless the consumer breaks off or aborts. */
  waitForBranch(drain: Drain): void;
  /** Reports the failure of a branch that the main line no longer reads. */
  failBranch(error: unknown): void;
}

/** Where a side branch is in the main line. */
export interface BranchPlace {
  readonly host: BranchHost;
  readonly waiter: Waiter;
  closeUpstream(reason: unknown): void;
}

/**
 * A side branch, for `isolated`. Each item is fed to a chain of its own, whose output is dropped,
 * and goes on once that chain is ready for another. So the branch can batch or run items at once,
 * and a slow one holds back the main line instead of piling up items.
 *
 * Items that have gone on may thus still be in the branch. So when a later lane fails or calls
 * `terminate()`, the branch is drained, not dropped.
 */
export class IsolatedStage implements Stage, Waiter {
  readonly #chain: Source;
  readonly #place: BranchPlace;
  /** The item that the branch has yet to read. */
  #offered: unknown = WAIT;
  /** The item that has yet to go on. */
  #held: unknown = WAIT;
  #starved = false;
  #asked = false;
  #ended = false;
  #closed = false;
  #advancing = false;
  /** Whether the branch has ended, failed or been given up. */
  #over = false;
  /** Has a drain go on. */
  #resume: (() => void) | undefined;

  constructor(build: (feed: Source, waiter: Waiter) => Source, place: BranchPlace) {
    this.#place = place;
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
        place.closeUpstream(reason);
      },
    }, this);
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
    if (this.#closed) return DONE;
    const state = this.#advance();
    const item = this.#held;
    this.#asked = item === WAIT;
    if (this.#asked || state === WAIT && !this.#starved) return state;
    this.#held = WAIT;
    return item;
  }

  wake(): void {
    if (this.#resume) this.#resume();
    else this.#place.waiter.wake();
  }

  close(reason: unknown): void {
    if (this.#closed) return;
    this.#closed = this.#ended = true;
    this.#held = WAIT;
    // A `for...of` cannot wait for the branch to leave the call stack.
    const isStuck = this.#advancing && this.#place.host.sync;
    if (this.#over || isStuck || !isCutOff(reason)) return this.#giveUp(reason);
    const finished = this.#drain(reason);
    // A branch of sync lanes is over by now.
    if (this.#over) return;
    this.#place.host.waitForBranch({ finished, abandon: (reason) => this.#giveUp(reason) });
  }

  /** Runs the branch as far as it can go. Gives WAIT or DONE. */
  #advance(): unknown {
    let state: unknown;
    this.#advancing = true;
    try {
      do state = this.#chain.take(); while (state !== WAIT && state !== DONE);
    } finally {
      this.#advancing = false;
      this.#over ||= state !== WAIT;
    }
    return state;
  }

  async #drain(reason: unknown): Promise<void> {
    // A lane of the branch has cut it off, and is still on the call stack.
    if (this.#advancing) await Promise.resolve();
    try {
      while (!this.#over) {
        const news = new Promise<void>((resolve) => this.#resume = resolve);
        if (this.#advance() === WAIT) await news;
      }
    } catch (error) {
      this.#place.host.failBranch(error);
    }
    this.#giveUp(reason);
  }

  #giveUp(reason: unknown): void {
    this.#over = true;
    this.#chain.close(reason);
    this.#resume?.();
  }
}
