import * as monoids from "./_namespace.ts";

/** A way to combine two values. Any object of this shape is one. */
export interface Semigroup<T> {
  /** Must be associative, and must leave its arguments unchanged. */
  readonly combine: (a: T, b: T) => T;
}

/** A semigroup with a value to start from. Any object of this shape is one. */
export interface Monoid<T> extends Semigroup<T> {
  /** Changes nothing when it is combined on either side. */
  readonly empty: T;
}

/**
 * The provided monoids, and the makers that build larger ones from them.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { fold, Monoid } from "@trackside/algebra";
 *
 * const tally = Monoid.record(Monoid.sum);
 * assertEquals(fold(tally, [{ MIT: 1 }, { ISC: 1 }, { MIT: 1 }]), { MIT: 2, ISC: 1 });
 * ```
 */
export const Monoid: typeof monoids = monoids;
