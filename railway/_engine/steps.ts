import { isThenable } from "../_core/kind.ts";
import { unlessAborted } from "../_shared/wait.ts";

/**
 * Work that yields a promise where an async function would await it. Written once this way, the
 * same code serves `run` and `runSync`, and what is synchronous pays for no promise.
 */
export type Steps<T = void> = Generator<PromiseLike<unknown>, T, unknown>;

/** Gives `value`, waiting for it if it is a promise, but not past an abort of `signal`. */
export function* settled<T>(value: T | PromiseLike<T>, signal?: AbortSignal): Steps<T> {
  // Whoever performs the steps sends back what the yielded promise gave.
  return (isThenable(value) ? yield unlessAborted(value, signal) : value) as T;
}

/** Does the work, and gives a promise only if it had to wait. */
export function perform(steps: Steps): Promise<void> | undefined {
  const first = steps.next();
  return first.done ? undefined : finish(steps, first);
}

async function finish(steps: Steps, step: ReturnType<Steps["next"]>): Promise<void> {
  while (!step.done) {
    let value: unknown;
    try {
      value = await step.value;
    } catch (thrown) {
      step = steps.throw(thrown);
      continue;
    }
    step = steps.next(value);
  }
}

/** Does the work, or gives `false` on the first wait and leaves that promise to itself. */
export function performSync(steps: Steps): boolean {
  const step = steps.next();
  if (!step.done) abandon(step.value);
  return step.done === true;
}

/** Keeps a promise that nobody will await from becoming an unhandled rejection. */
export function abandon(pending: unknown): void {
  Promise.resolve(pending).catch(() => {});
}
