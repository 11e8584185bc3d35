import { checkFunction, misuse, outOfRange } from "../../option/_shared/check.ts";
import { none, type Option, some } from "../../option/mod.ts";
import { defineUnlisted, Hidden } from "../_core/hidden.ts";
import { printAs } from "../_core/print.ts";

/** The options of a `Box`. */
export interface BoxOptions<T> {
  /** Called once with the value, by the first method call that finds it expired. */
  readonly onExpire?: ((value: T) => unknown) | undefined;
  /** The clock, in milliseconds. The default is `Date.now`. */
  readonly now?: (() => number) | undefined;
}

/**
 * A value that expires some time after it is first read. There is no timer, so it never keeps a
 * process alive. Only the name is Rust's: JavaScript needs no heap pointer.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { none, some } from "@trackside/option";
 * import { Box } from "@trackside/std/rustic";
 *
 * let time = 0;
 * const token = new Box("secret", 1000, { now: () => time });
 * assertEquals(token.get(), some("secret"));
 * time = 1000;
 * assertEquals(token.get(), none());
 * ```
 */
export class Box<T> {
  private content: Option<T>;
  private readonly lifetime: number;
  private deadline: number | undefined;
  declare private readonly callbacks: Hidden<BoxOptions<T> & { readonly now: () => number }>;

  static {
    printAs(this.prototype, ({ content }, show) => `Box(${content.mapOr("<expired>", show)})`);
  }

  /**
   * A Box whose value lasts for `milliseconds` from the first `get`.
   *
   * @throws {RangeError} If `milliseconds` is negative or not a number.
   */
  constructor(value: T, milliseconds: number, options: BoxOptions<T> = {}) {
    if (typeof milliseconds !== "number" || !(milliseconds >= 0)) {
      throw outOfRange("make a Box", "milliseconds", "at least 0", milliseconds);
    }
    const { onExpire, now = () => Date.now() } = options;
    if (onExpire !== undefined) checkFunction("make a Box", "onExpire", onExpire);
    if (typeof now !== "function") throw misuse("make a Box", "now", "a function", now);
    this.content = some(value);
    this.lifetime = milliseconds;
    defineUnlisted(this, "callbacks", new Hidden({ onExpire, now }));
  }

  /** The value, or None once it has expired. The first call starts the clock. */
  get(): Option<T> {
    // One reading serves both, or a clock that ticks between two could fail the first `get`.
    const time = this.callbacks.get().now();
    this.deadline ??= time + this.lifetime;
    this.remainingAt(time);
    return this.content;
  }

  /** The milliseconds left: all of them before the first `get`, and 0 once it has expired. */
  remaining(): number {
    return this.remainingAt(this.callbacks.get().now());
  }

  /** Whether the time is up. It does not start the clock. */
  hasExpired(): boolean {
    return this.deadline !== undefined && this.remaining() === 0;
  }

  /** Also lets go of the value, once `time` is past the deadline. */
  private remainingAt(time: number): number {
    const { content, deadline, lifetime } = this;
    if (!content.some) return 0;
    if (deadline === undefined) return lifetime;
    // A clock can be set back, but there is never more left than there was to begin with.
    const left = Math.min(deadline - time, lifetime);
    if (left > 0) return left;
    this.content = none();
    this.callbacks.get().onExpire?.(content.value);
    return 0;
  }
}
