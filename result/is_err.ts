import { Cursor } from "./_core/iterator.ts";
import { KIND } from "./_core/kind.ts";
import { Failure } from "./_core/result.ts";
import { err } from "./err.ts";
import type { Err } from "./result.ts";

/**
 * An error class that extends this is its own failed result. See {@linkcode IsOk}.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { IsErr } from "@trackside/result";
 *
 * class ParseError extends IsErr {
 *   override readonly name = "ParseError";
 * }
 * assertEquals(new ParseError("no digits").unwrapOr(0), 0);
 * ```
 */
export class IsErr extends Error {
  static {
    Object.defineProperty(this.prototype, KIND, { value: "is-err" });
  }

  /** Marks a failure for the compiler. It does not exist at run time. */
  declare readonly "~kind": "is-err";

  /** Throws a `Panic` whose `cause` is this error. */
  unwrap(): never {
    return err<Error>(this).unwrap();
  }

  /** Like `unwrap`, with a message that starts the Panic's. */
  expect(message: string): never {
    return err<Error>(this).expect(message);
  }

  /** The fallback. */
  unwrapOr<D>(fallback: D): D {
    return fallback;
  }

  /** For `yield*` inside `Result.fn`, which returns an Err of this error. */
  [Symbol.iterator](): Iterator<Err<this>, never, unknown> {
    return new Cursor(new Failure(this), { ...this, message: this.message, cause: this.cause });
  }
}
