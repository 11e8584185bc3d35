/**
 * Runs a railway as a BullMQ job. It is typed by shape and imports nothing from `bullmq`.
 *
 * @module
 */
import { controlErrorIn, isHopeless, jobError } from "./_bullmq/errors.ts";
import { checkMethods } from "./_core/check.ts";
import { isRecord } from "./_core/kind.ts";
import { messageOf } from "./_core/text.ts";
import { describe } from "./_outcome/report.ts";
import { checkFunction } from "./_shared/check.ts";
import { printable, quote } from "./_shared/show.ts";
import { watch } from "./_shared/wait.ts";
import type { RailwayError } from "./error.ts";
import type { RailwayEvent } from "./options.ts";
import type { Railway } from "./railway.ts";
import type { CheckpointStore } from "./store.ts";

/** The key in a job's data under which the run's record is kept. */
const RECORD = "~railway";

/** What a processor uses of a BullMQ `Job`. */
export interface RailwayJob {
  /** Part of the phases' `runId`. */
  readonly id?: string | undefined;
  /** Part of the phases' `runId`, since each queue counts its ids from 1. */
  readonly queueName?: string | undefined;
  /** Part of the phases' `runId`, since an emptied queue counts from 1 again. */
  readonly timestamp?: number | undefined;
  /** The railway's input and, once the run has begun, its record under `"~railway"`. */
  readonly data: unknown;
  /** Saves the record. */
  updateData(data: unknown): Promise<void>;
  /** Shows the phase, as `{ phase, step, steps }` with `step` counted from 1. */
  updateProgress(progress: object): Promise<void>;
}

/** The options of {@linkcode processor}, for a railway that fails with an `E`. */
export interface RailwayProcessorOptions<E = unknown> {
  /** Whether a failed run is worth another of the job's `attempts`. By default it is. */
  retryIf?: ((error: E) => boolean | PromiseLike<boolean>) | undefined;
  /** Hears each phase start, end, retry and skip, as in `run`. */
  onEvent?: ((event: RailwayEvent) => unknown) | undefined;
}

/** A store of one record, in the job's data. */
function jobStore(
  job: RailwayJob,
  phases: readonly string[],
  signal: AbortSignal,
): Pick<CheckpointStore, "load" | "save"> {
  return {
    load() {
      const record = isRecord(job.data) ? job.data[RECORD] : undefined;
      return Promise.resolve(record === undefined ? undefined : JSON.stringify(record));
    },

    async save(_id, text) {
      const record = JSON.parse(text);
      // A job that was delayed or cancelled may already be another worker's, and BullMQ lets any
      // worker write a job's data. Only a phase that finished is then worth recording.
      if (signal.aborted && record.status === "failed") return;
      const data = isRecord(job.data) ? job.data : { input: job.data };
      await job.updateData({ ...data, [RECORD]: record });
      if (record.status !== "running") return;
      const { phase } = record;
      try {
        await job.updateProgress({ phase, step: phases.indexOf(phase) + 1, steps: phases.length });
      } catch {
        // The record is saved. Progress is only for show, and not worth one of the job's attempts.
      }
    },
  };
}

/**
 * Makes a BullMQ processor that runs `railway` on the job's data and returns its value. It keeps the
 * checkpoint with the job, so a retry, or another worker after a crash, resumes at the unfinished
 * phase. `failedReason` holds the report, and the job's progress names the phase.
 *
 * Invalid input, a checkpoint that cannot be read or written, and what `retryIf` declines are not
 * retried. BullMQ's own control errors, thrown by a phase, reach BullMQ as they are.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { railway } from "@trackside/railway";
 * import { processor } from "@trackside/railway/bullmq";
 *
 * const double = railway<{ n: number }>("double").phase("times-two", ({ n }) => n * 2);
 * const process = processor(double); // new Worker("numbers", process, { connection })
 *
 * const done = () => Promise.resolve();
 * const job = { id: "1", data: { n: 21 }, updateData: done, updateProgress: done };
 * assertEquals(await process(job), 42);
 * ```
 */
export function processor<In, Out, S, E>(
  railway: Railway<In, Out, S, E>,
  options: RailwayProcessorOptions<E | RailwayError> = {},
): (job: RailwayJob, token?: string, signal?: AbortSignal) => Promise<Out | S> {
  const { retryIf, onEvent } = options;
  checkMethods("make a processor", "railway", railway, "run");
  if (retryIf !== undefined) checkFunction("make a processor", "retryIf", retryIf);
  if (onEvent !== undefined) checkFunction("make a processor", "onEvent", onEvent);

  // BullMQ makes a signal only for a processor that declares three parameters.
  return async (job, _token, cancelled) => {
    const controller = new AbortController();
    const cancel = () => controller.abort(cancelled?.reason);
    if (cancelled?.aborted) cancel();
    const unwatch = cancelled && watch(cancelled, cancel);

    let control: Error | undefined;
    const store = jobStore(job, railway.phases, controller.signal);
    // A run only loads and saves. The data is checked by the railway's schema, not by the compiler,
    // and is copied so that what phases do to it is not saved over the job's input.
    const outcome = await railway.run(structuredClone(job.data) as In, {
      store: store as CheckpointStore,
      id: [job.queueName, job.id, job.timestamp].filter((part) => part !== undefined).join(":"),
      signal: controller.signal,
      onEvent(event) {
        control ??= "error" in event ? controlErrorIn(event.error) : undefined;
        // The abort keeps the phase's own `retry` from trying again.
        if (control) controller.abort(control);
        return onEvent?.(event);
      },
    });
    unwatch?.();

    if (control) throw control;
    if (outcome.ok) return returnable(railway.name, outcome.value);
    let reason = outcome.report();
    let retry = !isHopeless(outcome.error);
    try {
      if (retry && retryIf) retry = await retryIf(outcome.error);
    } catch (thrown) {
      reason += `\nThe processor's retryIf then threw ${printable(describe(thrown))}`;
    }
    throw jobError(reason, outcome.error, retry);
  };
}

/** Gives `value` if BullMQ can write it. Otherwise every retry would fail on it, with less to say. */
function returnable<T>(name: string, value: T): T {
  try {
    JSON.stringify(value);
    return value;
  } catch (cause) {
    const problem = `the run finished, but BullMQ needs JSON (${messageOf(cause)})`;
    throw jobError(`Cannot return the value of railway ${quote(name)}: ${problem}`, cause, false);
  }
}
