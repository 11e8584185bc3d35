import { checkRules, having, numeric } from "../_define/rules.ts";
import { defining, remoteRules } from "../_define/settings.ts";
import { defineLane, publish } from "../_define_lane.ts";
import { quote } from "../_shared/show.ts";
import type { RemoteLaneOptions } from "../options.ts";
import type { Lane } from "../types.ts";
import { Jobs } from "./jobs.ts";
import type { LaneQueue, LaneQueueEvents } from "./shapes.ts";

/** The options of {@linkcode queueLane}. */
export interface QueueLaneOptions extends RemoteLaneOptions {
  /** The BullMQ `Queue` to add jobs to. Closing it is up to you. */
  queue: LaneQueue;
  /** A `QueueEvents` for the same queue. Closing it is up to you. */
  events: LaneQueueEvents;
  /** BullMQ's options for each job, such as `attempts`. Each item needs a job of its own. */
  jobOptions?: object | undefined;
  /** Milliseconds until a job that no event has settled is first asked after. Default 250. */
  pollInterval?: number | undefined;
}

/**
 * Defines a lane that sends each item to a BullMQ queue as a job, and gives back the results with
 * a lane's ordering, back-pressure and errors. Set `concurrency` to have several jobs out at once.
 * Items and results must be JSON data.
 *
 * @example
 * ```ts
 * import { type ConnectionOptions, Queue, QueueEvents } from "bullmq";
 * import { queueLane } from "@trackside/lanes/bullmq";
 *
 * // A worker with `laneProcessor` serves the queue.
 * export async function squares(numbers: number[], connection: ConnectionOptions) {
 *   const queue = new Queue("squares", { connection });
 *   const events = new QueueEvents("squares", { connection });
 *   const square = queueLane<number, number>({ queue, events, concurrency: 100 });
 *   try {
 *     return await square.run(numbers).toArray();
 *   } finally {
 *     await Promise.all([queue.close(), events.close()]);
 *   }
 * }
 * ```
 *
 * @throws {TypeError} If `events` is for another queue, or an option is unknown or mistyped.
 * @throws {RangeError} If a count or a time is out of range.
 */
export function queueLane<In = unknown, Out = unknown>(
  options: QueueLaneOptions & { isolated?: false; lanes?: undefined },
): Lane<In, Out>;
/** As a side branch, it gives the items that it takes. */
export function queueLane<In = unknown, _Out = unknown>(
  options: QueueLaneOptions & { isolated: true; lanes?: undefined },
): Lane<In, In>;
/** With `lanes`, its items are `unknown`. */
export function queueLane(options: QueueLaneOptions): Lane;
export function queueLane(options: QueueLaneOptions): Lane {
  const action = defining(options);
  checkRules(action, options, {
    queue: { ...having("a BullMQ Queue", ["add", "getJob", "remove"]), required: true },
    events: { ...having("a BullMQ QueueEvents", ["on", "off", "waitUntilReady"]), required: true },
    jobOptions: having("an object", []),
    pollInterval: numeric("milliseconds above 0 and up to an hour", (ms) => ms > 0 && ms <= 36e5),
    ...remoteRules(),
  });
  const { queue, events, jobOptions = {}, pollInterval = 250, ...rest } = options;
  if (events.name !== queue.name) {
    throw new TypeError(
      `Cannot ${action}: events is for queue ${quote(events.name)}, not ${quote(queue.name)}`,
    );
  }
  for (const key of ["jobId", "deduplication", "repeat"]) {
    if (Reflect.get(jobOptions, key) === undefined) continue;
    throw new TypeError(
      `Cannot ${action}: jobOptions has ${key}, but each item needs one job of its own`,
    );
  }
  return publish(
    defineLane(rest, {
      label: queue.name,
      makeBody: ({ name }) => new Jobs({ queue, events, pollInterval }, name ?? "lane", jobOptions),
    }),
  );
}
