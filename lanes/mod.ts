/**
 * Streaming pipelines. A lane is one step; lanes chain by `pipe` or by priority, and a registry
 * starts them by name. Threads are in `lanes/workers`, and queues in `lanes/bullmq`.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { lane, SKIP, subscriber } from "@trackside/lanes";
 *
 * const scores = subscriber({ payloads: () => [72, 31, 90] });
 * const passing = lane((points: number) => points >= 50 ? `${points} passes` : SKIP);
 *
 * assertEquals([...scores.pipe(passing).run()], ["72 passes", "90 passes"]);
 * ```
 *
 * @module
 */
export { LaneError, type LaneErrorOptions, LaneNotFoundError } from "./errors.ts";
export { lane } from "./lane.ts";
export { merge } from "./merge.ts";
export type {
  AnyLane,
  LaneContext,
  LaneEvent,
  LaneInputs,
  LaneLink,
  LaneOptions,
  LanePriorities,
  LaneRetry,
  LaneTypedOptions,
  RateLimiter,
  RateLimiterOptions,
  RemoteLaneOptions,
} from "./options.ts";
export { primaryLane } from "./primary_lane.ts";
export { rateLimiter } from "./rate_limiter.ts";
export { LaneRegistry } from "./registry.ts";
export type { LaneDetour, LaneStats, Run } from "./run.ts";
export { type LaneSkip, SKIP } from "./skip.ts";
export { subscriber } from "./subscriber.ts";
export type { Lane, LaneRunOptions, LaneStartOptions } from "./types.ts";
