import { checkRules, numeric, signalRule } from "./_define/rules.ts";
import { Queue } from "./_queue.ts";
import { integerFrom, misuse } from "./_shared/check.ts";
import { startTimer, watch } from "./_shared/wait.ts";
import type { RateLimiter, RateLimiterOptions } from "./options.ts";

/** A caller's place in the line. It is emptied if the caller leaves. */
interface Place {
  admit: (() => void) | undefined;
}

class Turns {
  readonly #limit: number;
  readonly #per: number;
  /** When the calls that still count began, oldest first. */
  readonly #starts = new Queue<number>();
  readonly #line = new Queue<Place>();
  /** Whether a timer or a microtask is going to look at the line. */
  #serving = false;
  #cancelTimer: (() => void) | undefined;

  constructor(limit: number, per: number) {
    this.#limit = limit;
    this.#per = per;
  }

  wait(signal: AbortSignal | undefined): Promise<void> {
    return new Promise((resolve, reject) => {
      if (signal?.aborted) return reject(signal.reason);
      const unwatch = signal && watch(signal, () => {
        unwatch?.();
        this.#leave(place);
        reject(signal.reason);
      });
      const admit = (): void => {
        unwatch?.();
        resolve();
      };
      const place: Place = { admit };
      this.#line.push(place);
      if (!this.#serving) queueMicrotask(() => this.#serve());
      this.#serving = true;
    });
  }

  /** Gives the first caller who is still there. */
  #first(): Place | undefined {
    while (this.#line.first && !this.#line.first.admit) this.#line.shift();
    return this.#line.first;
  }

  #leave(place: Place): void {
    place.admit = undefined;
    if (this.#first() || !this.#cancelTimer) return;
    this.#cancelTimer();
    this.#serve();
  }

  #serve(): void {
    this.#cancelTimer = undefined;
    this.#serving = this.#first() !== undefined;
    if (!this.#serving) return;
    const now = performance.now();
    const timeLeft = (): number => (this.#starts.first ?? Infinity) + this.#per - now;
    while (timeLeft() <= 0) this.#starts.shift();
    if (this.#starts.size >= this.#limit) {
      this.#cancelTimer = startTimer(Math.ceil(timeLeft()), () => this.#serve());
      return;
    }
    this.#line.shift()?.admit?.();
    // The time is noted after the caller has resumed. A time from before that could be too early
    // by as long as other code runs in between, and would let the next calls come too soon.
    queueMicrotask(() => {
      this.#starts.push(performance.now());
      this.#serve();
    });
  }
}

/**
 * Makes a limiter that lets at most `limit` calls start in any `per` milliseconds. Give it to
 * lanes as `rateLimit`, or call its `wait`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { lane, rateLimiter } from "@trackside/lanes";
 *
 * const rateLimit = rateLimiter({ limit: 100, per: 1000 });
 * const lookUp = lane({ rateLimit, concurrency: 8, process: (id: number) => `user ${id}` });
 * assertEquals(await lookUp.run([1, 2]).toArray(), ["user 1", "user 2"]);
 *
 * await rateLimit.wait(); // a call outside lanes, under the same limit
 * ```
 *
 * @throws {TypeError} If an option is missing, unknown or no number.
 * @throws {RangeError} If `limit` is not a whole number from 1, or `per` is not above 0.
 */
export function rateLimiter(options: RateLimiterOptions): RateLimiter {
  checkRules("make a rate limiter", options, {
    limit: { ...numeric(...integerFrom(1)), required: true },
    per: {
      ...numeric("a finite number of milliseconds above 0", (ms) => ms > 0 && ms < Infinity),
      required: true,
    },
  });
  const { limit, per } = options;
  const turns = new Turns(limit, per);
  const wait: RateLimiter["wait"] = (options = {}) => {
    const action = "wait for a rate limiter";
    if (options instanceof AbortSignal) throw misuse(action, "options", "{ signal }", options);
    checkRules(action, options, { signal: signalRule() });
    return turns.wait(options.signal);
  };
  return Object.freeze({ limit, per, wait });
}
