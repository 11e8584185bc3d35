/**
 * Whether `T` is `any`, which would otherwise take every branch below.
 *
 * @internal
 */
export type IsAny<T> = 0 extends 1 & T ? true : false;

/**
 * What each member of a phase's settled return type hands to the next phase.
 *
 * @internal
 */
export type Passed<R> = R extends { "~kind": "railway-stop" | "railway-fail" | "is-err" } ? never
  : R extends { "~kind": "outcome"; status: "stopped" } ? never
  : R extends { "~kind": "result" | "outcome" } ? R extends { ok: true; value: infer V } ? V : never
  : R;

/**
 * The next phase's input, after a phase that takes a `T` and returns an `R`.
 *
 * @internal
 */
export type After<T, R> = IsAny<Passed<Awaited<R>>> extends true ? Passed<Awaited<R>>
  : [Passed<Awaited<R>>] extends [void] ? T
  : Passed<Awaited<R>>;

/**
 * The values that a phase with the settled return type `R` can stop with.
 *
 * @internal
 */
export type StopOf<R> = IsAny<R> extends true ? never
  : R extends { "~kind": "railway-stop"; value: infer S } ? S
  : R extends { "~kind": "outcome"; status: "stopped"; value: infer S } ? S
  : never;

/**
 * The errors that a phase with the settled return type `R` can fail with.
 *
 * @internal
 */
export type ErrorOf<R> = IsAny<R> extends true ? never
  : R extends { "~kind": "is-err" } ? R
  : R extends { "~kind": "railway-fail"; error: infer E } ? E
  : R extends { "~kind": "result" | "outcome"; ok: false; error: infer E } ? E
  : never;

/**
 * `Name` if a phase that returns an `R` can be asynchronous.
 *
 * @internal
 */
export type IfAsync<R, Name> = IsAny<R> extends true ? never
  : R extends { then(...args: never): unknown } ? Name
  : never;

/**
 * `unknown` if a phase passes on always nothing or always a value, and otherwise a type that
 * nothing fits, whose text is the compiler's message.
 *
 * @internal
 */
export type Consistent<V> = unknown extends V ? unknown
  : [V] extends [void] ? unknown
  : undefined extends V
    ? { "A phase returns always nothing or always a value: use null or an Option": never }
  : unknown;

/**
 * Has the key `nothing` if `V` is known to include `undefined`. A mapped type, because the compiler
 * takes one over a type parameter to have no keys, where it would leave a condition undecided.
 *
 * @internal
 */
export type Nothing<V> = { [Key in V extends void ? "nothing" : never]: true };

/**
 * What a phase's function must return, for `R` to be inferred from it and checked.
 *
 * @internal
 */
export type Checked<R> =
  & R
  & NoInfer<
    [Nothing<Passed<Awaited<R>>>] extends [{ nothing?: never }] ? unknown
      : Consistent<Passed<Awaited<R>>>
  >;

/**
 * The arguments of a run: the input may be left out where `undefined` would do.
 *
 * @internal
 */
export type RunArguments<In, Options> = undefined extends In ? [input?: In, options?: Options]
  : [input: In, options?: Options];

/**
 * The input (1) or output (2) of the named phase.
 *
 * @internal
 */
export type PhaseType<Phases, Name, Side extends 1 | 2> = Phases extends
  [infer Own, unknown, unknown] ? [Name & Own] extends [never] ? never : Phases[Side] : never;

/**
 * The value of a completed run: the last phase's, unless `until` names another.
 *
 * @internal
 */
export type ValueAt<Phases, Until, Out> = Until extends undefined ? Out
  : PhaseType<Phases, Until, 2>;
