import type { LaneError } from "./errors.ts";

/** How many items one lane has handled so far. */
export interface LaneStats {
  /** Items that it was given. With `batch`, the items in the batches. */
  readonly in: number;
  /** Items that it gave. */
  readonly out: number;
  /** Its failures, including those that `errors` no longer keeps. */
  readonly failed: number;
}

/**
 * The output of a chain of lanes. Nothing runs until it is read, and it is read once: with
 * `for...of` if every lane is sync, with `for await`, or through one of its methods.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { lane } from "@trackside/lanes";
 *
 * const run = lane({ name: "double", process: (n: number) => n * 2 }).run([1, 2]);
 * assertEquals([...run], [2, 4]);
 * assertEquals(run.stats, { double: { in: 2, out: 2, failed: 0 } });
 * ```
 */
export interface Run<T> extends Iterable<T>, AsyncIterable<T> {
  /** Marks the type, so that `trackside-lint` knows a run. It does not exist at run time. */
  readonly "~kind"?: "run" | "detour";
  /** The newest 1,000 failures, oldest first. */
  readonly errors: readonly LaneError[];
  /** Milliseconds from the first read until now, or until the run ended. */
  readonly duration: number;
  /**
   * Live counts by lane name, in running order. A lane without a name goes by its function's, or
   * by `lane 1`, `lane 2` and so on. A second lane of one name is `name #2`.
   */
  readonly stats: Readonly<Record<string, LaneStats>>;
  /** Reads every item. */
  toArray(): Promise<T[]>;
  /** Gives a stream that reads the run on demand. Cancelling the stream ends the run. */
  toReadableStream(): ReadableStream<T>;
}

/** What `context.goto` gives: a run that a lane may also return, to give its items as its own. */
export interface LaneDetour<T> extends Run<T> {
  /** Marks the type. It does not exist at run time. */
  readonly "~kind": "detour";
}
