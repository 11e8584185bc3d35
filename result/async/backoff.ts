import { checkNumber } from "../_shared/check.ts";
import { DURATION } from "./_rules.ts";

/** How the waits of {@linkcode backoff} grow. */
export interface BackoffOptions {
  /** The first wait, in milliseconds. 100 by default. */
  readonly initial?: number | undefined;
  /** What each wait is multiplied by, at least 1. 2 by default. */
  readonly factor?: number | undefined;
  /** The longest wait, in milliseconds. No limit by default. */
  readonly max?: number | undefined;
  /** The share of each wait, from 0 to 1, that chance may take off. `true` is 1. 0 by default. */
  readonly jitter?: number | boolean | undefined;
}

/**
 * A `delay` for `retry` that grows with each attempt.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { backoff } from "@trackside/result";
 *
 * assertEquals([1, 2, 3, 4].map(backoff({ initial: 100, max: 500 })), [100, 200, 400, 500]);
 * ```
 *
 * @throws {RangeError} If an option is out of its range.
 */
export function backoff(options: BackoffOptions = {}): (attempt: number) => number {
  const { initial = 100, factor = 2, max = Infinity, jitter = 0 } = options;
  const share = typeof jitter === "boolean" ? Number(jitter) : jitter;
  const action = "call backoff";
  checkNumber(action, "initial", initial, DURATION);
  checkNumber(action, "factor", factor, ["finite and at least 1", (n) => n >= 1 && n < Infinity]);
  checkNumber(action, "max", max, ["at least 0", (n) => n >= 0]);
  checkNumber(action, "jitter", share, ["from 0 to 1", (n) => n >= 0 && n <= 1]);

  return (attempt) => {
    // The power overflows after a thousand attempts, and zero times that is not a number.
    const grown = initial && initial * factor ** (attempt - 1);
    return Math.min(grown, max, Number.MAX_SAFE_INTEGER) * (1 - share * Math.random());
  };
}
