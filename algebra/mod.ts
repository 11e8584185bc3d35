/**
 * Ways to combine values: monoids and their folds, a checker for their laws, concrete algebras
 * from semigroups to fields, and `Trail`, a value with its own log.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { foldMap, Monoid } from "@trackside/algebra";
 *
 * const stats = Monoid.struct({ count: Monoid.sum, slowest: Monoid.max });
 * const summary = foldMap(stats, [12, 40, 8], (ms) => ({ count: 1, slowest: ms }));
 * assertEquals(summary, { count: 3, slowest: 40 });
 * ```
 *
 * @module
 */
export { abelianGroup, commutativeMonoid, commutativeSemigroup } from "./concrete/additive.ts";
export type {
  AdditiveAlgebra,
  Algebra,
  AlgebraDefinition,
  MultiplicativeAlgebra,
  RingAlgebra,
  SemigroupAlgebra,
} from "./concrete/algebra.ts";
export type { BrokenLaw } from "./laws/broken_law.ts";
export { checkLaws, type CheckLawsOptions } from "./laws/check_laws.ts";
export type {
  AbelianGroupElement,
  AlgebraElement,
  CommutativeMonoidElement,
  CommutativeRingElement,
  CommutativeSemigroupElement,
  FieldElement,
  GroupElement,
  MonoidElement,
  RingElement,
  SemigroupElement,
} from "./concrete/element.ts";
export { fold, foldAsync, foldMap } from "./fold.ts";
export { Log, type LogLevel } from "./trail/log.ts";
export { Monoid, type Semigroup } from "./monoid.ts";
export { group, monoid, semigroup } from "./concrete/multiplicative.ts";
export { commutativeRing, field, ring } from "./concrete/ring.ts";
export { times } from "./times.ts";
export { type Trail, trail, trailed } from "./trail/trail.ts";
