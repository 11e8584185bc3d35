import { checkFunction } from "../../option/_shared/check.ts";
import { printAs } from "../_core/print.ts";
import { Slot } from "./_slot.ts";

/**
 * A value that is loaded on first use, once, also for concurrent callers. They share a failure too,
 * and the next call tries again.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AsyncLazy } from "@trackside/std/rustic";
 *
 * let loads = 0;
 * const config = new AsyncLazy(() => Promise.resolve(++loads));
 * assertEquals(await Promise.all([config.get(), config.get()]), [1, 1]);
 * ```
 */
export class AsyncLazy<T> {
  private readonly slot = new Slot<T>();
  // Dropped once the slot is full, to free what it captured.
  private make: (() => T | PromiseLike<T>) | undefined;

  static {
    printAs(this.prototype, (lazy, show) => `AsyncLazy(${lazy.slot.describe(show)})`);
  }

  /** Keeps `make` for the first `get`. */
  constructor(make: () => T | PromiseLike<T>) {
    checkFunction("make an AsyncLazy", "make", make);
    this.make = make;
  }

  /**
   * The value. If the initialiser asks for it before its first `await`, that rejects with a
   * `Panic`. After that it cannot be told from another caller, and would wait for itself.
   */
  async get(): Promise<T> {
    const value = await this.slot.fillAsync("an AsyncLazy", this.make!);
    this.make = undefined;
    return value;
  }

  /** Whether the value is there yet. */
  isInitialized(): boolean {
    return this.slot.held !== undefined;
  }
}
