import { checkArray } from "../_check.ts";

/** The type of the first position, or `never` if `T` may be empty. */
export type Head<T extends readonly unknown[]> = T extends readonly [infer X, ...unknown[]] ? X
  : never;

/** `T` without its first position, or `never` if it may be empty. */
export type Tail<T extends readonly unknown[]> = T extends readonly [unknown, ...infer Rest] ? Rest
  : never;

/** `T` without its last position, or `never` if it may be empty. */
export type Init<T extends readonly unknown[]> = T extends readonly [...infer Rest, unknown] ? Rest
  : never;

/** The type of the last position, or `never` if `T` may be empty. */
export type Last<T extends readonly unknown[]> = T extends readonly [...unknown[], infer X] ? X
  : never;

/**
 * The first item and a tuple of the others. It does not compile on `[]`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Tuple } from "@trackside/tuple";
 *
 * assertEquals(Tuple.unprepend([1, "a", true]), [1, ["a", true]]);
 * ```
 *
 * @throws {TypeError} If `tuple` is empty.
 */
export function unprepend<T extends readonly [unknown, ...unknown[]]>(tuple: T): [Head<T>, Tail<T>];
export function unprepend(tuple: readonly unknown[]): [unknown, unknown[]] {
  checkFilled("take the head of a tuple", tuple);
  return [tuple[0], tuple.slice(1)];
}

/**
 * A tuple of all but the last item, and the last item. It does not compile on `[]`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Tuple } from "@trackside/tuple";
 *
 * assertEquals(Tuple.unappend([1, "a", true]), [[1, "a"], true]);
 * ```
 *
 * @throws {TypeError} If `tuple` is empty.
 */
export function unappend<T extends readonly [...unknown[], unknown]>(tuple: T): [Init<T>, Last<T>];
export function unappend(tuple: readonly unknown[]): [unknown[], unknown] {
  checkFilled("take the last item of a tuple", tuple);
  return [tuple.slice(0, -1), tuple.at(-1)];
}

/**
 * The number of positions, as a literal type.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Tuple } from "@trackside/tuple";
 *
 * const two: 2 = Tuple.length([1, "a"]);
 * assertEquals(two, 2);
 * ```
 */
export function length<T extends readonly unknown[] | []>(tuple: T): T["length"] {
  checkArray("measure a tuple", "tuple", tuple);
  return tuple.length;
}

function checkFilled(action: string, tuple: readonly unknown[]): void {
  checkArray(action, "tuple", tuple);
  if (tuple.length === 0) throw new TypeError(`Cannot ${action}: it is empty`);
}
