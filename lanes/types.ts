// A lane runs with a registry, and a registry gives lanes, so their types share this file.

import type { Fitting, Piped, Produced, Unwrapped } from "./_define/inference.ts";
import type { LaneError } from "./errors.ts";
import type {
  AnyLane,
  LaneContext,
  LaneEvent,
  LaneInputs,
  LaneLink,
  LanePriorities,
  LaneTypedOptions,
  RemoteLaneOptions,
} from "./options.ts";
import type { Run } from "./run.ts";
import type { LaneSkip } from "./skip.ts";

/**
 * One step of a streaming pipeline, or a chain of them, that takes `In` and gives `Out`. It is an
 * immutable definition: all state belongs to a run.
 */
export interface Lane<in In = unknown, out Out = unknown> extends LaneLink<In, Out> {
  /** The name that it was given. */
  readonly name: string | undefined;

  /**
   * Gives a lazy run over the inputs or, without any, over one `undefined`.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { lane } from "@trackside/lanes";
   *
   * const length = lane((text: string) => Promise.resolve(text.length));
   * assertEquals(await length.run(["a", "abc"]).toArray(), [1, 3]);
   * ```
   */
  run(inputs?: LaneInputs<In>, options?: LaneRunOptions): Run<Out>;

  /**
   * Chains lanes after this one into a new, unnamed lane. The compiler checks each link.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { lane } from "@trackside/lanes";
   *
   * const stars = lane((text: string) => text.length).pipe(lane((n) => "*".repeat(n)));
   * assertEquals([...stars.run(["abc"])], ["***"]);
   * ```
   */
  pipe<A>(a: LaneLink<Out, A>): Lane<In, A>;
  /** Chains two more lanes. */
  pipe<A, B>(a: LaneLink<Out, A>, b: LaneLink<A, B>): Lane<In, B>;
  /** Chains three more lanes. */
  pipe<A, B, C>(a: LaneLink<Out, A>, b: LaneLink<A, B>, c: LaneLink<B, C>): Lane<In, C>;
  /** Chains four more lanes. */
  pipe<A, B, C, D>(
    a: LaneLink<Out, A>,
    b: LaneLink<A, B>,
    c: LaneLink<B, C>,
    d: LaneLink<C, D>,
  ): Lane<In, D>;
  /** Chains five more lanes. */
  pipe<A, B, C, D, E>(
    a: LaneLink<Out, A>,
    b: LaneLink<A, B>,
    c: LaneLink<B, C>,
    d: LaneLink<C, D>,
    e: LaneLink<D, E>,
  ): Lane<In, E>;
  /** Chains six more lanes. */
  pipe<A, B, C, D, E, F>(
    a: LaneLink<Out, A>,
    b: LaneLink<A, B>,
    c: LaneLink<B, C>,
    d: LaneLink<C, D>,
    e: LaneLink<D, E>,
    f: LaneLink<E, F>,
  ): Lane<In, F>;
  /** Chains any number of lanes. Past six, their parameters need annotations. */
  pipe<Self, Links extends readonly AnyLane[]>(
    this: LaneLink<never, Self>,
    ...lanes: Links & Fitting<Self, Links>
  ): Lane<In, Piped<Self, Links>>;

  /**
   * Derives a lane. Priority maps merge, the new options win, and `null` removes an entry.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { lane } from "@trackside/lanes";
   *
   * const add = (suffix: string) => lane((text: string) => text + suffix);
   * const base = lane({ lanes: { 0: add("a"), 10: add("b") } });
   * const derived = base.extend({ lanes: { 0: null, 20: add("c") } });
   * assertEquals([...derived.run([">"])], [">bc"]);
   * ```
   */
  extend<
    I,
    O,
    Isolated extends boolean = false,
    Unwrap extends boolean = false,
    Lanes extends LanePriorities | undefined = undefined,
  >(
    this: LaneLink<I, O>,
    options: LaneTypedOptions<Isolated, Unwrap, Lanes> & {
      process?: never;
      payloads?: never;
      batch?: number;
    },
  ): Shaped<I, O, Isolated, Unwrap, Lanes>;
  /** Derives a lane with a `process` for batches. */
  extend<
    R,
    Item = In,
    Isolated extends boolean = false,
    Unwrap extends boolean = false,
    Lanes extends LanePriorities | undefined = undefined,
  >(
    options: LaneTypedOptions<Isolated, Unwrap, Lanes> & {
      batch: number;
      process: (values: Item[], context: LaneContext) => R;
    },
  ): Shaped<Item, Produced<R>, Isolated, Unwrap, Lanes>;
  /** Derives a lane with another `process`. Repeat any inherited option that changes its types. */
  extend<
    R,
    Item = In,
    Isolated extends boolean = false,
    Unwrap extends boolean = false,
    Lanes extends LanePriorities | undefined = undefined,
  >(
    options: LaneTypedOptions<Isolated, Unwrap, Lanes> & {
      batch?: undefined;
      process: (value: Item, context: LaneContext) => R;
    },
  ): Shaped<Item, Produced<R>, Isolated, Unwrap, Lanes>;
  /** Derives a source with other `payloads`. */
  extend<
    T,
    Item = In,
    Isolated extends boolean = false,
    Unwrap extends boolean = false,
    Lanes extends LanePriorities | undefined = undefined,
  >(
    options: LaneTypedOptions<Isolated, Unwrap, Lanes> & {
      payloads: (value: Item, context: LaneContext) => LaneInputs<T> | PromiseLike<LaneInputs<T>>;
    },
  ): Shaped<Item, Exclude<T, LaneSkip>, Isolated, Unwrap, Lanes>;
  /** Serves only to have the compiler name the option at fault. */
  extend(
    options: AnyLaneOptions & {
      payloads?: (
        value: never,
        context: LaneContext,
      ) => LaneInputs<unknown> | PromiseLike<LaneInputs<unknown>>;
    },
  ): Lane<never, unknown>;

  /**
   * Gives the pair of streams that `pipeThrough` takes, for one run.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { lane } from "@trackside/lanes";
   *
   * const sizes = lane((chunk: Uint8Array) => chunk.length);
   * const stream = new Blob(["abc"]).stream().pipeThrough(sizes.toTransformStream());
   * assertEquals((await stream.getReader().read()).value, 3);
   * ```
   */
  toTransformStream(
    options?: LaneRunOptions,
  ): { readable: ReadableStream<Out>; writable: WritableStream<In> };
}

/**
 * The lane that the options make of a function from `In` to `Out`.
 *
 * @internal
 */
export type Shaped<In, Out, Isolated, Unwrap, Lanes> = Lane<
  [Lanes] extends [undefined] ? In : unknown,
  [Lanes] extends [undefined] ? Isolated extends true ? In
    : Unwrap extends true ? Unwrapped<Out>
    : Out
    : unknown
>;

/**
 * The options of a lane of any shape. The compiler reports a mistake against the last overload, so
 * that one takes these, and the report names the option at fault.
 *
 * @internal
 */
export type AnyLaneOptions =
  & Omit<RemoteLaneOptions, "batch">
  & (
    | { batch?: undefined; process?: (value: never, context: LaneContext) => unknown }
    | { batch: number; process?: (values: never[], context: LaneContext) => unknown }
  );

/** The options of one run. If a callback throws, the run ends with what it threw. */
export interface LaneRunOptions {
  /** Ends the run, which throws the signal's reason. */
  signal?: AbortSignal | undefined;
  /** Gets each failure of a lane that has `terminateOnError: false`. */
  onError?: ((error: LaneError) => void) | undefined;
  /** Hears of each lane's start and end, each item it takes, each failure and `terminate()`. */
  onEvent?: ((event: LaneEvent) => void) | undefined;
  /** Where names are looked up and runs are counted. */
  registry?: Registry | undefined;
}

/** The options of `registry.start`. */
export interface LaneStartOptions extends LaneRunOptions {
  /** The items to process. Default: one `undefined`. */
  inputs?: LaneInputs<unknown> | undefined;
}

/**
 * A `LaneRegistry`, of this copy of the module or any other. The class documents each member.
 *
 * @internal
 */
export interface Registry {
  /** The state that runs share with the registry. */
  readonly "~catalog": object;
  /** The lanes that a start can choose. */
  readonly primaries: readonly Lane[];
  /** The newest failures of all its runs. */
  readonly errors: readonly LaneError[];
  /** Adds lanes. */
  register(...lanes: AnyLane[]): this;
  /** Adds the lanes that a module exports. */
  load(moduleNamespace: object): this;
  /** Gives the lane of a name. */
  get(name: string): Lane | undefined;
  /** Counts the runs of a lane. */
  runCount(name: string): number;
  /** Runs the primaries that match. */
  start(name: string, options?: LaneStartOptions): Run<unknown>;
  /** Draws a text tree. */
  describe(): string;
  /** Draws a flowchart. */
  toMermaid(): string;
}
