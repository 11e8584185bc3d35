// Runtimes fire a longer timer at once.
const LONGEST_TIMER = 2 ** 31 - 1;

/** Calls `f` after any number of milliseconds. Gives the function that cancels it. */
export function startTimer(milliseconds: number, f: () => void): () => void {
  let timer: ReturnType<typeof setTimeout>;
  const wait = (left: number) => {
    timer = left > LONGEST_TIMER
      ? setTimeout(() => wait(left - LONGEST_TIMER), LONGEST_TIMER)
      : setTimeout(f, left);
  };
  wait(milliseconds);
  return () => clearTimeout(timer);
}

// All the runs that share a signal share one listener on it: Node warns from the eleventh.
const watchers = /* @__PURE__ */ new WeakMap<AbortSignal, Set<() => void>>();

function notify(this: AbortSignal): void {
  watchers.get(this)?.forEach((f) => f());
}

/** Calls `f` when `signal` aborts. Gives the function that stops watching. */
export function watch(signal: AbortSignal, f: () => void): () => void {
  const all = watchers.get(signal) ?? new Set();
  if (all.size === 0) {
    watchers.set(signal, all);
    signal.addEventListener("abort", notify);
  }
  all.add(f);
  return () => {
    if (all.delete(f) && all.size === 0) signal.removeEventListener("abort", notify);
  };
}

/**
 * Follows `pending`, but rejects with the reason as soon as `signal` aborts. A promise that has
 * already settled wins over a signal that has already aborted, so finished work is not thrown away.
 */
export function unlessAborted<T>(
  pending: PromiseLike<T>,
  signal: AbortSignal | undefined,
): PromiseLike<T> {
  if (!signal) return pending;
  let unwatch: (() => void) | undefined;
  return new Promise<T>((resolve, reject) => {
    const abort = () => reject(signal.reason);
    Promise.resolve(pending).then(resolve, reject);
    if (signal.aborted) queueMicrotask(abort);
    else unwatch = watch(signal, abort);
  }).finally(() => unwatch?.());
}

/** Resolves after the time, or rejects with the reason when `signal` aborts. */
export async function sleep(milliseconds: number, signal: AbortSignal | undefined): Promise<void> {
  let cancel: (() => void) | undefined;
  try {
    await unlessAborted(
      new Promise<void>((wake) => cancel = startTimer(milliseconds, wake)),
      signal,
    );
  } finally {
    cancel?.();
  }
}
