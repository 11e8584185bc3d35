import { misuse } from "./_shared/check.ts";
import { show } from "./_shared/show.ts";
import { type Maybe, MISSING } from "./missing.ts";

/**
 * The type of a field that is there. It includes `undefined` only if the field may hold that.
 *
 * @internal
 */
type StoredField<T, K extends keyof T> = Record<K, undefined> extends Pick<T, K> ? T[K]
  : Required<T>[K];

/**
 * The object's own property, or `MISSING`. A stored `undefined` is returned, and an inherited
 * property such as `constructor` is not.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { getField, MISSING } from "@trackside/sentinel";
 *
 * const body: { name?: string; bio?: string | null } = { bio: null };
 * assertEquals(getField(body, "bio"), null);
 * assertEquals(getField(body, "name"), MISSING);
 * ```
 *
 * @throws {TypeError} If `object` is not an object.
 */
export function getField<T extends object, K extends keyof T>(
  object: T,
  key: K,
): Maybe<StoredField<T, K>>;
/** The own property under a key that the object's type does not list, or `MISSING`. */
export function getField(object: object, key: PropertyKey): unknown;
export function getField(object: object, key: PropertyKey): unknown {
  if (Object(object) !== object) {
    throw misuse(`get field ${show(key)}`, "object", "an object", object);
  }
  return Object.hasOwn(object, key) ? Reflect.get(object, key) : MISSING;
}
