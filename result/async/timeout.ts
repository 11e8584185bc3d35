import { checkSignal } from "../_core/check.ts";
import { Failure, Pending } from "../_core/result.ts";
import { checkFunction, checkNumber } from "../_shared/check.ts";
import { checkOptions } from "../_shared/check_options.ts";
import { startTimer, watch } from "../_shared/wait.ts";
import type { AsyncResult } from "../result.ts";
import type { AwaitableResult, InferErr, InferOk } from "../result_like.ts";
import { type AbortedBy, AbortedError } from "./aborted_error.ts";
import { TimedOutError } from "./timed_out_error.ts";

/**
 * The Result of the work, or a {@linkcode TimedOutError} once the time is up. The work's signal then
 * aborts. Work that ignores it runs on, and its answer or its throw is dropped. A `signal` in the
 * options ends the work in the same way, with an {@linkcode AbortedError}.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ok, Result } from "@trackside/result";
 *
 * const page = Result.timeout(
 *   60_000,
 *   ({ signal }) => Result.tryAsync(async () => (await fetch("data:,hello", { signal })).text()),
 * );
 * assertEquals(await page, ok("hello"));
 * ```
 *
 * @throws {RangeError} If `milliseconds` is below zero.
 */
export function timeout<
  R extends AwaitableResult,
  Signal extends AbortSignal | undefined = undefined,
>(
  milliseconds: number,
  work: (context: { readonly signal: AbortSignal }) => R,
  options?: { readonly signal?: Signal },
): AsyncResult<InferOk<R>, InferErr<R> | TimedOutError | AbortedBy<Signal>>;
export function timeout(
  milliseconds: unknown,
  work: unknown,
  options: { readonly signal?: AbortSignal } = {},
): unknown {
  const action = "call Result.timeout";
  checkNumber(action, "milliseconds", milliseconds, ["at least 0", (n) => n >= 0]);
  checkFunction(action, "work", work);
  checkOptions(action, options, ["signal"]);
  const { signal } = options;
  checkSignal(action, signal);

  let cancel: (() => void) | undefined;
  let unwatch: (() => void) | undefined;
  const first = new Promise((resolve, reject) => {
    const controller = new AbortController();
    // The error comes first, so that it wins over whatever the work makes of the abort.
    const end = (error: Error, reason: unknown) => {
      resolve(new Failure(error));
      controller.abort(reason);
    };
    const abort = () =>
      end(new AbortedError("The signal ended the work", { cause: signal?.reason }), signal?.reason);
    if (signal?.aborted) return abort();

    if (signal) unwatch = watch(signal, abort);
    cancel = startTimer(milliseconds, () => {
      const error = new TimedOutError(`The work took more than ${milliseconds} ms`);
      end(error, error);
    });
    Promise.resolve(work({ signal: controller.signal })).then(resolve, reject);
  });
  const tidy = () => {
    cancel?.();
    unwatch?.();
  };
  return new Pending(first.finally(tidy), action);
}
