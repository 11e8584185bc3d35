// The error that fails a job. BullMQ stores its message as `failedReason`, and adds its stack to
// the job's `stacktrace` at every attempt.
import { encodeFailure } from "../_checkpoint/failure_json.ts";
import { isError } from "../_core/kind.ts";
import { kindOf } from "../error.ts";
import { type Control, UNRECOVERABLE } from "./control.ts";
import { type ActiveJob, isOnPostgres, isSandboxed } from "./shapes.ts";

const MAX_CAUSES = 5;
const MAX_HEADING = 500;

/** Escapes what the Postgres backend cannot store: a NUL, and half a surrogate pair. */
function storable(text: string): string {
  return text.replace(/[\0\p{Cs}]/gu, (c) => JSON.stringify(c).slice(1, -1));
}

/** The frames of the user's errors in a failure and its causes. Ours would say nothing. */
function framesOf(failure: unknown): string[] {
  const stacks: string[] = [];
  try {
    for (let at = failure, n = 0; isError(at) && n < MAX_CAUSES; at = at.cause, n++) {
      const frames = kindOf(at) ? null : String(at.stack).match(/^\s+at .*$/gm);
      if (frames) stacks.push(frames.join("\n"));
    }
  } catch {
    // An error that cannot be read has no more frames to give.
  }
  return stacks;
}

/** An error that fails the job with `reason`. The name alone tells BullMQ not to retry. */
export function jobError(job: ActiveJob, reason: string, cause: unknown, retry: boolean): Error {
  // A sandbox sends an error's own fields as JSON, and dies of one that JSON cannot hold.
  const error = new Error(storable(reason), {
    cause: isSandboxed(job) ? encodeFailure(cause) : cause,
  });
  if (!retry) error.name = UNRECOVERABLE;
  // A report starts with its heading and its newest failure. With the older ones too, the stacks
  // of a job would grow with the square of its attempts.
  const heading = reason.split("\n", 3).join("\n").slice(0, MAX_HEADING);
  const frames = framesOf(cause).join("\nWhose cause was made:\n");
  error.stack = storable(`${error.name}: ${heading}\n${frames}`.trimEnd());
  return error;
}

/** A phase's own error for BullMQ, or a stand-in where BullMQ could not carry or store that one. */
export function controlError(job: ActiveJob, { error, name }: Control): Error {
  const text = `${error.message}${error.stack}`;
  if (!isSandboxed(job) && !(isOnPostgres(job) && storable(text) !== text)) return error;
  return Object.assign(jobError(job, String(error.message), error, true), { name });
}
