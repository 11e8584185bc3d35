/**
 * `Result.fromJSON` was given something that is no encoded Result. The message says what is wrong.
 *
 * @example
 * ```ts
 * import { assertInstanceOf } from "@std/assert";
 * import { DecodeError, Result } from "@trackside/result";
 *
 * assertInstanceOf(Result.fromJSON('{"ok":tr').unwrapErr(), DecodeError);
 * ```
 */
export class DecodeError extends Error {
  /** What tells this error from others. */
  override readonly name = "DecodeError";
}
