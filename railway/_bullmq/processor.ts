import { checkMethods } from "../_core/check.ts";
import { planOf } from "../_durable/turn.ts";
import { checkFunction } from "../_shared/check.ts";
import type { RailwayError } from "../error.ts";
import type { RailwayEvent } from "../options.ts";
import type { Railway } from "../railway.ts";
import { JobTurn } from "./job_turn.ts";
import type { RailwayJob, RailwayQueue } from "./shapes.ts";

/** The options of {@linkcode processor}, for a railway that fails with an `E`. */
export interface RailwayProcessorOptions<E = unknown> {
  /** Whether a failed run is worth another of the job's `attempts`. By default it is. */
  retryIf?: ((error: E) => boolean | PromiseLike<boolean>) | undefined;
  /** Hears each phase start, end, retry and skip, as in `run`. */
  onEvent?: ((event: RailwayEvent) => unknown) | undefined;
  /**
   * The queue that the jobs are on, for a sandboxed processor, which has no connection. It needs
   * one to read messages, and on Postgres to know that a record has been saved.
   */
  queue?: RailwayQueue | undefined;
}

/**
 * Makes a BullMQ processor that runs `railway` on the job's data and returns its value. It keeps the
 * checkpoint with the job, so a retry, or another worker after a crash, resumes at the unfinished
 * phase. `failedReason` holds the report, and the job's progress names the phase.
 *
 * Invalid input, a checkpoint that cannot be read or written, and what `retryIf` declines are not
 * retried. Finished phases are undone when the job would fail for good. A `sleep` or a `waitFor`
 * parks the job as delayed. BullMQ's own control errors, thrown by a phase, reach BullMQ as they are.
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
  const action = "make a processor";
  const { retryIf, onEvent, queue } = options;
  checkMethods(action, "railway", railway, "run");
  if (retryIf !== undefined) checkFunction(action, "retryIf", retryIf);
  if (onEvent !== undefined) checkFunction(action, "onEvent", onEvent);
  if (queue !== undefined) checkMethods(action, "queue", queue, "add", "getJob");
  const service = { plan: planOf(action, railway), retryIf, onEvent, queue };

  // BullMQ makes a signal only for a processor that declares three parameters. The job's data is
  // checked by the railway's schema, and not by the compiler.
  return async (job, token, signal) =>
    await new JobTurn(service, job, token).serve(signal) as Out | S;
}
