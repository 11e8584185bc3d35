import { isThenable } from "../_core/kind.ts";
import { DELAY, type Phase } from "../_define/plan.ts";
import { invalidInput, type Schema, type SchemaVerdict } from "../_define/schema.ts";
import { checkNumber } from "../_shared/check.ts";
import { sleep, startTimer, unlessAborted, watch } from "../_shared/wait.ts";
import { RailwayError } from "../error.ts";
import type { RailwayEvent } from "../options.ts";
import { callPhase } from "./context.ts";
import type { Run } from "./run.ts";
import { abandon, type Steps } from "./steps.ts";

// Retries with no delay never let timers run, so without a pause a signal's could not end them.
const TRIES_BETWEEN_PAUSES = 100;

type Detail<Event = RailwayEvent> = Event extends unknown
  ? Omit<Event, "railway" | "runId" | "phase">
  : never;

function emit(run: Run, phase: Phase, detail: Detail): void {
  const { onEvent } = run;
  if (!onEvent) return;
  try {
    const heard = onEvent({ ...detail, railway: run.plan.name, runId: run.id, phase: phase.name });
    if (isThenable(heard)) abandon(heard);
  } catch {
    // Watching a run must not change it.
  }
}

function* settled<T>(value: T | PromiseLike<T>, signal: AbortSignal | undefined): Steps<T> {
  // Whoever performs the steps sends back what the yielded promise gave.
  return (isThenable(value) ? yield unlessAborted(value, signal) : value) as T;
}

/** Gives the schema's output for `value`, or fails the run and gives `undefined`. */
export function* validate(
  run: Run,
  schema: Schema,
  value: unknown,
): Steps<{ value: unknown } | undefined> {
  try {
    const verdict: SchemaVerdict<unknown> = yield* settled(
      schema["~standard"].validate(value),
      run.signal,
    );
    if (!verdict.issues) return verdict;
    run.fail(invalidInput(run.action, verdict.issues, run.phase));
  } catch (thrown) {
    run.threw(thrown, "the schema");
  }
  return undefined;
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

function* tryOnce(run: Run, phase: Phase, attempt: number): Steps {
  const limit = phase.timeout === undefined ? undefined : deadline(run, phase.timeout);
  const signal = limit?.signal ?? run.signal;
  try {
    run.accept(yield* settled(callPhase(run, phase, attempt, signal), signal));
  } catch (thrown) {
    if (limit?.signal.aborted && !run.signal?.aborted) {
      run.fail(limit.signal.reason);
    } else run.threw(thrown);
  } finally {
    limit?.clear();
  }
}

/** After a failed attempt: waits out the delay and tells whether to make another. */
function* mayRetry(run: Run, phase: Phase, attempt: number, duration: number): Steps<boolean> {
  if (!phase.retry || attempt >= phase.retry.attempts || run.failIfAborted()) return false;
  const { retryIf, delay: given = 0 } = phase.retry;
  const { error, signal } = run;
  try {
    if (retryIf && !(yield* settled(retryIf(error, attempt), signal))) return false;
    const delay = typeof given === "function" ? given(attempt, error) : given;
    checkNumber("wait", "retry.delay", delay, DELAY);
    emit(run, phase, { type: "retry", attempt, duration, error, delay });
    const overdue = signal && attempt % TRIES_BETWEEN_PAUSES === 0;
    if (phase.retry.delay !== undefined || overdue) yield sleep(delay, signal);
  } catch (thrown) {
    run.threw(thrown, "its retry option");
    return false;
  }
  return !run.failIfAborted();
}

/** Runs one phase with all its options and events. Whatever goes wrong ends up in `run`. */
export function* runPhase(run: Run, phase: Phase): Steps {
  const { name, when, schema } = phase;
  const previous = run.phase;
  run.phase = name;
  if (run.failIfAborted()) return;
  try {
    if (when && !(yield* settled(when(run.value), run.signal))) {
      run.phase = previous;
      run.index++;
      return emit(run, phase, { type: "skip" });
    }
  } catch (thrown) {
    run.threw(thrown, "its when option");
  }

  const now = () => run.onEvent ? performance.now() : 0;
  const started = now();
  emit(run, phase, { type: "start" });
  if (schema && run.status === "running") yield* validate(run, schema, run.value);

  let attempt = 0;
  let again = run.status === "running" && !run.failIfAborted();
  while (again) {
    const tried = now();
    run.status = "running";
    yield* tryOnce(run, phase, ++attempt);
    again = hasFailed(run) && (yield* mayRetry(run, phase, attempt, now() - tried));
  }

  const status = run.status === "running" ? "completed" : run.status;
  const failure = status === "failed" && { error: run.error };
  emit(run, phase, { type: "end", status, attempt, duration: now() - started, ...failure });
}

// A call, because the compiler would keep narrowing `run.status` across steps that change it.
function hasFailed(run: Run): boolean {
  return run.status === "failed";
}
