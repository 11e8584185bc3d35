/** The cause of an item's failure when it takes longer than its lane's `timeout`. */
export function timedOut(timeout: number): DOMException {
  return new DOMException(`timed out after ${timeout} ms`, "TimeoutError");
}

/** Times one item. It runs only while the lane is waited for: a slow consumer times nothing out. */
export class Timeout {
  readonly #timeout: number;
  readonly #onTimeout: (error: DOMException) => void;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #since = 0;
  #spent = 0;

  constructor(timeout: number, onTimeout: (error: DOMException) => void) {
    this.#timeout = timeout;
    this.#onTimeout = onTimeout;
  }

  start(): void {
    if (this.#timer !== undefined) return;
    this.#since = performance.now();
    const left = Math.max(0, this.#timeout - this.#spent);
    this.#timer = setTimeout(() => this.#onTimeout(timedOut(this.#timeout)), left);
  }

  pause(): void {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#spent += performance.now() - this.#since;
  }

  reset(): void {
    this.#spent = 0;
  }
}
