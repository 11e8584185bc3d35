import type {
  After,
  Checked,
  ErrorOf,
  IfAsync,
  PhaseType,
  RunArguments,
  StopOf,
  ValueAt,
} from "./_define/infer.ts";
import { emptyPlan } from "./_define/plan.ts";
import type { Schema } from "./_define/schema.ts";
import { Track } from "./_engine/track.ts";
import type { RailwayError } from "./error.ts";
import type { PhaseContext, PhaseOptions, RailwayOptions, RailwayRunOptions } from "./options.ts";
import type { Outcome } from "./outcome.ts";

/**
 * A list of named phases that a value rides through until one stops or fails. It never changes.
 *
 * The type parameters are inferred. To write the type of a parameter or of a variable that a loop
 * adds phases to, `Railway<In, Out>` is enough.
 *
 * @typeParam In What `run` takes.
 * @typeParam Out What the last phase passes on.
 * @typeParam S What phases can stop with.
 * @typeParam E What phases can fail with, besides a `RailwayError`.
 * @typeParam Phases `[name, input, output]` of each phase. A union, so its depth does not grow.
 * @typeParam Waiting The names of the phases that `runSync` could not wait for.
 */
export interface Railway<
  In,
  Out,
  S = unknown,
  E = unknown,
  Phases extends [string, unknown, unknown] = [string, unknown, unknown],
  Waiting extends string = string,
> {
  /** The name that reports and checkpoints carry. */
  readonly name: string;
  /** The version that checkpoints carry. */
  readonly version: number;
  /** The names of the phases, in order. */
  readonly phases: readonly Phases[0][];

  /**
   * Gives a new railway with one more phase. `f` returns the next phase's input, nothing to pass its
   * own on, `stop(value)`, `fail(error)`, a Result or another railway's outcome; or a promise of one.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { railway } from "@trackside/railway";
   *
   * const words = railway<string>("words")
   *   .phase("split", (text) => text.split(" "))
   *   .phase("sort", (list) => list.sort(), { when: (list) => list.length > 1 });
   *
   * assertEquals(words.phases, ["split", "sort"]);
   * ```
   *
   * @throws {TypeError} If the name is taken, or an argument is of the wrong type.
   * @throws {RangeError} If `timeout`, `attempts` or `delay` is out of range.
   */
  phase<
    Name extends string,
    R,
    Given extends keyof PhaseOptions = never,
    RetryGiven extends "attempts" | "delay" | "retryIf" = never,
  >(
    name: Name,
    f: (value: Out, context: PhaseContext) => Checked<R>,
    options?:
      & PhaseOptions<Out, NoInfer<ErrorOf<Awaited<R>>> | RailwayError>
      & { [Key in Given]?: unknown }
      & { retry?: { [Key in RetryGiven]?: unknown } | undefined },
  ): Railway<
    In,
    After<Out, R> | ("when" extends Given ? Out : never),
    S | StopOf<Awaited<R>>,
    E | ErrorOf<Awaited<R>>,
    Phases | [Name, Out, After<Out, R> | ("when" extends Given ? Out : never)],
    | Waiting
    | IfAsync<R, Name>
    | ("timeout" extends Given ? Name : "delay" extends RetryGiven ? Name : never)
  >;

  /**
   * Checks the input against the railway's schema and runs the phases. The promise never rejects.
   *
   * @example
   * ```ts
   * import { assert, assertEquals } from "@std/assert";
   * import { railway } from "@trackside/railway";
   *
   * const count = railway<string>("count")
   *   .phase("split", (text) => text.split(" "))
   *   .phase("measure", (words) => words.length);
   * const outcome = await count.run("a b", { until: "split" });
   *
   * assert(outcome.ok);
   * assertEquals(outcome.value, ["a", "b"]);
   * ```
   *
   * @throws {TypeError} At once, if an option is of the wrong type or `store` has no `id`.
   */
  run<Until extends Phases[0] | undefined = undefined>(
    ...args: RunArguments<In, RailwayRunOptions<Until>>
  ): Promise<Outcome<ValueAt<Phases, Until, Out>, S, E | RailwayError>>;

  /**
   * Runs the phases and gives the outcome directly. It does not compile if a phase is async or has
   * a `timeout` or a retry `delay`.
   *
   * @example
   * ```ts
   * import { assert, assertEquals } from "@std/assert";
   * import { railway } from "@trackside/railway";
   *
   * const outcome = railway<string>("shout").phase("raise", (s) => s.toUpperCase()).runSync("hi");
   *
   * assert(outcome.ok);
   * assertEquals(outcome.value, "HI");
   * ```
   *
   * @throws {TypeError} If a schema or a phase gives a promise.
   */
  runSync<Until extends Phases[0] | undefined = undefined>(
    this: { readonly "~asyncPhases"?: never },
    ...args: RunArguments<In, Pick<RailwayRunOptions<Until>, "until" | "onEvent" | "id">>
  ): Outcome<ValueAt<Phases, Until, Out>, S, E | RailwayError>;

  /**
   * Enters at a phase, with `value` as its input. The railway's schema does not run.
   *
   * @example
   * ```ts
   * import { assert, assertEquals } from "@std/assert";
   * import { railway } from "@trackside/railway";
   *
   * const count = railway<string>("count")
   *   .phase("split", (text) => text.split(" "))
   *   .phase("measure", (words) => words.length);
   * const outcome = await count.runFrom("measure", ["a", "b", "c"]);
   *
   * assert(outcome.ok);
   * assertEquals(outcome.value, 3);
   * ```
   */
  runFrom<Name extends Phases[0], Until extends Phases[0] | undefined = undefined>(
    phase: Name,
    value: NoInfer<PhaseType<Phases, Name, 1>>,
    options?: RailwayRunOptions<Until>,
  ): Promise<Outcome<ValueAt<Phases, Until, Out>, S, E | RailwayError>>;

  /**
   * Continues a failed run at its phase, from a checkpoint, its JSON text (or the bytes of that) or
   * the parsed JSON. Anything else fails with kind `"bad-checkpoint"`, and no phase runs.
   *
   * @example
   * ```ts
   * import { assert, assertEquals } from "@std/assert";
   * import { fail, railway } from "@trackside/railway";
   *
   * let online = false;
   * const send = railway<string>("send").phase("mail", (to) => online ? `sent to ${to}` : fail("down"));
   * const first = await send.run("ada");
   * assert(!first.ok);
   *
   * online = true;
   * const second = await send.resume(JSON.stringify(first.checkpoint));
   *
   * assert(second.ok);
   * assertEquals(second.value, "sent to ada");
   * ```
   */
  resume<Until extends Phases[0] | undefined = undefined>(
    checkpoint: unknown,
    options?: RailwayRunOptions<Until>,
  ): Promise<Outcome<ValueAt<Phases, Until, Out>, S, E | RailwayError>>;

  /**
   * Draws the track as a Mermaid flowchart, with the names escaped.
   *
   * @example
   * ```ts
   * import { assertStringIncludes } from "@std/assert";
   * import { railway } from "@trackside/railway";
   *
   * assertStringIncludes(railway("sync").phase("pull", () => {}).toMermaid(), 'p0["pull"] --> done');
   * ```
   */
  toMermaid(): string;

  /** The phases that keep `runSync` from compiling. It does not exist at run time. */
  readonly "~asyncPhases"?: Waiting;
  /** What `run` takes, for adapters to infer. It does not exist at run time. */
  readonly "~input"?: (input: In) => void;
}

/** Starts a railway whose input type, and whose first phase's, are inferred from its schema. */
export function railway<In, T>(
  name: string,
  options: Omit<RailwayOptions, "schema"> & { schema: Schema<In, T> },
): Railway<In, T, never, never, never, never>;
/**
 * Starts a railway that takes a `T` and has no phases yet.
 *
 * @example
 * ```ts
 * import { assert, assertEquals } from "@std/assert";
 * import { fail, railway } from "@trackside/railway";
 *
 * const port = railway<string>("port")
 *   .phase("parse", (text) => /^\d+$/.test(text) ? Number(text) : fail("not a number"))
 *   .phase("check", (port) => port < 65536 ? undefined : fail("too high"));
 * const outcome = await port.run("8080");
 *
 * assert(outcome.ok);
 * assertEquals(outcome.value, 8080);
 * ```
 *
 * @throws {TypeError} If the name is empty or an option is of the wrong type.
 */
export function railway<T = unknown>(
  name: string,
  options?: RailwayOptions<T>,
): Railway<T, T, never, never, never, never>;
export function railway(name: string, options?: RailwayOptions): unknown {
  return new Track(emptyPlan(name, options));
}
