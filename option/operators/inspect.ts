import { lift } from "../_core/option.ts";
import type { EncodedOption, OptionLike, SomeValue } from "../option_like.ts";
import { callback, dataLast, type OptionOrNothing } from "./_operator.ts";

/**
 * Whether there is a value and it passes `predicate`.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { Option, some } from "@trackside/option";
 *
 * assert(Option.isSomeAnd(some(2), (n) => n > 1));
 * ```
 */
export function isSomeAnd<O extends OptionLike>(
  option: O,
  predicate: (value: SomeValue<O>) => unknown,
): boolean;
/** Data-last: gives a function that waits for the Option. */
export function isSomeAnd<O extends OptionLike, T = SomeValue<O>>(
  predicate: (value: T) => unknown,
): (option: O & NoInfer<OptionLike<T>>) => boolean;
export function isSomeAnd(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) {
    return dataLast(isSomeAnd, callback(a, "isSomeAnd", "predicate"));
  }
  return lift(a, "isSomeAnd").isSomeAnd(callback(b, "isSomeAnd", "predicate"));
}

/**
 * Whether there is no value, or it passes `predicate`.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { none, Option } from "@trackside/option";
 *
 * assert(Option.isNoneOr(none<number>(), (n) => n > 1));
 * ```
 */
export function isNoneOr<O extends OptionLike>(
  option: O,
  predicate: (value: SomeValue<O>) => unknown,
): boolean;
/** Data-last: gives a function that waits for the Option. */
export function isNoneOr<O extends OptionLike, T = SomeValue<O>>(
  predicate: (value: T) => unknown,
): (option: O & NoInfer<OptionLike<T>>) => boolean;
export function isNoneOr(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return dataLast(isNoneOr, callback(a, "isNoneOr", "predicate"));
  return lift(a, "isNoneOr").isNoneOr(callback(b, "isNoneOr", "predicate"));
}

/**
 * The Option as plain data, which `fromJSON` reads back.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Option, some } from "@trackside/option";
 *
 * assertEquals(Option.toJSON(some(1)), { some: true, value: 1 });
 * ```
 */
export function toJSON<O extends OptionLike = never>(
  ...option: OptionOrNothing<O>
): [O] extends [never] ? <P extends OptionLike>(option: P) => EncodedOption<SomeValue<P>>
  : EncodedOption<SomeValue<O>>;
export function toJSON(...args: unknown[]): unknown {
  return args.length === 0 ? toJSON : lift(args[0], "toJSON").toJSON();
}
