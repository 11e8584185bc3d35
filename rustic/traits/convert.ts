import { misuse } from "../../option/_shared/check.ts";
import type { Result } from "../../result/mod.ts";

/** A type with a default value. It describes the class itself, whose `default` is static. */
export interface Default<T> {
  /** Makes the default value. */
  default(): T;
}

/**
 * A type that can be made from a `Source`. It describes the class itself, whose `from` is static.
 */
export interface From<Source, T> {
  /** Converts `source`. */
  from(source: Source): T;
}

/** As `From`, for a conversion that can fail. */
export interface TryFrom<Source, T, E = unknown> {
  /** Converts `source`, or says why not. */
  tryFrom(source: Source): Result<T, E>;
}

/** A value that can turn itself into a `T`. */
export interface Into<T> {
  /** Converts this value. */
  into(): T;
}

/** As `Into`, for a conversion that can fail. */
export interface TryInto<T, E = unknown> {
  /** Converts this value, or says why not. */
  tryInto(): Result<T, E>;
}

/**
 * The default value of a type. A generic one, such as `Vec`, follows the type that is expected.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Bytes, defaultOf } from "@trackside/std/rustic";
 *
 * assertEquals(defaultOf(Bytes).length, 0);
 * ```
 */
export function defaultOf<T = never>(type: Default<NoInfer<T>>): T;
/** The default value of a class, which may have type arguments: `defaultOf(Vec<number>)`. */
export function defaultOf<T>(type: (abstract new (...args: never[]) => T) & Default<NoInfer<T>>): T;
/** The default value of any other type. */
export function defaultOf<T>(type: Default<T>): T;
export function defaultOf(type: unknown): unknown {
  return call("type", type, "default");
}

/**
 * Converts `value` with the `from` of `target`, as Rust derives `Into` from `From`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Bytes, into } from "@trackside/std/rustic";
 *
 * assertEquals(into("hi", Bytes).length, 2);
 * assertEquals(into({ into: () => 80 }), 80);
 * ```
 */
export function into<Source, T>(value: NoInfer<Source>, target: From<Source, T>): T;
/** Converts `value` with its own `into`. */
export function into<T>(value: Into<T>): T;
export function into(value: unknown, target?: unknown): unknown {
  return isTarget(target) ? call("target", target, "from", value) : call("value", value, "into");
}

/**
 * Converts `value` with the `tryFrom` of `target`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, ok } from "@trackside/result";
 * import { tryInto } from "@trackside/std/rustic";
 *
 * const Port = { tryFrom: (n: number) => n < 65536 ? ok(n) : err("too large") };
 * assertEquals(tryInto(70000, Port).unwrapErr(), "too large");
 * ```
 */
export function tryInto<Source, R extends Result<unknown, unknown>>(
  value: NoInfer<Source>,
  target: { tryFrom(source: Source): R },
): R;
/** Converts `value` with its own `tryInto`. */
export function tryInto<R extends Result<unknown, unknown>>(value: { tryInto(): R }): R;
export function tryInto(value: unknown, target?: unknown): unknown {
  return isTarget(target)
    ? call("target", target, "tryFrom", value)
    : call("value", value, "tryInto");
}

/** A number is the index from `values.map(into)`. */
function isTarget(target: unknown): boolean {
  return target !== undefined && typeof target !== "number";
}

function call<T>(name: string, owner: unknown, method: string, ...args: unknown[]): T {
  const f = Object(owner)[method];
  if (typeof f !== "function") {
    throw misuse("convert", name, `something with a method "${method}"`, owner);
  }
  return f.apply(owner, args);
}
