import { checkMonoid, toCount } from "./_core/check.ts";
import type { Folded, FoldInput, LeftOpen } from "./_core/fold_types.ts";
import { power } from "./_core/power.ts";
import { fold } from "./fold.ts";
import type { Monoid } from "./monoid.ts";

/** For a monoid such as `Monoid.array()`, whose item type is taken from the value. */
export function times<T, V>(
  monoid: Monoid<T> & LeftOpen<T>,
  value: V & NoInfer<FoldInput<T>>,
  count: number | bigint,
): Folded<T, V>;
/**
 * Combines `count` copies of `value`, in O(log count) steps.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Monoid, times } from "@trackside/algebra";
 *
 * assertEquals(times(Monoid.string, "ab", 3), "ababab");
 * ```
 *
 * @throws {RangeError} If `count` is negative or not an integer.
 */
export function times<T>(
  monoid: Monoid<T>,
  value: NoInfer<FoldInput<T>>,
  count: number | bigint,
): T;
export function times<T>(monoid: Monoid<T>, value: T, count: number | bigint): T {
  checkMonoid("repeat a value", "monoid", monoid);
  const copies = toCount("repeat a value", "count", count, 0);
  // A fold gives a new collection, where `empty` or `value` itself would be shared.
  if (copies < 2n) return fold(monoid, copies === 0n ? [] : [value]);
  return power((a, b) => monoid.combine(a, b), value, copies);
}
