import { lift } from "../_core/option.ts";
import type { Option } from "../option.ts";
import type { OptionLike, SomeValue } from "../option_like.ts";
import { callback, dataLast } from "./_operator.ts";

/**
 * `other` if `option` has a value, else None.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Option, some } from "@trackside/option";
 *
 * assertEquals(Option.and(some(1), some("a")), some("a"));
 * ```
 */
export function and<O extends OptionLike, P extends OptionLike>(
  option: O,
  other: P,
): Option<SomeValue<P>>;
/** Data-last: gives a function that waits for the Option. */
export function and<P extends OptionLike>(
  other: P,
): <O extends OptionLike>(option: O) => Option<SomeValue<P>>;
export function and(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return dataLast(and, a);
  return lift(a, "and").and(b);
}

/**
 * `option` if it has a value, else `other`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { none, Option, some } from "@trackside/option";
 *
 * assertEquals(Option.or(none(), some(2)), some(2));
 * ```
 */
export function or<O extends OptionLike, P extends OptionLike>(
  option: O,
  other: P,
): Option<SomeValue<O> | SomeValue<P>>;
/** Data-last: gives a function that waits for the Option. */
export function or<P extends OptionLike>(
  other: P,
): <O extends OptionLike>(option: O) => Option<SomeValue<O> | SomeValue<P>>;
export function or(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return dataLast(or, a);
  return lift(a, "or").or(b);
}

/**
 * `option` if it has a value, else the Option that `f` gives.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { none, Option, some } from "@trackside/option";
 *
 * assertEquals(Option.orElse(none(), () => some(2)), some(2));
 * ```
 */
export function orElse<O extends OptionLike, P extends OptionLike>(
  option: O,
  f: () => P,
): Option<SomeValue<O> | SomeValue<P>>;
/** Data-last: gives a function that waits for the Option. */
export function orElse<P extends OptionLike>(
  f: () => P,
): <O extends OptionLike>(option: O) => Option<SomeValue<O> | SomeValue<P>>;
export function orElse(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return dataLast(orElse, callback(a, "orElse"));
  return lift(a, "orElse").orElse(callback(b, "orElse"));
}

/**
 * The one of the two that has a value. None if both have, or neither.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { none, Option, some } from "@trackside/option";
 *
 * assertEquals(Option.xor(some(1), some(2)), none());
 * ```
 */
export function xor<O extends OptionLike, P extends OptionLike>(
  option: O,
  other: P,
): Option<SomeValue<O> | SomeValue<P>>;
/** Data-last: gives a function that waits for the Option. */
export function xor<P extends OptionLike>(
  other: P,
): <O extends OptionLike>(option: O) => Option<SomeValue<O> | SomeValue<P>>;
export function xor(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return dataLast(xor, a);
  return lift(a, "xor").xor(b);
}

/**
 * Both values as a pair, if both are there.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Option, some } from "@trackside/option";
 *
 * assertEquals(Option.zip(some(1), some("a")).unwrap(), [1, "a"]);
 * ```
 */
export function zip<O extends OptionLike, P extends OptionLike>(
  option: O,
  other: P,
): Option<[SomeValue<O>, SomeValue<P>]>;
/** Data-last: gives a function that waits for the Option. */
export function zip<P extends OptionLike>(
  other: P,
): <O extends OptionLike>(option: O) => Option<[SomeValue<O>, SomeValue<P>]>;
export function zip(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return dataLast(zip, a);
  return lift(a, "zip").zip(b);
}

/**
 * What `f` makes of both values, if both are there.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Option, some } from "@trackside/option";
 *
 * assertEquals(Option.zipWith(some(2), some(3), (a, b) => a * b), some(6));
 * ```
 */
export function zipWith<O extends OptionLike, P extends OptionLike, U>(
  option: O,
  other: P,
  f: (a: SomeValue<O>, b: SomeValue<P>) => U,
): Option<U>;
/** Data-last: gives a function that waits for the Option. */
export function zipWith<O extends OptionLike, P extends OptionLike, U, T = SomeValue<O>>(
  other: P,
  f: (a: T, b: SomeValue<P>) => U,
): (option: O & NoInfer<OptionLike<T>>) => Option<U>;
export function zipWith(a: unknown, b: unknown, c?: unknown): unknown {
  if (arguments.length < 3) return dataLast(zipWith, a, callback(b, "zipWith"));
  return lift(a, "zipWith").zipWith(b, callback(c, "zipWith"));
}
