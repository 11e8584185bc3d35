import { checkArray } from "../_check.ts";
import { checkFunction } from "../_shared/check.ts";

/**
 * Gives each position of `Tuple.map` its own result type, which a generic function cannot. Extend
 * it with a call signature in which `this["item"]` stands for the position's type.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Tuple, type TupleMapper } from "@trackside/tuple";
 *
 * interface Box extends TupleMapper {
 *   (item: this["item"]): Record<"boxed", this["item"]>;
 * }
 * const box: Box = (item) => ({ boxed: item });
 *
 * const boxes: [{ boxed: number }, { boxed: string }] = Tuple.map([1, "a"], box);
 * assertEquals(boxes, [{ boxed: 1 }, { boxed: "a" }]);
 * ```
 */
export interface TupleMapper {
  /** The type of the position being mapped. It does not exist at run time. */
  readonly item?: unknown;
}

/** What `F` returns for the arguments `Args`. A {@linkcode TupleMapper}'s depends on the first. */
export type Apply<F, Args extends readonly unknown[]> =
  ("item" extends keyof F ? F & { readonly item: Args[0] } : F) extends
    (...args: never) => infer Output ? Output
    : never;

/** What the function or {@linkcode TupleMapper} `F` gives for each position of `T`. */
export type MapTuple<T extends readonly unknown[], F> = {
  -readonly [K in keyof T]: Apply<F, [T[K], number]>;
};

/**
 * The positions of `A` and `B` in pairs, as far as the shorter goes.
 *
 * @internal
 */
type ZipTuples<A extends readonly unknown[], B extends readonly unknown[]> = number extends
  A["length"] | B["length"] ? [A[number], B[number]][]
  : keyof A & `${number}` extends keyof B ? { -readonly [K in keyof A]: [A[K], B[K & keyof B]] }
  : { -readonly [K in keyof B]: [A[K & keyof A], B[K]] };

/**
 * Calls `f` with the items as its arguments.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Tuple } from "@trackside/tuple";
 *
 * assertEquals(Tuple.apply((text: string, n: number) => text.repeat(n), ["ab", 2]), "abab");
 * ```
 */
export function apply<Args extends readonly unknown[], R>(
  f: (...args: Args) => R,
  tuple: Readonly<Args>,
): R {
  checkFunction("apply a function to a tuple", "f", f);
  checkArray("apply a function to a tuple", "tuple", tuple);
  return f(...tuple);
}

/**
 * A tuple of the same length, with what `f` gives for each item. With a {@linkcode TupleMapper},
 * each position has its own result type.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Tuple } from "@trackside/tuple";
 *
 * const labels: [string, string] = Tuple.map([7, true], (item, index) => `${index}: ${item}`);
 * assertEquals(labels, ["0: 7", "1: true"]);
 * ```
 */
export function map<T extends readonly unknown[], U, F = unknown>(
  tuple: readonly [...T],
  f: F & ((item: T[number], index: number) => U),
): "item" extends keyof F ? MapTuple<T, F> : { -readonly [K in keyof T]: U };
export function map(
  tuple: readonly unknown[],
  f: (item: unknown, index: number) => unknown,
): unknown[] {
  checkArray("map a tuple", "tuple", tuple);
  checkFunction("map a tuple", "f", f);
  return Array.from(tuple, f);
}

/**
 * The items of two tuples in pairs, as far as the shorter goes.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Tuple } from "@trackside/tuple";
 *
 * assertEquals(Tuple.zip([1, "a"], [true, null]), [[1, true], ["a", null]]);
 * ```
 */
export function zip<A extends readonly unknown[], B extends readonly unknown[]>(
  first: readonly [...A],
  second: readonly [...B],
): ZipTuples<A, B>;
export function zip(first: readonly unknown[], second: readonly unknown[]): unknown[] {
  checkArray("zip tuples", "first", first);
  checkArray("zip tuples", "second", second);
  const length = Math.min(first.length, second.length);
  return Array.from({ length }, (_, index) => [first[index], second[index]]);
}
