import { Panic } from "../../option/mod.ts";
import { checkCount } from "../_core/check.ts";
import { printAs } from "../_core/print.ts";

/**
 * A place for a value that is written later. Reading it too early panics, where in Rust that is
 * undefined behaviour.
 *
 * @example
 * ```ts
 * import { assertEquals, assertThrows } from "@std/assert";
 * import { Panic } from "@trackside/option";
 * import { MaybeUninit } from "@trackside/std/rustic";
 *
 * const port = MaybeUninit.uninit<number>();
 * assertThrows(() => port.assumeInit(), Panic);
 * port.write(80);
 * assertEquals(port.assumeInit(), 80);
 * ```
 */
export class MaybeUninit<T> {
  private held: { readonly value: T } | undefined;

  static {
    printAs(
      this.prototype,
      ({ held }, show) => `MaybeUninit(${held ? show(held.value) : "<uninit>"})`,
    );
  }

  /** An empty place. */
  static uninit<T>(): MaybeUninit<T> {
    return new MaybeUninit();
  }

  /** `length` separate empty places. */
  static uninitArray<T>(length: number): MaybeUninit<T>[] {
    checkCount("make an array of MaybeUninit", "length", length);
    return Array.from({ length }, () => new MaybeUninit());
  }

  /** Stores `value`, over any earlier one, and gives it. */
  write(value: T): T {
    this.held = { value };
    return value;
  }

  /** Whether a value has been written. `undefined` counts. */
  isInitialized(): boolean {
    return this.held !== undefined;
  }

  /**
   * The value.
   *
   * @throws {Panic} If none has been written.
   */
  assumeInit(): T {
    if (this.held) return this.held.value;
    throw new Panic("Cannot read a MaybeUninit: it is uninitialized");
  }
}
