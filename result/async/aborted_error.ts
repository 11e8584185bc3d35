/**
 * A signal ended a `retry`, a `Result.timeout` or a `Result.traverseAsync`. Its `cause` is the
 * signal's reason.
 *
 * @example
 * ```ts
 * import { assertInstanceOf } from "@std/assert";
 * import { AbortedError, ok, retry } from "@trackside/result";
 *
 * const stopped = retry(() => ok(1), { attempts: 3, signal: AbortSignal.abort() });
 * assertInstanceOf(await stopped.unwrapErr(), AbortedError);
 * ```
 */
export class AbortedError extends Error {
  /** What tells this error from others. */
  override readonly name = "AbortedError";
}

/**
 * The error that a `signal` option of this type adds.
 *
 * @internal
 */
export type AbortedBy<Signal> = Signal extends AbortSignal ? AbortedError : never;
