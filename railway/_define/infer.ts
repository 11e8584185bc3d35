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
 * What a phase's function must return besides an `R`. Signatures write `R & NoInfer<Checked<R>>` in
 * full, since the compiler would show a name for that in place of the reason.
 *
 * @internal
 */
export type Checked<R> = [Nothing<Passed<Awaited<R>>>] extends [{ nothing?: never }] ? unknown
  : Consistent<Passed<Awaited<R>>>;

/**
 * `unknown` if a field called `Name` can be added to a `T`, and otherwise the compiler's message.
 *
 * @internal
 */
export type Room<T, Name extends string> = unknown extends T ? unknown
  : [
    T extends Iterable<unknown> | ((...args: never) => unknown) ? T : T extends object ? never : T,
  ] extends [never]
    ? [T extends unknown ? string extends keyof T | Name ? never : Name & keyof T : never] extends
      [never] ? unknown
    : { "The value already has a key with this phase's name": never }
  : { "The value must be a plain object, to add a key with this phase's name to": never };

/**
 * A `T` with the field `Name`, which is optional if the phase can be skipped.
 *
 * @internal
 */
export type With<T, Name extends string, V, Given> = "when" extends Given
  ? T & { [Key in Name]?: V }
  : T & { [Key in Name]: V };

/**
 * What the function of a fan-out over a `T` must return besides an `R`.
 *
 * @internal
 */
export type CheckedItem<T, Name extends string, R> = IsAny<R> extends true ? unknown
  : [StopOf<Awaited<R>>] extends [never]
    ? [Passed<Awaited<R>>] extends [void] ? unknown : Checked<R> & Room<T, Name>
  : { "An item cannot stop the run: return a value, nothing or a failure": never };

/**
 * The next phase's input, after a fan-out over a `T` whose function returns an `R`.
 *
 * @internal
 */
export type AfterEach<T, Name extends string, R, Given> = IsAny<Passed<Awaited<R>>> extends false
  ? [Passed<Awaited<R>>] extends [void] ? T : With<T, Name, Passed<Awaited<R>>[], Given>
  : With<T, Name, Passed<Awaited<R>>[], Given>;

/**
 * `Name` if `runSync` could not wait for a phase with these return types and options.
 *
 * @internal
 */
export type IfWaits<Name, Returned, Undone, Given, RetryGiven> =
  | IfAsync<Returned, Name>
  | IfAsync<Undone, Name>
  | ("timeout" extends Given ? Name : "delay" extends RetryGiven ? Name : never);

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

/**
 * The messages that a railway with these phases waits for, by name, as they are sent. A railway
 * whose phases are not known may wait for any.
 *
 * @internal
 */
export type MessagesOf<Phases extends [string, unknown, unknown]> = {
  [
    Phase in Phases as Phase extends { message: unknown } ? Phase[0]
      : [string, unknown, unknown] extends Phase ? string
      : never
  ]: Phase extends { message: infer Sent } ? Sent : unknown;
};
