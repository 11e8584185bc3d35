import type { Fitting, Piped, Produced, Shaped } from "./_define/inference.ts";
import type {
  LaneContext,
  LaneInputs,
  LanePriorities,
  LaneRunOptions,
  LaneTypedOptions,
} from "./options.ts";
import type { Run } from "./run.ts";
import type { LaneSkip } from "./skip.ts";

/** A lane as a link in a chain: only what it takes and gives. */
export interface LaneLink<in In, out Out> {
  /** Carries the types. It does not exist at run time. */
  readonly "~types": (input: In) => Out;
}

/** A lane of any types. */
export type AnyLane = LaneLink<never, unknown>;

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
