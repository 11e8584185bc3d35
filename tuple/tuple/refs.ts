import { checkArray } from "../_check.ts";

/** A read-only handle on each position of `T`. */
export type Refs<T extends readonly unknown[]> = {
  -readonly [K in keyof T]: { readonly value: T[K] };
};

/** A handle that reads and writes each position of `T`. */
export type MutableRefs<T extends readonly unknown[]> = {
  -readonly [K in keyof T]: { value: T[K] };
};

/**
 * A handle for each position, whose `value` reads what the tuple holds there now.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Tuple } from "@trackside/tuple";
 *
 * const row: [string, number] = ["Ada", 36];
 * const [, age] = Tuple.refs(row);
 * row[1] = 37;
 * assertEquals(age.value, 37);
 * ```
 */
export function refs<T extends readonly unknown[] | []>(tuple: T): Refs<T>;
export function refs(tuple: readonly unknown[]): unknown[] {
  checkArray("make refs", "tuple", tuple);
  return Array.from(tuple, (_, index) => ({
    get value() {
      return tuple[index];
    },
  }));
}

/**
 * A handle for each position, whose `value` reads and writes the tuple itself.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Tuple } from "@trackside/tuple";
 *
 * const row: [string, number] = ["Ada", 36];
 * const [, age] = Tuple.mutableRefs(row);
 * age.value += 1;
 * assertEquals(row, ["Ada", 37]);
 * ```
 */
export function mutableRefs<T extends unknown[] | []>(tuple: T): MutableRefs<T>;
export function mutableRefs(tuple: unknown[]): unknown[] {
  checkArray("make mutable refs", "tuple", tuple);
  return Array.from(tuple, (_, index) => ({
    get value() {
      return tuple[index];
    },
    set value(next) {
      tuple[index] = next;
    },
  }));
}
