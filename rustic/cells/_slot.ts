import { Panic } from "../../option/mod.ts";
import { defineUnlisted, Hidden } from "../_core/hidden.ts";

/** The initialiser that is on the stack, and the attempt that is awaited. */
interface Work<T> {
  running: boolean;
  pending: Promise<T> | undefined;
}

/** A place that is filled at most once until it is emptied. Only `held` shows to test matchers. */
export class Slot<T> {
  /** Boxed, so that `undefined` is a value like any other. */
  held: { readonly value: T } | undefined;
  declare private readonly work: Hidden<Work<T>>;

  constructor() {
    defineUnlisted(this, "work", new Hidden({ running: false, pending: undefined }));
  }

  /** Whether an initialiser has started and not finished. */
  isBusy(): boolean {
    const { running, pending } = this.work.get();
    return running || pending !== undefined;
  }

  /** The value, from `make` if there is none yet. A throw leaves the slot empty. */
  fill(owner: string, make: () => T): T {
    return (this.held ??= { value: this.run(owner, make) }).value;
  }

  /** As `fill`. Callers who arrive during an attempt share it, and share its failure. */
  async fillAsync(owner: string, make: () => T | PromiseLike<T>): Promise<T> {
    if (this.held) return this.held.value;
    const work = this.work.get();
    if (work.pending) return work.pending;
    // Made anew, as two attempts must differ even if `make` gives one promise twice.
    const made = this.run(owner, make);
    const attempt = work.pending = Promise.resolve().then(() => made);
    try {
      const value = await attempt;
      // After `empty`, this attempt is no longer the slot's.
      if (work.pending === attempt) this.held = { value };
      return value;
    } finally {
      if (work.pending === attempt) work.pending = undefined;
    }
  }

  /** Forgets the value, and any attempt that is under way. */
  empty(): void {
    this.held = this.work.get().pending = undefined;
  }

  /** The value as text, for printing. */
  describe(show: (value: unknown) => string): string {
    return this.held ? show(this.held.value) : "<uninit>";
  }

  private run<R>(owner: string, make: () => R): R {
    const work = this.work.get();
    if (work.running) {
      throw new Panic(`Cannot initialise ${owner}: its initialiser re-entered it for the value`);
    }
    work.running = true;
    try {
      return make();
    } finally {
      work.running = false;
    }
  }
}
