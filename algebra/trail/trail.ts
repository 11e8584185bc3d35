import { misuse } from "../_shared/check.ts";
import { checkLogs, Trail as Implementation } from "./_trail.ts";
import type { Log } from "./log.ts";

/** A value with a log that travels beside it, so concurrent work never mixes its lines. */
export interface Trail<T> {
  /** The value. */
  readonly value: T;
  /** The logs, oldest first. The first read builds the array, in linear time. */
  readonly logs: readonly Log[];

  /**
   * A trail of what `f` gives, with `logs` added.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Log, trail } from "@trackside/algebra";
   *
   * const doubled = trail(2).map((n) => n * 2, Log.info("Doubled"));
   * assertEquals([doubled.value, doubled.logs.length], [4, 1]);
   * ```
   */
  map<U>(f: (value: T) => U, ...logs: Log[]): Trail<U>;

  /**
   * Continues with the trail that `f` gives. `logs` come first, then those of that trail.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Log, trail } from "@trackside/algebra";
   *
   * const halve = (n: number) => trail(n / 2, Log.info("Halved"));
   * const { logs } = trail(8).andThen(halve, Log.info("Halving"));
   * assertEquals(logs.map((log) => log.message), ["Halving", "Halved"]);
   * ```
   */
  andThen<Next extends Trail<unknown>>(f: (value: T) => Next, ...logs: Log[]): Trail<Next["value"]>;

  /** Gives, for example, `Trail(4, info: "Doubled")`. */
  toString(): string;
}

/**
 * Starts a trail. As a callback, in `values.map(trail)`, it ignores the index.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Log, trail } from "@trackside/algebra";
 *
 * assertEquals(String(trail(1, Log.info("Started"))), 'Trail(1, info: "Started")');
 * ```
 */
export function trail<T>(value: T, ...logs: Log[] | [index: number, items?: unknown]): Trail<T> {
  const isCallback = typeof logs[0] === "number";
  // Of the two forms, only a callback's starts with a number.
  return new Implementation(value, isCallback ? [] : checkLogs("start a trail", logs as Log[]));
}

/**
 * Wraps `f` so that each call gives a trail of its result, with `logs` stamped at that call.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Log, trail, trailed } from "@trackside/algebra";
 *
 * const parse = trailed((text: string) => Number(text), Log.debug("Parsed"));
 * assertEquals(String(trail("42").andThen(parse)), 'Trail(42, debug: "Parsed")');
 * ```
 */
export function trailed<This, Args extends unknown[], R>(
  f: (this: This, ...args: Args) => R,
  ...logs: Log[]
): (this: This, ...args: Args) => Trail<R> {
  if (typeof f !== "function") throw misuse("wrap a function", "f", "a function", f);
  checkLogs("wrap a function", logs);
  return function (...args) {
    const time = Date.now();
    const stamped = logs.map((log) => Object.freeze({ ...log, time }));
    return new Implementation(f.apply(this, args), stamped);
  };
}
