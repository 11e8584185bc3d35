import { lift } from "../_core/option.ts";
import type { Option } from "../option.ts";
import type { OptionLike, SomeValue } from "../option_like.ts";
import { callback, dataLast, type OptionOrNothing } from "./_operator.ts";

// A data-last signature has two ways to learn the value's type `T`. In a pipe, `O` is inferred whole
// from the step before, unions included, and `T` follows from it. Alone, `T` comes from the
// callback's annotation.

/**
 * The type of a value that passes through unchanged: from `O` if known, as `T` may be wider.
 *
 * @internal
 */
export type Kept<O, T> = unknown extends SomeValue<O> ? T : SomeValue<O>;

/**
 * Transforms the value. A Some stays a Some, whatever `f` gives.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Option, some } from "@trackside/option";
 *
 * assertEquals(Option.map(some("abc"), (text) => text.length), some(3));
 * ```
 */
export function map<O extends OptionLike, U>(option: O, f: (value: SomeValue<O>) => U): Option<U>;
/** Data-last: gives a function that waits for the Option. */
export function map<O extends OptionLike, U, T = SomeValue<O>>(
  f: (value: T) => U,
): (option: O & NoInfer<OptionLike<T>>) => Option<U>;
export function map(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return dataLast(map, callback(a, "map"));
  return lift(a, "map").map(callback(b, "map"));
}

/**
 * Goes on with a step that may give None itself. Also named `flatMap`, as in Effect.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Option, some } from "@trackside/option";
 *
 * assertEquals(Option.andThen(some([7]), (items) => Option.at(items, 0)), some(7));
 * ```
 */
export function andThen<O extends OptionLike, P extends OptionLike>(
  option: O,
  f: (value: SomeValue<O>) => P,
): Option<SomeValue<P>>;
/** Data-last: gives a function that waits for the Option. */
export function andThen<O extends OptionLike, P extends OptionLike, T = SomeValue<O>>(
  f: (value: T) => P,
): (option: O & NoInfer<OptionLike<T>>) => Option<SomeValue<P>>;
export function andThen(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return dataLast(andThen, callback(a, "andThen"));
  return lift(a, "andThen").andThen(callback(b, "andThen"));
}

/**
 * Keeps the value if it passes a type guard, and narrows it.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { none, Option, some } from "@trackside/option";
 *
 * assertEquals(Option.filter(some<unknown>(1), (value) => typeof value === "string"), none());
 * ```
 */
export function filter<O extends OptionLike, U extends SomeValue<O>>(
  option: O,
  guard: (value: SomeValue<O>) => value is U,
): Option<U>;
/** Keeps the value if it passes `predicate`. */
export function filter<O extends OptionLike>(
  option: O,
  predicate: (value: SomeValue<O>) => unknown,
): Option<SomeValue<O>>;
/** Data-last, with a type guard. */
export function filter<O extends OptionLike, T = SomeValue<O>, U extends T = T>(
  guard: (value: T) => value is U,
): (option: O & NoInfer<OptionLike<T>>) => Option<U>;
/** Data-last, with a predicate. */
export function filter<O extends OptionLike, T = SomeValue<O>>(
  predicate: (value: T) => unknown,
): (option: O & NoInfer<OptionLike<T>>) => Option<Kept<O, T>>;
export function filter(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return dataLast(filter, callback(a, "filter", "predicate"));
  return lift(a, "filter").filter(callback(b, "filter", "predicate"));
}

/**
 * Calls `f` with the value, if there is one, and gives the Option back.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Option, some } from "@trackside/option";
 *
 * const seen: number[] = [];
 * Option.tap(some(1), (n) => seen.push(n));
 * assertEquals(seen, [1]);
 * ```
 */
export function tap<O extends OptionLike>(
  option: O,
  f: (value: SomeValue<O>) => unknown,
): Option<SomeValue<O>>;
/** Data-last: gives a function that waits for the Option. */
export function tap<O extends OptionLike, T = SomeValue<O>>(
  f: (value: T) => unknown,
): (option: O & NoInfer<OptionLike<T>>) => Option<Kept<O, T>>;
export function tap(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return dataLast(tap, callback(a, "tap"));
  return lift(a, "tap").tap(callback(b, "tap"));
}

/**
 * Removes one level from an Option of an Option.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Option, some } from "@trackside/option";
 *
 * assertEquals(Option.flatten(some(some(1))), some(1));
 * ```
 */
export function flatten<O extends OptionLike<OptionLike> = never>(
  ...option: OptionOrNothing<O>
): [O] extends [never]
  ? <P extends OptionLike<OptionLike>>(option: P) => Option<SomeValue<SomeValue<P>>>
  : Option<SomeValue<SomeValue<O>>>;
export function flatten(...args: unknown[]): unknown {
  return args.length === 0 ? flatten : lift(args[0], "flatten").flatten();
}
