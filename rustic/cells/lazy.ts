import { checkFunction } from "../../option/_shared/check.ts";
import { printAs } from "../_core/print.ts";
import { Slot } from "./_slot.ts";

/**
 * A value that is computed on first use, once. If that throws, the next call tries again.
 *
 * @example
 * ```ts
 * import { assert, assertFalse } from "@std/assert";
 * import { Lazy } from "@trackside/std/rustic";
 *
 * const pattern = new Lazy(() => new RegExp("^a+$"));
 * assertFalse(pattern.isInitialized());
 * assert(pattern.get().test("aa"));
 * ```
 */
export class Lazy<T> {
  private readonly slot = new Slot<T>();
  // Dropped once the slot is full, to free what it captured.
  private make: (() => T) | undefined;

  static {
    printAs(this.prototype, (lazy, show) => `Lazy(${lazy.slot.describe(show)})`);
  }

  /** Keeps `make` for the first `get`. */
  constructor(make: () => T) {
    checkFunction("make a Lazy", "make", make);
    this.make = make;
  }

  /**
   * The value.
   *
   * @throws {Panic} If called from its own initialiser.
   */
  get(): T {
    const value = this.slot.fill("a Lazy", this.make!);
    this.make = undefined;
    return value;
  }

  /** Whether the value is there yet. */
  isInitialized(): boolean {
    return this.slot.held !== undefined;
  }
}
