/**
 * The work of a `Result.timeout` took too long. The message says how long it had.
 *
 * @example
 * ```ts
 * import { assertInstanceOf } from "@std/assert";
 * import { Result, TimedOutError } from "@trackside/result";
 *
 * const endless = Result.timeout(1, () => new Promise<never>(() => {}));
 * assertInstanceOf(await endless.unwrapErr(), TimedOutError);
 * ```
 */
export class TimedOutError extends Error {
  /** What tells this error from others. */
  override readonly name = "TimedOutError";
}
