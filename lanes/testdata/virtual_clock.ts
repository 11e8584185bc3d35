import { setImmediate } from "node:timers/promises";

/**
 * Runs `use` with timers and `performance.now()` on a clock that jumps to the next timer whenever
 * nothing else can happen. Rejects if `use` hangs, or leaves a timer behind.
 */
export async function onVirtualClock(use) {
  const { setTimeout, clearTimeout } = globalThis;
  const { now } = performance;
  const timers = new Set();
  const clock = {
    now: 0,
    /** How many timers are set just now. */
    pending: () => timers.size,
    /** Resolves after the time. With a signal, rejects as soon as that aborts. */
    sleep: (milliseconds, signal) =>
      new Promise((resolve, reject) => {
        if (signal?.aborted) return reject(signal.reason);
        const abort = () => (timers.delete(timer), reject(signal.reason));
        const wake = () => (signal?.removeEventListener("abort", abort), resolve());
        const timer = globalThis.setTimeout(wake, milliseconds);
        signal?.addEventListener("abort", abort);
      }),
  };
  globalThis.setTimeout = (fire, delay = 0) => {
    const timer = { fire, at: clock.now + Math.max(0, delay) };
    timers.add(timer);
    return timer;
  };
  globalThis.clearTimeout = (timer) => timer?.fire ? timers.delete(timer) : clearTimeout(timer);
  performance.now = () => clock.now;
  try {
    let over = false;
    const result = (async () => await use(clock))();
    result.catch(() => {}).then(() => over = true);
    for (await setImmediate(); !over; await setImmediate()) {
      if (timers.size === 0) throw new Error(`It hangs at ${clock.now} ms`);
      const next = [...timers].reduce((a, b) => b.at < a.at ? b : a);
      timers.delete(next);
      clock.now = next.at;
      next.fire();
    }
    const value = await result;
    if (timers.size > 0) throw new Error(`It left ${timers.size} timers behind`);
    return value;
  } finally {
    Object.assign(globalThis, { setTimeout, clearTimeout });
    performance.now = now;
  }
}
