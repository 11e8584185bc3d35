import type { Item } from "../_checkpoint/progress.ts";
import { isThenable } from "../_core/kind.ts";
import { DURATION } from "../_define/phases.ts";
import type { Task } from "../_define/plan.ts";
import { checkNumber } from "../_shared/check.ts";
import { sleep, startTimer, unlessAborted, watch } from "../_shared/wait.ts";
import { kindOf, RailwayError } from "../error.ts";
import { callTask } from "./context.ts";
import { emit, now } from "./events.ts";
import { isCancelling, type Journey, pauseSignal } from "./journey.ts";
import type { Run } from "./run.ts";
import { settled, type Steps } from "./steps.ts";

// Retries with no delay never let timers run, so without a pause a signal's could not end them.
const TRIES_BETWEEN_PAUSES = 100;

/** The last time that a `Date` can hold. */
const END_OF_TIME = 8.64e15;

/** Where a task stands in its journey. */
export interface Place {
  readonly journey: Journey;
  readonly item: Item;
  /**
   * Waits for a retry that is in the progress, after saving it if it is new. It gives false if the
   * task is to be left unfinished for now.
   */
  rest(task: Run, at: number, isNew: boolean): Steps<boolean>;
}

/** The time that many milliseconds from now, as a record keeps it. */
export function timeIn(milliseconds: number): number {
  return Math.min(Math.ceil(Date.now() + milliseconds), END_OF_TIME);
}

/** A signal that aborts with the run's, or with a `"timeout"` error when the time is up. */
function deadline(run: Run, milliseconds: number): { signal: AbortSignal; clear(): void } {
  const { signal, phase, action } = run;
  const controller = new AbortController();
  const unwatch = signal && watch(signal, () => controller.abort(signal.reason));
  const cancel = startTimer(milliseconds, () => {
    const message = `Cannot ${action}: it timed out after ${milliseconds} ms`;
    controller.abort(new RailwayError("timeout", message, { phase }));
  });
  return { signal: controller.signal, clear: () => (cancel(), unwatch?.()) };
}

/** After a failed attempt: the milliseconds until the next, or `undefined` if there is none. */
function* retryDelay(
  run: Run,
  task: Task,
  attempt: number,
  duration: number,
): Steps<number | undefined> {
  const { retry } = task;
  if (!retry || attempt >= retry.attempts || run.failIfAborted()) return undefined;
  const { retryIf, delay: given = 0 } = retry;
  const { error, signal } = run;
  try {
    if (retryIf && !(yield* settled(retryIf(error, attempt), signal))) return undefined;
    const computed = typeof given === "function" ? given(attempt, error) : given;
    // A `Retry-After` that has passed gives a delay below zero.
    const delay = typeof computed === "number" && computed < 0 ? 0 : computed;
    checkNumber("wait", "retry.delay", delay, DURATION);
    emit(run, task, { type: "retry", attempt, duration, error, delay });
    return delay;
  } catch (thrown) {
    run.threw(thrown, "its retry option");
    return undefined;
  }
}

/** Notes a failed attempt that may have had its effect, and tells whether the journey bars a retry. */
function barsRetry({ error, inner }: Run, task: Task, { journey, item }: Place): boolean {
  if (task.undo && !inner && kindOf(error) === "timeout") journey.progress.timedOut.add(item);
  return isCancelling(journey) || journey.journal?.mayRetry(error) === false;
}

/**
 * Calls a task until it succeeds or may not be tried again, and gives the number of attempts.
 * Whatever goes wrong ends up in `run`. It gives `undefined` if the task was left to wait for a retry.
 */
export function* attempt(run: Run, task: Task, place?: Place): Steps<number | undefined> {
  const paused = place?.journey.progress.retries.get(place.item);
  let attempts = paused?.attempts ?? 0;
  if (place && paused && !(yield* place.rest(run, paused.at, false))) return undefined;

  while (true) {
    place?.journey.journal?.beforeTask();
    if (place && run.failIfAborted()) break;
    const tried = now(run);
    const limit = task.timeout === undefined ? undefined : deadline(run, task.timeout);
    const signal = limit?.signal ?? run.signal;
    run.status = "running";
    try {
      const returned = callTask(run, task, ++attempts, signal);
      run.accept(isThenable(returned) ? yield unlessAborted(returned, signal) : returned);
    } catch (thrown) {
      if (limit?.signal.aborted && !run.signal?.aborted) run.fail(limit.signal.reason);
      else run.threw(thrown);
    } finally {
      limit?.clear();
    }
    if (!hasFailed(run) || (place && barsRetry(run, task, place)) || run.inner) break;
    const delay = yield* retryDelay(run, task, attempts, now(run) - tried);
    if (delay === undefined) break;

    if (place && delay >= (place.journey.journal?.pausesRetriesFrom ?? Infinity)) {
      const at = timeIn(delay);
      place.journey.progress.retries.set(place.item, { attempts, at });
      run.status = "running";
      if (!(yield* place.rest(run, at, true))) return undefined;
      continue;
    }
    const waiting = place ? pauseSignal(place.journey) : run.signal;
    if (task.retry?.delay !== undefined || (waiting && attempts % TRIES_BETWEEN_PAUSES === 0)) {
      // It rejects only for an abort, which is looked for next.
      yield sleep(delay, waiting).catch(() => {});
    }
    if (run.failIfAborted() || waiting?.aborted) break;
  }
  place?.journey.progress.retries.delete(place.item);
  return attempts;
}

/** A call, because the compiler would keep narrowing `run.status` across steps that change it. */
export function hasFailed(run: Run): boolean {
  return run.status === "failed";
}
