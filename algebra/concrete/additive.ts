import { Adding, Negating } from "./_elements.ts";
import { makeAlgebra } from "./_make_algebra.ts";
import type { AdditiveAlgebra, AlgebraDefinition, SemigroupAlgebra } from "./algebra.ts";
import type {
  AbelianGroupElement,
  CommutativeMonoidElement,
  CommutativeSemigroupElement,
} from "./element.ts";

/**
 * An algebra of one associative, commutative operation. Its elements have `add`, and `times` from 1
 * up.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { commutativeSemigroup } from "@trackside/algebra";
 *
 * const highest = commutativeSemigroup<number>({ add: Math.max });
 * assertEquals(highest(3).add(highest(5)).rep, 5);
 * ```
 */
export function commutativeSemigroup<R>(
  definition: AlgebraDefinition<R, "add">,
): SemigroupAlgebra<CommutativeSemigroupElement<R>> {
  const takes = ["add"] as const;
  return makeAlgebra({ name: "CommutativeSemigroup", takes, Element: Adding }, definition);
}

/**
 * A commutative semigroup with an identity, which `times(0)` gives.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { commutativeMonoid } from "@trackside/algebra";
 *
 * const clock = commutativeMonoid({
 *   add: (a, b) => a + b,
 *   zero: 0,
 *   narrow: (hour) => (hour % 12 + 12) % 12,
 * });
 * assert(clock(9).add(clock(5)) === clock(2));
 * assert(clock(-1) === clock(11));
 * ```
 */
export function commutativeMonoid<R>(
  definition: AlgebraDefinition<R, "add" | "zero">,
): AdditiveAlgebra<CommutativeMonoidElement<R>> {
  const takes = ["add", "zero"] as const;
  return makeAlgebra({ name: "CommutativeMonoid", takes, Element: Adding }, definition);
}

/**
 * A commutative monoid with inverses. Its elements gain `negate`, `sub` and negative multiples.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { abelianGroup } from "@trackside/algebra";
 *
 * const heading = abelianGroup({
 *   add: (a, b) => a + b,
 *   zero: 0,
 *   negate: (a) => -a,
 *   narrow: (degrees) => (degrees % 360 + 360) % 360,
 * });
 * assertEquals(heading(10).sub(heading(30)).rep, 340);
 * ```
 */
export function abelianGroup<R>(
  definition: AlgebraDefinition<R, "add" | "zero" | "negate">,
): AdditiveAlgebra<AbelianGroupElement<R>> {
  const takes = ["add", "zero", "negate"] as const;
  return makeAlgebra({ name: "AbelianGroup", takes, Element: Negating }, definition);
}
