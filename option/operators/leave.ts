import { lift, type OptionValue } from "../_core/option.ts";
import type { OptionLike, SomeValue } from "../option_like.ts";
import { callback, dataLast, type OptionOrNothing } from "./_operator.ts";

/**
 * What `f` makes of the value, or `fallback`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { none, Option } from "@trackside/option";
 *
 * assertEquals(Option.mapOr(none<string>(), 0, (text) => text.length), 0);
 * ```
 */
export function mapOr<O extends OptionLike, F, U>(
  option: O,
  fallback: F,
  f: (value: SomeValue<O>) => U,
): F | U;
/** Data-last: gives a function that waits for the Option. */
export function mapOr<O extends OptionLike, F, U, T = SomeValue<O>>(
  fallback: F,
  f: (value: T) => U,
): (option: O & NoInfer<OptionLike<T>>) => F | U;
export function mapOr(a: unknown, b: unknown, c?: unknown): unknown {
  if (arguments.length < 3) return dataLast(mapOr, a, callback(b, "mapOr"));
  return lift(a, "mapOr").mapOr(b, callback(c, "mapOr"));
}

/**
 * What `f` makes of the value, or what `fallback` gives.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Option, some } from "@trackside/option";
 *
 * assertEquals(Option.mapOrElse(some("abc"), () => 0, (text) => text.length), 3);
 * ```
 */
export function mapOrElse<O extends OptionLike, F, U>(
  option: O,
  fallback: () => F,
  f: (value: SomeValue<O>) => U,
): F | U;
/** Data-last: gives a function that waits for the Option. */
export function mapOrElse<O extends OptionLike, F, U, T = SomeValue<O>>(
  fallback: () => F,
  f: (value: T) => U,
): (option: O & NoInfer<OptionLike<T>>) => F | U;
export function mapOrElse(a: unknown, b: unknown, c?: unknown): unknown {
  if (arguments.length < 3) {
    return dataLast(mapOrElse, a, callback(b, "mapOrElse"));
  }
  return lift(a, "mapOrElse").mapOrElse(
    callback(b, "mapOrElse", "fallback"),
    callback(c, "mapOrElse"),
  );
}

/**
 * Runs the branch that applies, and gives its answer.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Option, some } from "@trackside/option";
 *
 * assertEquals(Option.match(some(1), { onSome: (n) => n + 1, onNone: () => 0 }), 2);
 * ```
 */
export function match<O extends OptionLike, A, B>(
  option: O,
  branches: { onSome: (value: SomeValue<O>) => A; onNone: () => B },
): A | B;
/** Data-last: gives a function that waits for the Option. */
export function match<O extends OptionLike, A, B, T = SomeValue<O>>(
  branches: { onSome: (value: T) => A; onNone: () => B },
): (option: O & NoInfer<OptionLike<T>>) => A | B;
export function match(a: unknown, b?: Parameters<OptionValue["match"]>[0]): unknown {
  if (arguments.length < 2) return dataLast(match, a);
  return lift(a, "match").match(b!);
}

/**
 * The value, where its absence would be a bug.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Option, some } from "@trackside/option";
 *
 * assertEquals([some(1), some(2)].map(Option.unwrap), [1, 2]);
 * ```
 *
 * @throws {Panic} On None.
 */
export function unwrap<O extends OptionLike = never>(
  ...option: OptionOrNothing<O>
): [O] extends [never] ? <P extends OptionLike>(option: P) => SomeValue<P> : SomeValue<O>;
export function unwrap(...args: unknown[]): unknown {
  return args.length === 0 ? unwrap : lift(args[0], "unwrap").unwrap();
}

/**
 * The value, where its absence would be a bug that `message` explains.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Option, some } from "@trackside/option";
 *
 * assertEquals(Option.expect(some(80), "The port is set"), 80);
 * ```
 *
 * @throws {Panic} On None, with `message`.
 */
export function expect<O extends OptionLike>(option: O, message: string): SomeValue<O>;
/** Data-last: gives a function that waits for the Option. */
export function expect(message: string): <O extends OptionLike>(option: O) => SomeValue<O>;
export function expect(a: unknown, b?: string): unknown {
  if (arguments.length < 2) return dataLast(expect, a);
  return lift(a, "expect").expect(b!);
}

/**
 * The value, or throws what `toError` gives.
 *
 * @example
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { none, Option } from "@trackside/option";
 *
 * assertThrows(() => Option.orThrow(none(), () => new RangeError("No such page")), RangeError);
 * ```
 */
export function orThrow<O extends OptionLike>(option: O, toError: () => unknown): SomeValue<O>;
/** Data-last: gives a function that waits for the Option. */
export function orThrow(toError: () => unknown): <O extends OptionLike>(option: O) => SomeValue<O>;
export function orThrow(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return dataLast(orThrow, callback(a, "orThrow", "toError"));
  return lift(a, "orThrow").orThrow(callback(b, "orThrow", "toError"));
}

/**
 * The value, or `fallback`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { none, Option } from "@trackside/option";
 *
 * assertEquals(Option.unwrapOr(none<number>(), 80), 80);
 * ```
 */
export function unwrapOr<O extends OptionLike>(option: O, fallback: SomeValue<O>): SomeValue<O>;
/** The value, or a fallback of another type. */
export function unwrapOr<O extends OptionLike, F>(option: O, fallback: F): SomeValue<O> | F;
/** Data-last: gives a function that waits for the Option. */
export function unwrapOr<F>(fallback: F): <O extends OptionLike>(option: O) => SomeValue<O> | F;
export function unwrapOr(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return dataLast(unwrapOr, a);
  return lift(a, "unwrapOr").unwrapOr(b);
}

/**
 * The value, or what `fallback` gives. Also named `getOrElse`, as in Effect.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { none, Option } from "@trackside/option";
 *
 * assertEquals(Option.unwrapOrElse(none<number>(), () => 80), 80);
 * ```
 */
export function unwrapOrElse<O extends OptionLike, const F extends SomeValue<O>>(
  option: O,
  fallback: () => F,
): SomeValue<O>;
/** The value, or a fallback of another type. */
export function unwrapOrElse<O extends OptionLike, F>(
  option: O,
  fallback: () => F,
): SomeValue<O> | F;
/** Data-last: gives a function that waits for the Option. */
export function unwrapOrElse<F>(
  fallback: () => F,
): <O extends OptionLike>(option: O) => SomeValue<O> | F;
export function unwrapOrElse(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) {
    return dataLast(unwrapOrElse, callback(a, "unwrapOrElse", "fallback"));
  }
  return lift(a, "unwrapOrElse").unwrapOrElse(callback(b, "unwrapOrElse", "fallback"));
}

/**
 * The value, or `null`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { none, Option, some } from "@trackside/option";
 *
 * assertEquals([some(1), none()].map(Option.toNullable), [1, null]);
 * ```
 */
export function toNullable<O extends OptionLike = never>(
  ...option: OptionOrNothing<O>
): [O] extends [never] ? <P extends OptionLike>(option: P) => SomeValue<P> | null
  : SomeValue<O> | null;
export function toNullable(...args: unknown[]): unknown {
  return args.length === 0 ? toNullable : lift(args[0], "toNullable").toNullable();
}

/**
 * The value, or `undefined`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { none, Option, some } from "@trackside/option";
 *
 * assertEquals([some(1), none()].map(Option.toUndefined), [1, undefined]);
 * ```
 */
export function toUndefined<O extends OptionLike = never>(
  ...option: OptionOrNothing<O>
): [O] extends [never] ? <P extends OptionLike>(option: P) => SomeValue<P> | undefined
  : SomeValue<O> | undefined;
export function toUndefined(...args: unknown[]): unknown {
  return args.length === 0 ? toUndefined : lift(args[0], "toUndefined").toUndefined();
}

/**
 * An array of the value, or an empty one.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { none, Option, some } from "@trackside/option";
 *
 * assertEquals([some(1), none()].flatMap(Option.toArray), [1]);
 * ```
 */
export function toArray<O extends OptionLike = never>(
  ...option: OptionOrNothing<O>
): [O] extends [never] ? <P extends OptionLike>(option: P) => SomeValue<P>[] : SomeValue<O>[];
export function toArray(...args: unknown[]): unknown {
  return args.length === 0 ? toArray : lift(args[0], "toArray").toArray();
}
