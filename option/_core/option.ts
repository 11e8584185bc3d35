import type { None, Option, Some } from "../option.ts";
import { Panic } from "../panic.ts";
import { Cursor } from "./iterator.ts";
import { KIND, kindOf } from "./kind.ts";
import { print } from "./print.ts";

type Callback = (value: unknown) => unknown;
type Inspect = (value: unknown, options: object) => string;

// Each call of `inspect` starts afresh, so it cannot see a cycle that passes through a Some.
const printing = /* @__PURE__ */ new Set<unknown>();

/**
 * Both Some and None at run time. One class halves the code that `some` and `none` bundle. The
 * types and documentation that users see are those of `OptionMethods`.
 */
export class OptionValue {
  declare readonly some: boolean;
  declare readonly value: unknown;

  constructor(some: boolean, value?: unknown) {
    this.some = some;
    if (some) this.value = value;
  }

  get [KIND](): string {
    return "option";
  }

  isSome(): boolean {
    return this.some;
  }

  isNone(): boolean {
    return !this.some;
  }

  isSomeAnd(predicate: Callback): boolean {
    return this.some && !!predicate(this.value);
  }

  isNoneOr(predicate: Callback): boolean {
    return !this.some || !!predicate(this.value);
  }

  map(f: Callback): OptionValue {
    return this.some ? new OptionValue(true, f(this.value)) : this;
  }

  mapOr(fallback: unknown, f: Callback): unknown {
    return this.some ? f(this.value) : fallback;
  }

  mapOrElse(fallback: () => unknown, f: Callback): unknown {
    return this.some ? f(this.value) : fallback();
  }

  and(other: unknown): OptionValue {
    return this.some ? lift(other, "and", "other") : this;
  }

  andThen(f: Callback): OptionValue {
    return this.some ? lift(f(this.value), "andThen", "the result") : this;
  }

  flatMap(f: Callback): OptionValue {
    return this.andThen(f);
  }

  filter(predicate: Callback): OptionValue {
    return this.some && predicate(this.value) ? this : NONE;
  }

  or(other: unknown): OptionValue {
    return this.some ? this : lift(other, "or", "other");
  }

  orElse(f: () => unknown): OptionValue {
    return this.some ? this : lift(f(), "orElse", "the result");
  }

  xor(other: unknown): OptionValue {
    const that = lift(other, "xor", "other");
    return this.some ? (that.some ? NONE : this) : that;
  }

  zip(other: unknown): OptionValue {
    return this.some ? lift(other, "zip", "other").map((value) => [this.value, value]) : this;
  }

  zipWith(other: unknown, f: (a: unknown, b: unknown) => unknown): OptionValue {
    return this.some ? lift(other, "zipWith", "other").map((value) => f(this.value, value)) : this;
  }

  flatten(): OptionValue {
    return this.some ? lift(this.value, "flatten", "the value") : this;
  }

  unwrap(): unknown {
    return this.expect("Cannot unwrap: the Option is None");
  }

  expect(message: string): unknown {
    if (this.some) return this.value;
    throw new Panic(message);
  }

  orThrow(toError: () => unknown): unknown {
    if (this.some) return this.value;
    throw toError();
  }

  unwrapOr(fallback: unknown): unknown {
    return this.some ? this.value : fallback;
  }

  unwrapOrElse(fallback: () => unknown): unknown {
    return this.some ? this.value : fallback();
  }

  match(branches: { onSome: Callback; onNone: () => unknown }): unknown {
    return this.some ? branches.onSome(this.value) : branches.onNone();
  }

  pipe(...fns: Callback[]): unknown {
    return fns.reduce<unknown>((value, f) => f(value), this);
  }

  tap(f: Callback): OptionValue {
    if (this.some) f(this.value);
    return this;
  }

  toNullable(): unknown {
    return this.some ? this.value : null;
  }

  toUndefined(): unknown {
    return this.value;
  }

  toArray(): unknown[] {
    return this.some ? [this.value] : [];
  }

  toJSON(): object {
    return { ...this };
  }

  toString(): string {
    return this.some ? `Some(${print(this.value)})` : "None";
  }

  [Symbol.for("nodejs.util.inspect.custom")](
    depth: number | null,
    options: object,
    inspect?: Inspect,
  ): string {
    if (!this.some || !inspect) return this.toString();
    if (printing.has(this)) return "[Circular]";
    printing.add(this);
    try {
      return `Some(${inspect(this.value, { ...options, depth })})`;
    } finally {
      printing.delete(this);
    }
  }

  [Symbol.iterator](): Iterator<unknown, unknown> {
    return new Cursor(this.some, this.some ? this.value : this);
  }
}

const NONE: OptionValue = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ new OptionValue(false));

/** Anything that counts as an Option, as one of this copy's. The names are for the error. */
export function lift(option: unknown, method: string, name = "option"): OptionValue {
  // A short cut that engines inline. For all other values the kind decides.
  const own = option as OptionValue | undefined;
  return own?.constructor === OptionValue ? own : adopt(option, method, name);
}

function adopt(option: unknown, method: string, name: string): OptionValue {
  const kind = kindOf(option);
  if (kind === "is-some") return new OptionValue(true, option);
  if (kind !== "option") {
    // Worded as `misuse` would. Calling that was measured to take `some, none` over their size limit.
    const got = kind || Object(option) !== option ? print(option).slice(0, 60) : "an object";
    throw new TypeError(`Cannot call ${method}: ${name} must be an Option, got ${got}`);
  }
  // The kind promises these two fields, though not the methods.
  const { some, value } = option as OptionValue;
  return some ? new OptionValue(true, value) : NONE;
}

/**
 * An Option that holds `value`, even if that is `null` or `undefined`.
 *
 * @example
 * ```ts
 * import { assert, assertEquals } from "@std/assert";
 * import { some } from "@trackside/option";
 *
 * assertEquals(some(1).unwrapOr(0), 1);
 * assert(some(null).isSome());
 * ```
 */
export function some<T>(value: T): Some<T>;
export function some(value: unknown): unknown {
  return new OptionValue(true, value);
}

/**
 * `Option<T>`, or just `None` where the caller expects a type such as `User | None`, which has no
 * room for a Some. The first branch is there for the compiler to infer `Expected` from.
 *
 * @internal
 */
export type NoneAs<T, Expected> = [Expected] extends [never] ? Expected | None
  : [Extract<Expected, { readonly "~kind": "is-some" } | None>] extends [never] ? Option<T>
  : None;

/**
 * The Option that holds nothing, as an `Option<T>`. It also fits a type such as `User | None`,
 * where `User` extends `IsSome`; leave `Expected` for the compiler to fill in.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { none } from "@trackside/option";
 *
 * assertEquals(none<number>().unwrapOr(0), 0);
 * ```
 */
export function none<T = never, Expected = unknown>(): NoneAs<T, Expected>;
export function none(): unknown {
  return NONE;
}
