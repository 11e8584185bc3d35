/**
 * Gives back its argument.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { identity } from "@trackside/railway";
 *
 * assertEquals([1, 2].map(identity), [1, 2]);
 * ```
 */
export function identity<T>(value: T): T {
  return value;
}
