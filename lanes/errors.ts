import { explain } from "./_explain.ts";
import { quote } from "./_shared/show.ts";

/** What a {@linkcode LaneError} is made from. */
export interface LaneErrorOptions {
  /** The name of the lane that failed. */
  lane: string;
  /** The item that it was given. */
  item?: unknown;
  /** What was thrown, or the error of an Err. */
  cause: unknown;
  /** The history of an Err, or of the tries, newest first. */
  history?: readonly unknown[] | undefined;
  /** What the lane was doing. Default `"process"`. */
  during?: "init" | "process" | "dispose";
}

/**
 * The failure of one item in one lane, or of a lane's `init` or `dispose`.
 *
 * @example
 * ```ts
 * import { assertEquals, assertThrows } from "@std/assert";
 * import { lane, LaneError } from "@trackside/lanes";
 *
 * const parse = lane({ name: "parse", process: (text: string) => BigInt(text) });
 * const error = assertThrows(() => [...parse.run(["1", "x"])], LaneError);
 * assertEquals([error.lane, error.item], ["parse", "x"]);
 * ```
 */
export class LaneError extends Error {
  /** Always `"LaneError"`. */
  override readonly name = "LaneError";
  /** The name of the lane that failed, as in the run's `stats`. */
  readonly lane: string;
  /** The item that the lane was given: an array with `batch`, `undefined` outside `process`. */
  readonly item: unknown;
  /**
   * Newest first: with `unwrapResults` the history of the Err, and with `retry` what every try failed
   * with. Otherwise absent.
   */
  declare readonly history?: readonly unknown[];

  /** Describes a failure. The message names the lane and the cause, never the item. */
  constructor({ lane, item, cause, history, during = "process" }: LaneErrorOptions) {
    const action = { init: "start", process: "process an item in", dispose: "dispose of" }[during];
    super(`Cannot ${action} lane ${quote(String(lane))}: ${explain(cause)}`, { cause });
    this.lane = lane;
    this.item = item;
    if (history) this.history = history;
  }
}

/**
 * No lane answers to a name that was started or referred to.
 *
 * @example
 * ```ts
 * import { assertEquals, assertThrows } from "@std/assert";
 * import { LaneNotFoundError, LaneRegistry, primaryLane } from "@trackside/lanes";
 *
 * const registry = new LaneRegistry([primaryLane({ name: "report" })]);
 * const error = assertThrows(() => registry.start("reprot"), LaneNotFoundError);
 * assertEquals(error.known, ["report"]);
 * ```
 */
export class LaneNotFoundError extends Error {
  /** Always `"LaneNotFoundError"`. */
  override readonly name = "LaneNotFoundError";
  /** The name that was asked for. */
  readonly lane: string;
  /** The names that the registry knows. */
  readonly known: readonly string[];

  /** Adds the known names to `problem` to make the message. */
  constructor(problem: string, lane: string, known: readonly string[]) {
    super(`${problem} (known lanes: ${known.map(quote).join(", ") || "none"})`);
    this.lane = lane;
    this.known = known;
  }
}
