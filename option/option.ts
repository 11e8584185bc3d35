import type { PipeMethod } from "./_core/pipe_method.ts";
import * as functions from "./_namespace.ts";
import type { EncodedOption, OptionLike, SomeValue } from "./option_like.ts";

/** A value, or none. Narrow it with `option.some`, `isSome()` or `isNone()`. */
export type Option<T> = Some<T> | None;

/**
 * The functions that make, combine and convert Options, and each method as a function, data-first
 * and data-last.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Option, some } from "@trackside/option";
 *
 * assertEquals(Option.map(some(2), (n) => n * 2), some(4));
 * assertEquals(some(2).pipe(Option.map((n) => n * 2)), some(4));
 * ```
 */
export const Option: typeof functions = functions;

/** An Option that holds a value, which may be `null` or `undefined`. */
export interface Some<T> extends OptionMethods {
  /** Tells a Some from a None. */
  readonly some: true;
  /** The value held. */
  readonly value: T;
  /** Serves `yield*` in `Option.fn`. For items, use `toArray`. */
  [Symbol.iterator](): Iterator<never, T>;
}

/** The Option that holds nothing. */
export interface None extends OptionMethods {
  /** Tells a None from a Some. */
  readonly some: false;
  /** Serves `yield*` in `Option.fn`, where it ends the function. For items, use `toArray`. */
  [Symbol.iterator](): Iterator<None, never>;
}

/**
 * The methods of every Option. Each infers from `this`, on an interface with no type parameter, so
 * that it can be called on an inferred union such as `Some<number> | Some<string> | None`.
 *
 * @internal
 */
export interface OptionMethods {
  /** Marks the kind for the compiler. It does not exist at run time. */
  readonly "~kind": "option";

  /**
   * Whether there is a value. Narrows both branches.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { some } from "@trackside/option";
   *
   * const port = some(80);
   * if (port.isSome()) assertEquals(port.value, 80);
   * ```
   */
  isSome(): this is { readonly some: true };

  /** Whether there is no value. Narrows both branches. */
  isNone(): this is { readonly some: false };

  /** Whether there is a value and it passes `predicate`. */
  isSomeAnd<O>(this: O, predicate: (value: SomeValue<O>) => unknown): boolean;

  /** Whether there is no value, or it passes `predicate`. */
  isNoneOr<O>(this: O, predicate: (value: SomeValue<O>) => unknown): boolean;

  /**
   * Transforms the value. A Some stays a Some, even if `f` gives `null` or `undefined`.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { some } from "@trackside/option";
   *
   * assertEquals(some("abc").map((text) => text.length), some(3));
   * ```
   */
  map<O, U>(this: O, f: (value: SomeValue<O>) => U): Option<U>;

  /** What `f` makes of the value, or `fallback`. */
  mapOr<O, F, U>(this: O, fallback: F, f: (value: SomeValue<O>) => U): F | U;

  /** What `f` makes of the value, or what `fallback` gives. */
  mapOrElse<O, F, U>(this: O, fallback: () => F, f: (value: SomeValue<O>) => U): F | U;

  /** `other` if there is a value, else None. */
  and<P extends OptionLike>(other: P): Option<SomeValue<P>>;

  /**
   * Goes on with a step that may give None itself.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { none, Option, some } from "@trackside/option";
   *
   * const head = (items: number[]) => Option.at(items, 0);
   * assertEquals(some([7]).andThen(head), some(7));
   * assertEquals(some([]).andThen(head), none());
   * ```
   */
  andThen<O, P extends OptionLike>(this: O, f: (value: SomeValue<O>) => P): Option<SomeValue<P>>;

  /** Another name for `andThen`, as in Effect. */
  flatMap<O, P extends OptionLike>(this: O, f: (value: SomeValue<O>) => P): Option<SomeValue<P>>;

  /** Keeps the value if it passes a type guard, and narrows it. */
  filter<O, U extends SomeValue<O>>(this: O, guard: (value: SomeValue<O>) => value is U): Option<U>;
  /**
   * Keeps the value if it passes `predicate`.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { none, some } from "@trackside/option";
   *
   * assertEquals(some(3).filter((n) => n % 2 === 0), none());
   * ```
   */
  filter<O>(this: O, predicate: (value: SomeValue<O>) => unknown): Option<SomeValue<O>>;

  /** This Option if it has a value, else `other`. */
  or<O, P extends OptionLike>(this: O, other: P): Option<SomeValue<O> | SomeValue<P>>;

  /**
   * This Option if it has a value, else the one that `f` gives.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { none, some } from "@trackside/option";
   *
   * assertEquals(none().orElse(() => some(1)), some(1));
   * ```
   */
  orElse<O, P extends OptionLike>(this: O, f: () => P): Option<SomeValue<O> | SomeValue<P>>;

  /** The one of the two that has a value. None if both have, or neither. */
  xor<O, P extends OptionLike>(this: O, other: P): Option<SomeValue<O> | SomeValue<P>>;

  /**
   * Both values as a pair, if both are there.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { some } from "@trackside/option";
   *
   * assertEquals(some(1).zip(some("a")).unwrap(), [1, "a"]);
   * ```
   */
  zip<O, P extends OptionLike>(this: O, other: P): Option<[SomeValue<O>, SomeValue<P>]>;

  /** What `f` makes of both values, if both are there. */
  zipWith<O, P extends OptionLike, U>(
    this: O,
    other: P,
    f: (a: SomeValue<O>, b: SomeValue<P>) => U,
  ): Option<U>;

  /** Removes one level from an Option of an Option. */
  flatten<O extends OptionLike<OptionLike>>(this: O): Option<SomeValue<SomeValue<O>>>;

  /**
   * The value, where its absence would be a bug.
   *
   * @example
   * ```ts
   * import { assertEquals, assertThrows } from "@std/assert";
   * import { none, Panic, some } from "@trackside/option";
   *
   * assertEquals(some(1).unwrap(), 1);
   * assertThrows(() => none().unwrap(), Panic);
   * ```
   *
   * @throws {Panic} On None.
   */
  unwrap<O>(this: O): SomeValue<O>;

  /**
   * The value, where its absence would be a bug that `message` explains.
   *
   * @throws {Panic} On None, with `message`.
   */
  expect<O>(this: O, message: string): SomeValue<O>;

  /**
   * The value, or throws what `toError` gives.
   *
   * @example
   * ```ts
   * import { assertThrows } from "@std/assert";
   * import { none } from "@trackside/option";
   *
   * assertThrows(() => none().orThrow(() => new RangeError("No such page")), RangeError);
   * ```
   */
  orThrow<O>(this: O, toError: () => unknown): SomeValue<O>;

  /**
   * The value, or `fallback`.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { none } from "@trackside/option";
   *
   * assertEquals(none<number>().unwrapOr(80), 80);
   * ```
   */
  unwrapOr<O>(this: O, fallback: SomeValue<O>): SomeValue<O>;
  /** The value, or a fallback of another type. */
  unwrapOr<O, F>(this: O, fallback: F): SomeValue<O> | F;

  /** The value, or what `fallback` gives. It is called only on None. */
  unwrapOrElse<O, const F extends SomeValue<O>>(this: O, fallback: () => F): SomeValue<O>;
  /** The value, or a fallback of another type, made only on None. */
  unwrapOrElse<O, F>(this: O, fallback: () => F): SomeValue<O> | F;

  /**
   * Runs the branch that applies, and gives its answer.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { some } from "@trackside/option";
   *
   * const greeting = some("Ada").match({ onSome: (name) => `Hi, ${name}`, onNone: () => "Hi" });
   * assertEquals(greeting, "Hi, Ada");
   * ```
   */
  match<O, A, B>(this: O, branches: { onSome: (value: SomeValue<O>) => A; onNone: () => B }): A | B;

  /**
   * Passes the Option itself through functions, left to right.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Option, some } from "@trackside/option";
   *
   * assertEquals(some(2).pipe(Option.map((n) => n * 2), Option.unwrapOr(0)), 4);
   * ```
   */
  readonly pipe: PipeMethod;

  /** Calls `f` with the value, if there is one, and gives the same Option back. */
  tap<O>(this: O, f: (value: SomeValue<O>) => unknown): O;

  /** The value, or `null`. */
  toNullable<O>(this: O): SomeValue<O> | null;

  /** The value, or `undefined`. */
  toUndefined<O>(this: O): SomeValue<O> | undefined;

  /** An array of the value, or an empty one. */
  toArray<O>(this: O): SomeValue<O>[];

  /**
   * The Option as plain data, which `Option.fromJSON` reads back.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { none, some } from "@trackside/option";
   *
   * assertEquals(JSON.stringify([some(1), none()]), '[{"some":true,"value":1},{"some":false}]');
   * ```
   */
  toJSON<O>(this: O): EncodedOption<SomeValue<O>>;

  /** `Some(1)` or `None`. */
  toString(): string;
}
