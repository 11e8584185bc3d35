/**
 * A railway is a list of named phases. A value rides through them until one stops or fails, and a
 * failed run can be stored and resumed at that phase.
 *
 * ```ts
 * import { assert, assertEquals } from "@std/assert";
 * import { fail, railway } from "@trackside/railway";
 *
 * let bankIsUp = false;
 * const checkout = railway<number[]>("checkout")
 *   .phase("total", (prices) => prices.reduce((sum, price) => sum + price, 0))
 *   .phase("charge", (total) => bankIsUp ? `paid ${total}` : fail("bank is down"));
 *
 * const first = await checkout.run([5, 7]);
 * assert(first.status === "failed");
 *
 * bankIsUp = true;
 * const second = await checkout.resume(JSON.stringify(first.checkpoint));
 * assertEquals(second.ok && second.value, "paid 12");
 * ```
 *
 * @module
 */
export type { Checkpoint, CheckpointCodec } from "./checkpoint.ts";
export { type Curried, curry } from "./compose/curry.ts";
export { RailwayError, type RailwayErrorKind, type RailwayIssue } from "./error.ts";
export { flow } from "./compose/flow.ts";
export { identity } from "./compose/identity.ts";
export type {
  EachOptions,
  FinishedPhase,
  ItemContext,
  ItemUndoContext,
  PhaseContext,
  PhaseOptions,
  PhaseRetry,
  RailwayEvent,
  RailwayOptions,
  RailwayRunOptions,
  ResumeAllOptions,
  UndoContext,
  WaitForOptions,
} from "./options.ts";
export type { CompletedOutcome, FailedOutcome, Outcome, StoppedOutcome } from "./outcome.ts";
export { pipe } from "./compose/pipe.ts";
export { pipeAsync } from "./compose/pipe_async.ts";
export { type Railway, railway } from "./railway.ts";
export { railwayOf } from "./railway_of.ts";
export { type Fail, fail, type Stop, stop } from "./stop_and_fail.ts";
export { type CheckpointStore, memoryStore } from "./store.ts";
export { tap } from "./compose/tap.ts";
