import { Cursor } from "./_core/iterator.ts";
import { KIND } from "./_core/kind.ts";
import { Success } from "./_core/result.ts";

/**
 * A class that extends this is its own successful result: it needs no wrapper, and its fields are
 * read directly. It may have a field called `value`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { IsErr, IsOk, isOk } from "@trackside/result";
 *
 * class Parsed extends IsOk {
 *   digits = 3;
 * }
 * class ParseError extends IsErr {}
 *
 * const parse = (text: string) => /^\d{3}$/.test(text) ? new Parsed() : new ParseError(text);
 * const parsed = parse("123");
 * assertEquals(isOk(parsed) && parsed.digits, 3);
 * ```
 */
export class IsOk {
  static {
    Object.defineProperty(this.prototype, KIND, { value: "is-ok" });
  }

  /** Marks a success for the compiler. It does not exist at run time. */
  declare readonly "~kind": "is-ok";

  /** Itself. */
  unwrap(): this {
    return this;
  }

  /** Itself. The message is for the `IsErr` that it might have been. */
  expect(_message: string): this {
    return this;
  }

  /** Itself. The fallback is for the `IsErr` that it might have been. */
  unwrapOr(_fallback: unknown): this {
    return this;
  }

  /** For `yield*` inside `Result.fn`, which gives the object itself. */
  [Symbol.iterator](): Iterator<never, this, unknown> {
    return new Cursor(new Success(this), this);
  }
}
