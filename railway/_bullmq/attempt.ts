import { UNWRITABLE } from "../_checkpoint/write.ts";
import { messageOf } from "../_core/text.ts";
import { describe } from "../_outcome/report.ts";
import { printable } from "../_shared/show.ts";
import { kindOf } from "../error.ts";
import { controlIn, UNRECOVERABLE } from "./control.ts";
import type { ActiveJob } from "./shapes.ts";

/** Whether a failure is worth another of the job's attempts, and what to add to its report. */
export interface Verdict {
  readonly retry: boolean;
  readonly remark: string;
}

/** Whether the same job would fail in the same way, however often it were tried. */
function isHopeless(error: unknown): boolean {
  const kind = kindOf(error);
  // A store error is the queue's, which may pass, or that of a value which cannot be written.
  if (kind === "store") return messageOf(Object(error).cause).startsWith(UNWRITABLE);
  return kind === "invalid-input" || kind === "bad-checkpoint" || kind === "unknown-phase" ||
    controlIn(error)?.name === UNRECOVERABLE;
}

/** Judges a failure. If `retryIf` throws, the job is retried and its report says so. */
export async function judge<E>(
  error: E,
  retryIf: ((error: E) => boolean | PromiseLike<boolean>) | undefined,
): Promise<Verdict> {
  try {
    return { retry: !isHopeless(error) && (!retryIf || await retryIf(error)), remark: "" };
  } catch (thrown) {
    const remark = `\nThe processor's retryIf then threw ${printable(describe(thrown))}`;
    return { retry: true, remark };
  }
}

/** Whether BullMQ would fail the job for good now, whatever the error. */
export function isLastAttempt(job: ActiveJob): boolean {
  const { attemptsMade = 0, attemptsStarted = 0, opts, queue } = job;
  return attemptsMade + 1 >= (opts?.attempts ?? 0) ||
    attemptsStarted >= (queue?.opts?.maxStartedAttempts || Infinity);
}
