import { UNWRITABLE } from "../_checkpoint/write.ts";
import { isError } from "../_core/kind.ts";
import { messageOf } from "../_core/text.ts";
import { kindOf } from "../error.ts";

// BullMQ's Worker tells these by `instanceof` or by name, and a rate limit by its message.
const CONTROL_NAMES = [
  "UnrecoverableError",
  "DelayedError",
  "WaitingError",
  "WaitingChildrenError",
  "RateLimitError",
];
const RATE_LIMIT_MESSAGE = "bullmq:rateLimitExceeded";

/** The error that steers BullMQ, if a phase threw or failed with one, or with a subclass of one. */
export function controlErrorIn(failure: unknown): Error | undefined {
  const error = isError(failure) && kindOf(failure) === "threw" ? failure.cause : failure;
  if (!isError(error)) return undefined;
  if (error.message === RATE_LIMIT_MESSAGE || CONTROL_NAMES.includes(error.name)) return error;
  for (let at: object | null = error; at; at = Object.getPrototypeOf(at)) {
    if (CONTROL_NAMES.includes(at.constructor?.name)) return error;
  }
  return undefined;
}

/** Whether the same job would fail in the same way, however often it were tried. */
export function isHopeless(error: unknown): boolean {
  const kind = kindOf(error);
  // A store error is Redis's, which may pass, or that of a value which cannot be written.
  if (kind === "store") return messageOf(Object(error).cause).startsWith(UNWRITABLE);
  return kind === "invalid-input" || kind === "bad-checkpoint" || kind === "unknown-phase";
}

/** An error that fails the job with `reason`. The name alone tells BullMQ not to retry. */
export function jobError(reason: string, cause: unknown, retry: boolean): Error {
  const error = new Error(reason, { cause });
  if (!retry) error.name = "UnrecoverableError";
  return error;
}
