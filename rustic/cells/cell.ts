import { printAs } from "../_core/print.ts";

/**
 * One value that can be shared and replaced.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Cell } from "@trackside/std/rustic";
 *
 * const hits = new Cell(0);
 * hits.update((n) => n + 1);
 * assertEquals(hits.replace(0), 1);
 * ```
 */
export class Cell<T> {
  private value: T;

  static {
    printAs(this.prototype, (cell, show) => `Cell(${show(cell.value)})`);
  }

  /** A Cell that holds `value`. */
  constructor(value: T) {
    this.value = value;
  }

  /** The value. */
  get(): T {
    return this.value;
  }

  /** Stores `value`. */
  set(value: T): void {
    this.value = value;
  }

  /** Stores `value`, and gives the old one. */
  replace(value: T): T {
    const old = this.value;
    this.value = value;
    return old;
  }

  /** Stores what `f` makes of the value, and gives that. */
  update(f: (value: T) => T): T {
    return this.value = f(this.value);
  }
}
