import { none, some } from "./_core/option.ts";
import { misuse } from "./_shared/check.ts";
import { collection } from "./_shared/iterable.ts";
import { callback } from "./operators/_operator.ts";
import type { Option } from "./option.ts";

/**
 * The item at `index`, which counts from the end if it is negative. A stored `undefined` is Some; a
 * hole, or an index that is no integer, is None.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { none, Option, some } from "@trackside/option";
 *
 * assertEquals(Option.at(["a", "b"], -1), some("b"));
 * assertEquals(Option.at(["a", "b"], 2), none());
 * ```
 */
export function at<T>(array: ArrayLike<T>, index: number): Option<T>;
export function at(array: ArrayLike<unknown>, index: number): unknown {
  if (typeof array?.length !== "number") {
    throw misuse("call at", "array", "an array", array);
  }
  if (typeof index !== "number") throw misuse("call at", "index", "a number", index);
  const position = index < 0 ? index + array.length : index;
  if (!Number.isInteger(index) || position < 0 || position >= array.length) {
    return none();
  }
  const item = array[position];
  return item !== undefined || position in array ? some(item) : none();
}

/**
 * The value under `key` in a `Map`. A stored `undefined` is Some.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Option, some } from "@trackside/option";
 *
 * assertEquals(Option.get(new Map([["port", 80]]), "port"), some(80));
 * ```
 */
export function get<K, V>(map: ReadonlyMap<K, V>, key: NoInfer<K>): Option<V>;
/** The value under `key` in a `WeakMap`. */
export function get<K extends object, V>(map: WeakMap<K, V>, key: NoInfer<K>): Option<V>;
export function get(map: Pick<Map<unknown, unknown>, "get" | "has">, key: unknown): unknown {
  if (typeof map?.has !== "function") throw misuse("call get", "map", "a Map", map);
  const value = map.get(key);
  return value !== undefined || map.has(key) ? some(value) : none();
}

/**
 * The first item that passes a type guard, narrowed. It reads no further.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Option, some } from "@trackside/option";
 *
 * assertEquals(Option.find([1, "a"], (item) => typeof item === "string"), some("a"));
 * ```
 */
export function find<T, U extends T>(items: Iterable<T>, guard: (item: T) => item is U): Option<U>;
/** The first item that passes `predicate`. It reads no further, and a found `undefined` is Some. */
export function find<T>(items: Iterable<T>, predicate: (item: T) => unknown): Option<T>;
export function find<T>(items: Iterable<T>, predicate: (item: T) => unknown): Option<T> {
  collection("call find", "items", items);
  callback(predicate, "find", "predicate");
  for (const item of items) if (predicate(item)) return some(item);
  return none();
}
