import { checkFunction } from "../../option/_shared/check.ts";
import { printAs } from "../_core/print.ts";
import { OnceBase } from "./_once_base.ts";

/**
 * A value that is set once, by an initialiser that may be async.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AsyncOnce } from "@trackside/std/rustic";
 *
 * const token = new AsyncOnce<string>();
 * const tokens = ["a", "b"].map((text) => token.getOrInit(() => Promise.resolve(text)));
 * assertEquals(await Promise.all(tokens), ["a", "a"]);
 * ```
 */
export class AsyncOnce<T> extends OnceBase<T> {
  static {
    printAs(this.prototype, (once, show) => `AsyncOnce(${once.slot.describe(show)})`);
  }

  /**
   * The value, from `make` if it is not set. Concurrent callers share the first one's attempt; if
   * that fails they all reject, and it stays unset. Re-entry is as for `AsyncLazy.get`.
   */
  getOrInit(make: () => T | PromiseLike<T>): Promise<T> {
    checkFunction("initialise an AsyncOnce", "make", make);
    return this.slot.fillAsync("an AsyncOnce", make);
  }
}
