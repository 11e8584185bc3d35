import type { Monoid } from "../monoid.ts";

function frozen<T>(empty: T, combine: (a: T, b: T) => T): Monoid<T> {
  return Object.freeze({ empty, combine });
}

/** Adds numbers. Floating-point addition is only nearly associative. */
export const sum: Monoid<number> = /* @__PURE__ */ frozen(0, (a, b) => a + b);

/** Multiplies numbers. Floating-point multiplication is only nearly associative. */
export const product: Monoid<number> = /* @__PURE__ */ frozen(1, (a, b) => a * b);

/** Adds bigints. */
export const bigintSum: Monoid<bigint> = /* @__PURE__ */ frozen(0n, (a, b) => a + b);

/** Multiplies bigints. */
export const bigintProduct: Monoid<bigint> = /* @__PURE__ */ frozen(1n, (a, b) => a * b);

/** The smallest number; `Infinity` if there is none, and `NaN` if any is. */
export const min: Monoid<number> = /* @__PURE__ */ frozen(Infinity, (a, b) => Math.min(a, b));

/** The largest number; `-Infinity` if there is none, and `NaN` if any is. */
export const max: Monoid<number> = /* @__PURE__ */ frozen(-Infinity, (a, b) => Math.max(a, b));

/** Whether every value is true. */
export const all: Monoid<boolean> = /* @__PURE__ */ frozen<boolean>(true, (a, b) => a && b);

/** Whether some value is true. */
export const any: Monoid<boolean> = /* @__PURE__ */ frozen<boolean>(false, (a, b) => a || b);

/** Joins strings. */
export const string: Monoid<string> = /* @__PURE__ */ frozen("", (a, b) => a + b);

/**
 * The first value that is not `undefined`. `null` is a value.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { fold, Monoid } from "@trackside/algebra";
 *
 * assertEquals(fold(Monoid.first<number>(), [undefined, 1, 2]), 1);
 * ```
 */
export function first<T = NonNullable<unknown> | null>(): Monoid<T | undefined> {
  return frozen<T | undefined>(undefined, (a, b) => a === undefined ? b : a);
}

/**
 * The last value that is not `undefined`. `null` is a value.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { fold, Monoid } from "@trackside/algebra";
 *
 * assertEquals(fold(Monoid.last<number>(), [1, 2, undefined]), 2);
 * ```
 */
export function last<T = NonNullable<unknown> | null>(): Monoid<T | undefined> {
  return frozen<T | undefined>(undefined, (a, b) => b === undefined ? a : b);
}
