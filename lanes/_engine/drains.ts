import type { Drain } from "../_stages/isolated.ts";

/** The side branches that were cut off from their chain, and are finishing what they were given. */
export class Drains {
  readonly #open = new Set<Drain>();

  get pending(): boolean {
    return this.#open.size > 0;
  }

  add(drain: Drain): void {
    this.#open.add(drain);
    drain.finished.then(() => this.#open.delete(drain));
  }

  abandon(reason: unknown): void {
    for (const drain of this.#open) drain.abandon(reason);
    this.#open.clear();
  }

  /** Gives a promise for each, those that are added meanwhile too. */
  *finished(): Generator<Promise<void>, void, unknown> {
    for (const drain of this.#open) yield drain.finished;
  }
}
