import { isLane } from "../_define/definition.ts";
import { checkRules } from "../_define/rules.ts";
import { runRules } from "../_define/settings.ts";
import { publish } from "../_define_lane.ts";
import { packItem } from "../_remote/pack.ts";
import { misuse } from "../_shared/check.ts";
import { shownValue } from "../_shared/shown.ts";
import { LaneError } from "../errors.ts";
import type { AnyLane } from "../options.ts";
import type { LaneRunOptions } from "../types.ts";
import {
  checkForPostgres,
  packForJob,
  packForPostgres,
  readData,
  storable,
  writeFailedReason,
  writeReturnValue,
} from "./job_format.ts";
import type { LaneJob } from "./shapes.ts";

/** The errors by which a processor tells BullMQ to put a job back. They are not failures. */
const CONTROL = ["DelayedError", "WaitingError", "WaitingChildrenError", "RateLimitError"];

/** The names that BullMQ may know an error by: its own, and those of its classes. */
function namesOf(error: Error): string[] {
  const names = [error.name];
  for (let at: object | null = error; at; at = Object.getPrototypeOf(at)) {
    names.push(at.constructor?.name);
  }
  return names;
}

/** Gives the error to fail a job with: readable in a dashboard, and whole for the queue lane. */
function jobFailure(error: unknown): unknown {
  const cause = error instanceof LaneError ? error.cause : error;
  const thrown = cause instanceof Error ? cause : undefined;
  const names = thrown ? namesOf(thrown) : [];
  if (thrown?.message === "bullmq:rateLimitExceeded") return cause;
  if (names.some((name) => CONTROL.includes(name))) return cause;
  const failure = new Error(writeFailedReason(error, cause), { cause });
  // BullMQ knows by this name not to retry.
  if (names.includes("UnrecoverableError")) failure.name = "UnrecoverableError";
  if (thrown?.stack) failure.stack = storable(`${shownValue(thrown.stack)}`);
  return failure;
}

/** Whether a job is on the Postgres backend, which alone gives a queue's name no prefix. */
function isOnPostgres(job: object): boolean {
  const name: unknown = Reflect.get(job, "queueName");
  return name !== undefined && name === Reflect.get(job, "queueQualifiedName");
}

/**
 * Gives the processor that serves a queue lane: pass it to BullMQ's `Worker`, on any machine. Each
 * job is one run of the lane on one item, and a failure that ends the run fails the job.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { lane } from "@trackside/lanes";
 * import { laneProcessor } from "@trackside/lanes/bullmq";
 *
 * const processor = laneProcessor(lane((n: number) => n * n)); // new Worker(name, processor, ...)
 * assertEquals(await processor({ data: 3 }), { "trackside.lane": 1, outputs: [{ value: 9 }] });
 * ```
 */
export function laneProcessor(
  lane: AnyLane,
  options: Omit<LaneRunOptions, "signal"> = {},
): (job: Pick<LaneJob, "data">, token?: string, signal?: AbortSignal) => Promise<unknown> {
  if (!isLane(lane)) throw misuse("serve a lane", "lane", "a lane", lane);
  const { signal: _signal, ...rules } = runRules();
  checkRules("serve a lane", options, rules);
  // Wiring faults show now, not once in every job.
  void publish(lane).run([], options);

  // BullMQ passes a signal only to a processor that declares three parameters.
  return async (job, _token, signal) => {
    const onPostgres = isOnPostgres(job);
    const pack = onPostgres ? packForPostgres : packForJob;
    try {
      const run = publish(lane).run([readData(job.data)], { ...options, signal });
      const outputs = (await run.toArray()).map((output) => packItem(output, pack));
      // What the lane carried on past is still a failure of the item, for the queue lane to report.
      const causes = run.errors.map(({ cause }) => cause);
      if (causes.length > 0) {
        const several = `${causes.length} failures on the other side of the queue`;
        outputs.push({
          thrown: pack(causes.length === 1 ? causes[0] : new AggregateError(causes, several)),
        });
      }
      const returnValue = writeReturnValue(outputs);
      if (onPostgres) checkForPostgres(returnValue);
      return returnValue;
    } catch (error) {
      throw jobFailure(error);
    }
  };
}
