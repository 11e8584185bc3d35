import type {
  After,
  AfterEach,
  Checked,
  CheckedItem,
  ErrorOf,
  IfWaits,
  MessagesOf,
  PhaseType,
  Room,
  RunArguments,
  StopOf,
  ValueAt,
  With,
} from "./_define/infer.ts";
import { emptyPlan } from "./_define/plan.ts";
import type { Schema } from "./_define/schema.ts";
import { Track } from "./_track.ts";
import type { RailwayError } from "./error.ts";
import type {
  EachOptions,
  ItemContext,
  PhaseContext,
  PhaseOptions,
  RailwayOptions,
  RailwayRunOptions,
  ResumeAllOptions,
  WaitForOptions,
} from "./options.ts";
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
 * @typeParam Phases `[name, input, output]` of each phase, with the `message` of a wait. A union,
 * so its depth does not grow.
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
    Undone = void,
  >(
    name: Name,
    f: (value: Out, context: PhaseContext) => R & NoInfer<Checked<R>>,
    options?:
      & PhaseOptions<
        Out,
        NoInfer<ErrorOf<Awaited<R>>> | RailwayError,
        NoInfer<After<Out, R>>,
        Undone
      >
      & { [Key in Given]?: unknown }
      & { retry?: { [Key in RetryGiven]?: unknown } | undefined },
  ): Railway<
    In,
    After<Out, R> | ("when" extends Given ? Out : never),
    S | StopOf<Awaited<R>>,
    E | ErrorOf<Awaited<R>>,
    Phases | [Name, Out, After<Out, R> | ("when" extends Given ? Out : never)],
    Waiting | IfWaits<Name, R, Undone, Given, RetryGiven>
  >;

  /**
   * Gives a new railway that ends in a fan-out. It calls `f` for each of `items(value)`, which must
   * depend on the value alone. `f` answers as a phase does, but cannot `stop`. The value gains the
   * outputs, in order, under `name`; if `f` returns nothing, the value passes on as it is.
   *
   * @example
   * ```ts
   * import { assert, assertEquals } from "@std/assert";
   * import { railway } from "@trackside/railway";
   *
   * const measure = railway<{ words: string[] }>("measure")
   *   .each("lengths", ({ words }) => words, (word) => word.length, { concurrency: 8 });
   * const outcome = await measure.run({ words: ["a", "bcd"] });
   *
   * assert(outcome.ok);
   * assertEquals(outcome.value.lengths, [1, 3]);
   * ```
   *
   * @throws {TypeError} If the name is taken, an option is unknown, or an argument is of the wrong type.
   * @throws {RangeError} If `concurrency`, `timeout`, `attempts` or `delay` is out of range.
   */
  each<
    Name extends string,
    Item,
    R,
    Given extends keyof EachOptions = never,
    RetryGiven extends "attempts" | "delay" | "retryIf" = never,
    Undone = void,
  >(
    name: Name,
    items: (value: Out) => Iterable<Item> & object,
    f: (item: Item, context: ItemContext<Out>) => R & NoInfer<CheckedItem<Out, Name, R>>,
    options?:
      & EachOptions<
        Out,
        NoInfer<Item>,
        NoInfer<ErrorOf<Awaited<R>>> | RailwayError,
        NoInfer<After<Item, R>>,
        Undone
      >
      & { [Key in Given]?: unknown }
      & { retry?: { [Key in RetryGiven]?: unknown } | undefined },
  ): Railway<
    In,
    AfterEach<Out, Name, R, Given>,
    S,
    E | ErrorOf<Awaited<R>>,
    Phases | [Name, Out, AfterEach<Out, Name, R, Given>],
    Waiting | IfWaits<Name, R, Undone, Given, RetryGiven>
  >;

  /**
   * Gives a new railway that ends in a sleep: of so many milliseconds, or of as many as a function
   * of the value gives, or until the `Date` that it gives. The time to wake is saved.
   *
   * @example
   * ```ts
   * import { assert } from "@std/assert";
   * import { railway } from "@trackside/railway";
   *
   * const remind = railway<{ at: Date }>("remind").sleep("until-due", ({ at }) => at);
   *
   * assert((await remind.run({ at: new Date(Date.now() + 5) })).ok);
   * ```
   *
   * @throws {TypeError} If the name is taken, or an argument is of the wrong type.
   * @throws {RangeError} If `duration` is negative or not finite.
   */
  sleep<Name extends string>(
    name: Name,
    duration: number | ((value: Out) => number | Date),
  ): Railway<In, Out, S, E, Phases | [Name, Out, Out], Waiting | Name>;

  /**
   * Gives a new railway that ends in a wait for the message called `name`. The value gains the
   * message under that name. It comes from the run's option `messages`, or from a `send`.
   *
   * @example
   * ```ts
   * import { assert, assertEquals } from "@std/assert";
   * import { railway } from "@trackside/railway";
   *
   * const refund = railway<{ cents: number }>("refund").waitFor("approval", { timeout: 60_000 });
   * const outcome = await refund.run({ cents: 5 }, { messages: { approval: Promise.resolve("ada") } });
   *
   * assert(outcome.ok);
   * assertEquals(outcome.value, { cents: 5, approval: "ada" });
   * ```
   *
   * @throws {TypeError} If the name is taken, an option is unknown, or an argument is of the wrong type.
   * @throws {RangeError} If `timeout` is out of range.
   */
  waitFor<
    Name extends string,
    Sent = unknown,
    Message = unknown,
    Given extends keyof WaitForOptions = never,
  >(
    name: Name & NoInfer<Room<Out, Name>>,
    options?: WaitForOptions<Out, Sent, Message> & { [Key in Given]?: unknown },
  ): Railway<
    In,
    With<Out, Name, Message, Given>,
    S,
    E,
    Phases | ([Name, Out, With<Out, Name, Message, Given>] & { message: Sent }),
    Waiting | Name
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
   * @throws {TypeError} At once, if an option is of the wrong type, `store` has no `id`, or no
   * message can reach a `waitFor`.
   */
  run<Until extends Phases[0] | undefined = undefined>(
    ...args: RunArguments<In, RailwayRunOptions<Until, MessagesOf<Phases>>>
  ): Promise<Outcome<ValueAt<Phases, Until, Out>, S, E | RailwayError>>;

  /**
   * Runs the phases and gives the outcome directly. It does not compile if a phase or an undo is
   * async, or if a phase waits or has a `timeout` or a retry `delay`.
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
    options?: RailwayRunOptions<Until, MessagesOf<Phases>>,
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
    options?: RailwayRunOptions<Until, MessagesOf<Phases>>,
  ): Promise<Outcome<ValueAt<Phases, Until, Out>, S, E | RailwayError>>;

  /**
   * Continues this railway's interrupted runs in a store, side by side, and gives each one's outcome
   * by its id. Those are the runs that a crash, a signal or `until` left unfinished. Runs that have
   * ended or failed, and other railways', are left alone. It rejects only if the store cannot list.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { memoryStore, railway } from "@trackside/railway";
   *
   * const store = memoryStore();
   * const signUp = railway<string>("sign-up").phase("save", () => {}).phase("mail", () => {});
   * await signUp.run("ada", { store, id: "user-7", until: "save" });
   *
   * const outcomes = await signUp.resumeAll({ store });
   *
   * assertEquals(outcomes.get("user-7")?.status, "completed");
   * ```
   *
   * @throws {TypeError} At once, if an option is unknown or of the wrong type.
   */
  resumeAll(
    options: ResumeAllOptions<MessagesOf<Phases>>,
  ): Promise<Map<string, Outcome<Out, S, E | RailwayError>>>;

  /**
   * Gives up on a failed run: undoes what has finished, whatever `undoOnFailure` says. It takes what
   * `resume` does. If the store's record shows that the run has since succeeded, it gives that outcome.
   *
   * @example
   * ```ts
   * import { assert, assertEquals } from "@std/assert";
   * import { fail, railway } from "@trackside/railway";
   *
   * const order = railway("order")
   *   .phase("charge", () => "receipt", { undo: (receipt) => console.log(`Refunded ${receipt}`) })
   *   .phase("mail", () => fail("offline"), { undoOnFailure: false });
   * const first = await order.run();
   * assert(!first.ok);
   *
   * const second = await order.undo(first.checkpoint);
   *
   * assert(!second.ok);
   * assertEquals(second.undone, ["charge"]);
   * ```
   *
   * @throws {TypeError} At once, if an option is unknown or of the wrong type.
   */
  undo(
    checkpoint: unknown,
    options?: Pick<RailwayRunOptions, "signal" | "onEvent" | "store" | "id">,
  ): Promise<Outcome<Out, S, E | RailwayError>>;

  /**
   * Draws the track as a Mermaid flowchart, with its waits, its fan-outs and the way back. Names
   * are escaped.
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
