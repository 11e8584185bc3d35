/** Timers fire at once when given more than this. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** Waits, or stops waiting as soon as the signal aborts. Leaves no timer and no listener. */
export function sleep(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal.aborted) return resolve();
    let timer: ReturnType<typeof setTimeout>;
    const end = () => {
      clearTimeout(timer);
      signal.removeEventListener("abort", end);
      resolve();
    };
    const wait = (left: number) => {
      timer = left > LONGEST_TIMER
        ? setTimeout(() => wait(left - LONGEST_TIMER), LONGEST_TIMER)
        : setTimeout(end, left);
    };
    signal.addEventListener("abort", end);
    wait(milliseconds);
  });
}
