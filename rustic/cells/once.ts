import { checkFunction } from "../../option/_shared/check.ts";
import { printAs } from "../_core/print.ts";
import { OnceBase } from "./_once_base.ts";

/**
 * A value that is set once.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Once } from "@trackside/std/rustic";
 *
 * const region = new Once<string>();
 * assertEquals(region.getOrInit(() => "eu"), "eu");
 * assertEquals(region.set("us").unwrapErr(), "us");
 * ```
 */
export class Once<T> extends OnceBase<T> {
  static {
    printAs(this.prototype, (once, show) => `Once(${once.slot.describe(show)})`);
  }

  /**
   * The value, from `make` if it is not set. If `make` throws, it stays unset.
   *
   * @throws {Panic} If called from `make`.
   */
  getOrInit(make: () => T): T {
    checkFunction("initialise a Once", "make", make);
    return this.slot.fill("a Once", make);
  }
}
