import { Panic } from "../../option/mod.ts";

/** A place that is filled at most once until it is emptied. Only `held` shows to test matchers. */
export class Slot<T> {
  /** Boxed, so that `undefined` is a value like any other. */
  held: { readonly value: T } | undefined;
  #running = false;
  #pending: Promise<T> | undefined;

  /** Whether an initialiser has started and not finished. */
  isBusy(): boolean {
    return this.#running || this.#pending !== undefined;
  }

  /** The value, from `make` if there is none yet. A throw leaves the slot empty. */
  fill(owner: string, make: () => T): T {
    this.held ??= { value: this.#run(owner, make) };
    return this.held.value;
  }

  /** As `fill`. Callers who arrive during an attempt share it, and share its failure. */
  async fillAsync(owner: string, make: () => T | PromiseLike<T>): Promise<T> {
    if (this.held) return this.held.value;
    if (this.#pending) return this.#pending;
    // Made anew, as two attempts must differ even if `make` gives one promise twice.
    const made = this.#run(owner, make);
    const attempt = this.#pending = Promise.resolve().then(() => made);
    try {
      const value = await attempt;
      // After `empty`, this attempt is no longer the slot's.
      if (this.#pending === attempt) this.held = { value };
      return value;
    } finally {
      if (this.#pending === attempt) this.#pending = undefined;
    }
  }

  /** Forgets the value, and any attempt that is under way. */
  empty(): void {
    this.held = this.#pending = undefined;
  }

  /** The value as text, for printing. */
  describe(show: (value: unknown) => string): string {
    return this.held ? show(this.held.value) : "<uninit>";
  }

  #run<R>(owner: string, make: () => R): R {
    if (this.#running) {
      throw new Panic(`Cannot initialise ${owner}: its initialiser re-entered it for the value`);
    }
    this.#running = true;
    try {
      return make();
    } finally {
      this.#running = false;
    }
  }
}
