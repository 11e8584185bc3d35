import { kindOf } from "./_core/kind.ts";
import { lift, none, some } from "./_core/option.ts";
import { misuse } from "./_shared/check.ts";
import { callback, dataLast } from "./operators/_operator.ts";
import type { Option } from "./option.ts";
import type { OptionLike, SomeValue } from "./option_like.ts";

/**
 * Some of every value, or None at the first None. A tuple keeps the type of each position.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { none, Option, some } from "@trackside/option";
 *
 * assertEquals(Option.all([some(1), some("a")]).unwrap(), [1, "a"]);
 * assertEquals(Option.all({ port: some(80), host: none() }), none());
 * ```
 */
export function all<const Options extends readonly OptionLike[]>(
  options: Options,
): Option<{ -readonly [K in keyof Options]: SomeValue<Options[K]> }>;
/** Some of an array of every value. It reads no further than the first None. */
export function all<O extends OptionLike>(options: Iterable<O>): Option<SomeValue<O>[]>;
/** Some of a record of every value, with the type of each field. */
export function all<Options extends { readonly [K in keyof Options]: OptionLike }>(
  options: Options & object,
): Option<{ -readonly [K in keyof Options]: SomeValue<Options[K]> }>;
export function all(options: object): unknown {
  if (!isRecord(options)) return allOf(items(options, "all"));
  const keys = Reflect.ownKeys(options)
    .filter((key) => Object.prototype.propertyIsEnumerable.call(options, key));
  // `fromEntries` defines each key, so that `__proto__` stays data.
  return allOf(keys.map((key) => Reflect.get(options, key)))
    .map((found) => Object.fromEntries(keys.map((key, index) => [key, found[index]])));
}

function allOf(options: Iterable<unknown>): Option<unknown[]> {
  const found: unknown[] = [];
  for (const item of options) {
    const option = lift(item, "all", "each item");
    if (!option.some) return none();
    found.push(option.value);
  }
  return some(found);
}

/**
 * The first Option that has a value, or None. It reads no further.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { none, Option, some } from "@trackside/option";
 *
 * assertEquals(Option.firstSome([none(), some(1), some(2)]), some(1));
 * ```
 */
export function firstSome<O extends OptionLike>(options: Iterable<O>): Option<SomeValue<O>>;
export function firstSome(options: unknown): unknown {
  for (const item of items(options, "firstSome")) {
    const option = lift(item, "firstSome", "each item");
    if (option.some) return option;
  }
  return none();
}

/**
 * The values that are present, in order.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { none, Option, some } from "@trackside/option";
 *
 * assertEquals(Option.values([some(1), none(), some(3)]), [1, 3]);
 * ```
 */
export function values<O extends OptionLike>(options: Iterable<O>): SomeValue<O>[];
export function values(options: unknown): unknown[] {
  const found: unknown[] = [];
  for (const item of items(options, "values")) {
    const option = lift(item, "values", "each item");
    if (option.some) found.push(option.value);
  }
  return found;
}

/**
 * Turns an Option of a pair into a pair of Options.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Option, some } from "@trackside/option";
 *
 * assertEquals(Option.unzip(some(1).zip(some("a"))), [some(1), some("a")]);
 * ```
 */
export function unzip<A, B>(option: OptionLike<readonly [A, B]>): [Option<A>, Option<B>];
export function unzip(option: unknown): unknown {
  const { some: present, value: pair } = lift(option, "unzip");
  if (!present) return [none(), none()];
  if (!Array.isArray(pair)) throw misuse("call unzip", "the value", "a pair", pair);
  return [some(pair[0]), some(pair[1])];
}

/**
 * Calls the function in one Option with the value in another, if both are there.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Option, some } from "@trackside/option";
 *
 * assertEquals(Option.ap(some((n: number) => n + 1), some(1)), some(2));
 * ```
 */
export function ap<O extends OptionLike, U>(
  f: OptionLike<(value: SomeValue<O>) => U>,
  argument: O,
): Option<U>;
/** Data-last: gives a function that waits for the Option of the function. */
export function ap<O extends OptionLike>(
  argument: O,
): <U>(f: OptionLike<(value: SomeValue<O>) => U>) => Option<U>;
export function ap(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return dataLast(ap, a);
  return lift(a, "ap").zipWith(b, (f, value) => callback(f, "ap", "the value")(value));
}

function isRecord(value: unknown): boolean {
  return typeof value === "object" && value !== null &&
    !(Symbol.iterator in value) &&
    !(Symbol.asyncIterator in value) && !(value instanceof Promise);
}

/** Refuses a lone Option or Result, which is iterable for `yield*` and would pass as empty. */
function items(options: unknown, method: string): Iterable<unknown> {
  const fields = Object(options);
  if (typeof fields[Symbol.iterator] === "function" && kindOf(options) === undefined) return fields;
  throw misuse(`call ${method}`, "options", "a collection of Options", options);
}
