import { kindOf } from "./_core/kind.ts";
import { lift, none, some } from "./_core/option.ts";
import { misuse } from "./_shared/check.ts";
import { callback } from "./operators/_operator.ts";
import type { Option } from "./option.ts";
import type { OptionLike, SomeValue } from "./option_like.ts";

/**
 * Lifts an instance of `IsSome`, or any `{ some, value }`, to an Option with every method.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Option, some } from "@trackside/option";
 *
 * assertEquals(Option.from({ some: true, value: 1 }), some(1));
 * ```
 */
export function from<
  O extends OptionLike | { readonly some: boolean; readonly value: unknown } | {
    readonly some: false;
  },
>(shape: O): Option<SomeValue<O>>;
export function from(shape: unknown): unknown {
  if (kindOf(shape) !== undefined) return lift(shape, "from");
  const fields = Object(shape);
  if (typeof fields.some !== "boolean") {
    throw misuse("call from", "shape", "shaped like an Option", shape);
  }
  return fields.some ? some(fields.value) : none();
}

/**
 * None for `null` and `undefined`. Everything else is Some, `0`, `""`, `false` and `NaN` too.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { none, Option, some } from "@trackside/option";
 *
 * assertEquals(Option.fromNullable(0), some(0));
 * assertEquals(Option.fromNullable(null), none());
 * ```
 */
export function fromNullable<T>(value: T): Option<NonNullable<T>> {
  return value === null || value === undefined ? none() : some(value);
}

/**
 * Some of `value` if it passes a type guard, which narrows it.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Option, some } from "@trackside/option";
 *
 * const input: unknown = "a";
 * assertEquals(Option.fromPredicate(input, (value) => typeof value === "string"), some("a"));
 * ```
 */
export function fromPredicate<T, U extends T>(value: T, guard: (value: T) => value is U): Option<U>;
/** Some of `value` if it passes `predicate`. */
export function fromPredicate<T>(value: T, predicate: (value: T) => unknown): Option<T>;
/** Data-last, with a type guard. */
export function fromPredicate<T, U extends T>(
  guard: (value: T) => value is U,
): (value: T) => Option<U>;
/** Data-last, with a predicate. */
export function fromPredicate<T>(
  predicate: (value: T) => unknown,
): <U extends T>(value: U) => Option<U>;
export function fromPredicate(...args: unknown[]): unknown {
  const predicate = callback(args[args.length > 1 ? 1 : 0], "fromPredicate", "predicate");
  const test = (value: unknown) => predicate(value) ? some(value) : none();
  return args.length > 1 ? test(args[0]) : test;
}

/**
 * None for `Nada`, `NoValue` and any symbol, so also for `MISSING` and named sentinels. Everything
 * else is Some, `null` and `undefined` too.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { none, Option, some } from "@trackside/option";
 * import { MISSING } from "@trackside/sentinel";
 *
 * assertEquals(Option.fromMaybe(MISSING), none());
 * assertEquals(Option.fromMaybe(null), some(null));
 * ```
 */
export function fromMaybe<T>(value: T): Option<Exclude<T, symbol | { readonly "~kind": "absent" }>>;
export function fromMaybe(value: unknown): unknown {
  return typeof value === "symbol" || kindOf(value) === "absent" ? none() : some(value);
}
