import { read } from "./_core/kind.ts";

/**
 * A bug: code unwrapped the side that a Result does not hold. Its `cause` is what was held.
 * `instanceof Panic` accepts the Panic of any Trackside module, in any copy of the library.
 *
 * @example
 * ```ts
 * import { assertEquals, assertThrows } from "@std/assert";
 * import { err, Panic } from "@trackside/result";
 *
 * const panic = assertThrows(() => err("offline").unwrap(), Panic);
 * assertEquals(panic.cause, "offline");
 * ```
 */
export class Panic extends Error {
  static {
    Object.assign(this.prototype, { name: "Panic", [Symbol.for("trackside.panic")]: true });
  }

  /** Checks the mark that every copy of Panic carries. A subclass is checked as usual. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === Panic
      ? !!read(value, Symbol.for("trackside.panic"))
      : super[Symbol.hasInstance](value);
  }
}
