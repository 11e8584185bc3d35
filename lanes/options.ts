import type { LaneError } from "./errors.ts";
import type { LaneDetour } from "./run.ts";

/** A lane as a link in a chain: only what it takes and gives. */
export interface LaneLink<in In, out Out> {
  /** Carries the types. It does not exist at run time. */
  readonly "~types": (input: In) => Out;
}

/** A lane of any types. */
export type AnyLane = LaneLink<never, unknown>;

/** What a run reads its items from. */
export type LaneInputs<T> = Iterable<T> | AsyncIterable<T> | ReadableStream<T>;

/** The second argument of `process`. Its functions work when destructured. */
export interface LaneContext {
  /** The name of this lane, as in the run's `stats`. */
  readonly name: string;
  /** The name as passed to `registry.start`, if that is how the run began. */
  readonly startName: string | undefined;
  /**
   * Aborts when this call is no longer needed: on `break`, abort, a failure or a timeout. Once the
   * call has finished it never aborts. In `init` it is the lane's, and aborts when the lane ends.
   */
  readonly signal: AbortSignal;
  /** The run's newest 1,000 failures so far. */
  readonly errors: readonly LaneError[];
  /**
   * Stops this lane's input and closes everything upstream. What the lane has taken in still goes
   * on, and later lanes finish.
   */
  terminate(): void;
  /**
   * Runs another lane on a value and gives its items: return them, `yield*` them or read them.
   * That lane's `init`, `dispose`, stats and errors are those of this run.
   */
  goto<In, Out>(lane: LaneLink<In, Out>, value: NoInfer<In>): LaneDetour<Out>;
  /** The same for a lane of the run's registry. */
  goto(lane: string, value: unknown): LaneDetour<unknown>;
}

/** Priority to lane, name, nested map or `null`. Those below 0 run before the lane that has them. */
export interface LanePriorities {
  /** What runs at this priority. */
  readonly [priority: number]: AnyLane | string | LanePriorities | null;
}

/** The options of `rateLimiter`. */
export interface RateLimiterOptions {
  /** The most calls that start in any stretch of `per`. */
  readonly limit: number;
  /** The length of that stretch, in milliseconds. */
  readonly per: number;
}

/** A limit on how often calls start. Lanes, runs and other code can share one. */
export interface RateLimiter extends RateLimiterOptions {
  /**
   * Resolves when one more call may start, first come first served. If the signal aborts first, it
   * rejects with the reason and uses up no turn.
   */
  wait(options?: { signal?: AbortSignal | undefined }): Promise<void>;
}

/** How an item or a batch is tried again after a throw, a timeout or an unwrapped Err. */
export interface LaneRetry {
  /** The most tries, the first included. */
  attempts: number;
  /** Milliseconds before the next try, or a function of the failed try's number and error. */
  delay?: number | ((attempt: number, error: unknown) => number) | undefined;
  /** Whether an error is worth another try. It gets what was thrown, or the error of the Err. */
  retryIf?: ((error: unknown, attempt: number) => boolean | PromiseLike<boolean>) | undefined;
}

/** The options that leave a lane's types as they are. */
export interface LaneOptions {
  /** Matches whatever its case, its separators and a trailing `Lane`. Unique in a registry. */
  name?: string | undefined;
  /** Further names. Primaries may share one. */
  aliases?: readonly string[] | undefined;
  /** Whether a registry can start it by name. */
  primary?: boolean | undefined;
  /** Its place among the primaries that match, lowest first. Default 0. */
  priority?: number | undefined;
  /**
   * Gets the name as passed to `start`. For a primary it replaces name matching. On any other
   * lane, false leaves it out of that start.
   */
  condition?: ((name: string) => boolean) | undefined;
  /** Runs along with a start that its condition accepts, but does not count as a match. */
  passive?: boolean | undefined;
  /** The runs allowed for each registry. Afterwards the lane is left out. */
  maxRunCount?: number | undefined;
  /** Processes every item before any goes on. */
  processAll?: boolean | undefined;
  /** With `batch`: the milliseconds after its first item at which a part-filled batch goes on. */
  maxWait?: number | undefined;
  /** The items in flight at once. Default 1. */
  concurrency?: number | undefined;
  /** False gives items as they finish, not in input order. */
  ordered?: boolean | undefined;
  /** The milliseconds that each try at an item may take, after which its signal aborts and it fails. */
  timeout?: number | undefined;
  /** Tries a failed item again, in its place in the order, unless it has given an output. */
  retry?: LaneRetry | undefined;
  /** A `rateLimiter()` that each call, and each retry, waits for. The wait is not timed. */
  rateLimit?: RateLimiter | undefined;
  /** False passes a failure to `onError` and goes on with the next item. Default true. */
  terminateOnError?: boolean | undefined;
  /** Called once a run, before any item moves. It may be async. */
  init?: ((context: LaneContext) => unknown) | undefined;
  /**
   * Called once a run after `init`, however the run ends. It may be async. Aborted work gets 50 ms
   * to end first, so work that ignores its signal may still be in flight.
   */
  dispose?: (() => unknown) | undefined;
}

/** The options that change a lane's types. */
export interface LaneTypedOptions<Isolated, Unwrap, Lanes> extends LaneOptions {
  /** Makes it a side branch: it sees each item, its output is dropped, and the item goes on. */
  isolated?: Isolated;
  /** An Ok or outcome that it gives is replaced by its value, and an Err fails the item. */
  unwrapResults?: Unwrap;
  /** The lanes that run before and after it. Its items are then `unknown`. */
  lanes?: Lanes;
}

/** The options that lanes on threads and queues share with all others. */
export interface RemoteLaneOptions
  extends LaneTypedOptions<boolean | undefined, boolean | undefined, LanePriorities | undefined> {
  /** The other side gets arrays of this size, the last one shorter. */
  batch?: number | undefined;
}

/** Something that happened to a lane in a run. */
export type LaneEvent =
  | { readonly type: "start" | "terminate" | "end"; readonly lane: string }
  | { readonly type: "item"; readonly lane: string; readonly item: unknown }
  | { readonly type: "error"; readonly lane: string; readonly error: LaneError };
