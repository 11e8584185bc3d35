// The errors by which a processor steers BullMQ's Worker.
import { isError } from "../_core/kind.ts";
import { kindOf } from "../error.ts";

// The Worker tells these by `instanceof` or by name, and a rate limit by its message.
const PUT_BACK = ["DelayedError", "WaitingError", "WaitingChildrenError", "RateLimitError"];
const RATE_LIMIT_MESSAGE = "bullmq:rateLimitExceeded";
export const UNRECOVERABLE = "UnrecoverableError";

/** One of BullMQ's errors, or one of a subclass, that a phase threw or failed with. */
export interface Control {
  readonly error: Error;
  /** The name of BullMQ's class. All but {@linkcode UNRECOVERABLE} put the job back. */
  readonly name: string;
}

export function controlIn(failure: unknown): Control | undefined {
  const error = isError(failure) && kindOf(failure) === "threw" ? failure.cause : failure;
  if (!isError(error)) return undefined;
  if (error.message === RATE_LIMIT_MESSAGE) return { error, name: "RateLimitError" };
  const names = [error.name];
  for (let at: object | null = error; at; at = Object.getPrototypeOf(at)) {
    names.push(at.constructor?.name);
  }
  const name = names.find((name) => name === UNRECOVERABLE || PUT_BACK.includes(name));
  return name === undefined ? undefined : { error, name };
}

/** Tells the Worker that the job has been moved among the delayed ones. */
export function delayed(): Error {
  return Object.assign(new Error("bullmq:movedToDelayed"), { name: "DelayedError" });
}
