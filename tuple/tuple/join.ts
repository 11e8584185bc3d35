import { checkArray } from "../_check.ts";

/** `T` with `X` before its first position. */
export type Prepend<X, T extends readonly unknown[]> = [X, ...T];

/** `T` with `X` after its last position. */
export type Append<T extends readonly unknown[], X> = [...T, X];

/** The positions of `A` and then those of `B`. */
export type Concat<A extends readonly unknown[], B extends readonly unknown[]> = [...A, ...B];

/** The positions of each tuple in turn. */
export type ConcatMany<Tuples extends readonly (readonly unknown[])[]> = ConcatOnto<[], Tuples>;

/**
 * Carries its result along, as the compiler allows 1,000 steps only to a tail call.
 *
 * @internal
 */
type ConcatOnto<Done extends unknown[], Tuples extends readonly (readonly unknown[])[]> =
  Tuples extends readonly [] ? Done
    : Tuples extends readonly [
      infer First extends readonly unknown[],
      ...infer Rest extends readonly (readonly unknown[])[],
    ] ? ConcatOnto<[...Done, ...First], Rest>
    : [...Done, ...Tuples[number][number][]];

/**
 * A new tuple with `item` first.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Tuple } from "@trackside/tuple";
 *
 * assertEquals(Tuple.prepend("id", [1, true]), ["id", 1, true]);
 * ```
 */
export function prepend<X, T extends readonly unknown[]>(
  item: X,
  tuple: readonly [...T],
): Prepend<X, T> {
  checkArray("prepend to a tuple", "tuple", tuple);
  return [item, ...tuple];
}

/**
 * A new tuple with `item` last.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Tuple } from "@trackside/tuple";
 *
 * assertEquals(Tuple.append([1, true], "id"), [1, true, "id"]);
 * ```
 */
export function append<T extends readonly unknown[], X>(
  tuple: readonly [...T],
  item: X,
): Append<T, X> {
  checkArray("append to a tuple", "tuple", tuple);
  return [...tuple, item];
}

/**
 * A new tuple with the items of `first` and then those of `second`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Tuple } from "@trackside/tuple";
 *
 * assertEquals(Tuple.concat([1], ["a", true]), [1, "a", true]);
 * ```
 */
export function concat<A extends readonly unknown[], B extends readonly unknown[]>(
  first: readonly [...A],
  second: readonly [...B],
): Concat<A, B> {
  checkArray("concatenate tuples", "first", first);
  checkArray("concatenate tuples", "second", second);
  return [...first, ...second];
}

/**
 * A new tuple with the items of each tuple in turn.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Tuple } from "@trackside/tuple";
 *
 * assertEquals(Tuple.concatMany([[1], [], ["a", [true]]]), [1, "a", [true]]);
 * ```
 */
export function concatMany<Tuples extends readonly (readonly unknown[] | [])[]>(
  tuples: readonly [...Tuples],
): ConcatMany<Tuples>;
export function concatMany(tuples: readonly (readonly unknown[])[]): unknown[] {
  checkArray("concatenate tuples", "tuples", tuples);
  const items: unknown[] = [];
  for (const tuple of tuples) {
    checkArray("concatenate tuples", "each of tuples", tuple);
    for (const item of tuple) items.push(item);
  }
  return items;
}
