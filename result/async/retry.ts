import { checkFunction, checkNumber, misuse, outOfRange } from "../_shared/check.ts";
import { sleep } from "../_shared/wait.ts";
import { checkSignal } from "../_core/check.ts";
import { isThenable } from "../_core/kind.ts";
import { after, Failure, lift, pending, type Settled } from "../_core/result.ts";
import { COUNT, DURATION } from "./_rules.ts";
import { type AbortedBy, AbortedError } from "./aborted_error.ts";
import type { AsyncResult, Result } from "../result.ts";
import type { AwaitableResult, InferErr, InferOk, ResultLike } from "../result_like.ts";

/** What {@linkcode retry} tells the function that it tries. */
export interface RetryAttempt {
  /** Which attempt this is, counting from 1. */
  readonly attempt: number;
  /** The signal from the options, or one that never aborts. */
  readonly signal: AbortSignal;
}

/** How often and when {@linkcode retry} tries again. */
export interface RetryOptions<E = unknown> {
  /** The most attempts, the first included: a whole number from 1, or `Infinity`. */
  readonly attempts: number;
  /**
   * Milliseconds to wait after a failed attempt, or a function that gives them. A computed wait
   * below zero is zero.
   */
  readonly delay?: number | ((attempt: number, error: E) => number) | undefined;
  /** Whether this error is worth another attempt. By default every error is. */
  readonly retryIf?: ((error: E, attempt: number) => boolean | PromiseLike<boolean>) | undefined;
  /** Ends a wait at once, and stops further attempts, with an {@linkcode AbortedError}. */
  readonly signal?: AbortSignal | undefined;
}

/** How often {@linkcode retrySync} tries again. */
export interface RetrySyncOptions<E = unknown> {
  /** The most attempts, the first included: a whole number from 1, or `Infinity`. */
  readonly attempts: number;
  /** Whether this error is worth another attempt. By default every error is. */
  readonly retryIf?: ((error: E, attempt: number) => boolean) | undefined;
}

/**
 * Calls `f` again after each Err, up to `attempts` times. The last error is `.error`, and the
 * earlier ones follow in the history. A throw is not retried: it rejects the AsyncResult.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, ok, retry } from "@trackside/result";
 *
 * const flaky = retry(({ attempt }) => attempt < 3 ? err("busy") : ok(attempt), { attempts: 5 });
 * assertEquals(await flaky, ok(3));
 * ```
 *
 * @throws {RangeError} If `attempts` or `delay` is out of its range.
 */
export function retry<
  R extends AwaitableResult,
  Signal extends AbortSignal | undefined = undefined,
>(
  f: (attempt: RetryAttempt) => R,
  options: RetryOptions<InferErr<R>> & { readonly signal?: Signal },
): AsyncResult<InferOk<R>, InferErr<R> | AbortedBy<Signal>>;
export function retry(f: unknown, options: RetryOptions<never>): unknown {
  checkFunction("call retry", "f", f);
  const shouldRetry = policy("call retry", options);
  // Endless attempts with no timer between them would starve whatever is to abort them.
  const { delay = options.attempts === Infinity ? 0 : undefined } = options;
  if (delay !== undefined && typeof delay !== "function") {
    checkNumber("call retry", "delay", delay, DURATION);
  }
  const signal = options.signal ?? new AbortController().signal;
  checkSignal("call retry", signal);

  const run = async (): Promise<Settled> => {
    let failure: Failure | undefined;
    for (let attempt = 1; !signal.aborted; attempt++) {
      const result = lift(await f({ attempt, signal }), "call retry");
      if (result.ok) return result;
      failure = failure ? after(result, failure) : result;
      if (!await shouldRetry(result.error, attempt)) return failure;
      if (delay === undefined) continue;
      // The overload above has matched the callback to the errors of `f`.
      const wait = typeof delay === "function" ? delay(attempt, result.error as never) : delay;
      // An abort ends the wait, and the loop then says so.
      await sleep(checkedWait(wait, result.error), signal).catch(() => {});
    }
    const error = new AbortedError("The signal ended the attempts", { cause: signal.reason });
    return failure?.withError(error) ?? new Failure(error);
  };
  return pending(run());
}

/**
 * Like {@linkcode retry}, for a function that gives its Result at once. It never waits.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, retrySync } from "@trackside/result";
 *
 * const failure = retrySync(({ attempt }) => err(attempt), { attempts: 3 });
 * assertEquals(failure.isErr() && failure.history, [3, 2, 1]);
 * ```
 *
 * @throws {RangeError} If `attempts` is out of its range.
 */
export function retrySync<R extends ResultLike>(
  f: (attempt: Pick<RetryAttempt, "attempt">) => R,
  options: RetrySyncOptions<InferErr<R>>,
): Result<InferOk<R>, InferErr<R>>;
export function retrySync(f: unknown, options: RetrySyncOptions<never>): unknown {
  checkFunction("call retrySync", "f", f);
  const shouldRetry = policy("call retrySync", options);
  let failure: Failure | undefined;
  for (let attempt = 1;; attempt++) {
    const result = lift(f({ attempt }), "call retrySync");
    if (result.ok) return result;
    failure = failure ? after(result, failure) : result;
    const again = shouldRetry(result.error, attempt);
    if (isThenable(again)) throw misuse("call retrySync", "what retryIf gives", "a boolean", again);
    if (!again) return failure;
  }
}

/** Checks the options that both forms share, and gives the test for trying again. */
function policy(
  action: string,
  options: RetryOptions<never> | undefined,
): (error: unknown, attempt: number) => unknown {
  const attempts = options?.attempts;
  const retryIf: unknown = options?.retryIf ?? (() => true);
  checkNumber(action, "attempts", attempts, COUNT);
  checkFunction(action, "retryIf", retryIf);
  return (error, attempt) => attempt < attempts && retryIf(error, attempt);
}

/** A computed wait, which is below zero if the time to wait for has passed. */
function checkedWait(wait: unknown, error: unknown): number {
  if (typeof wait === "number" && wait < Infinity) return Math.max(wait, 0);
  const refuse = typeof wait === "number" ? outOfRange : misuse;
  throw Object.assign(refuse("call retry", "what delay gives", "a finite number", wait), {
    cause: error,
  });
}
