import { Inverting, Multiplying } from "./_elements.ts";
import { makeAlgebra } from "./_make_algebra.ts";
import type { AlgebraDefinition, MultiplicativeAlgebra, SemigroupAlgebra } from "./algebra.ts";
import type { GroupElement, MonoidElement, SemigroupElement } from "./element.ts";

/**
 * An algebra of one associative operation. Its elements have `mul`, and `pow` from 1 up.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { semigroup } from "@trackside/algebra";
 *
 * const word = semigroup<string>({ mul: (a, b) => a + b });
 * assertEquals(word("ab").pow(2).mul(word("c")).rep, "ababc");
 * ```
 */
export function semigroup<R>(
  definition: AlgebraDefinition<R, "mul">,
): SemigroupAlgebra<SemigroupElement<R>> {
  const takes = ["mul"] as const;
  return makeAlgebra({ name: "Semigroup", takes, Element: Multiplying }, definition);
}

/**
 * A semigroup with an identity, which `pow(0)` gives.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { monoid } from "@trackside/algebra";
 *
 * const lastDigit = monoid({ mul: (a, b) => a * b, one: 1, narrow: (n) => Math.abs(n) % 10 });
 * assertEquals(lastDigit(7).pow(10n ** 30n + 1n).rep, 7);
 * ```
 */
export function monoid<R>(
  definition: AlgebraDefinition<R, "mul" | "one">,
): MultiplicativeAlgebra<MonoidElement<R>> {
  const takes = ["mul", "one"] as const;
  return makeAlgebra({ name: "Monoid", takes, Element: Multiplying }, definition);
}

/**
 * A monoid with inverses. Its elements gain `invert` and negative powers.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { group } from "@trackside/algebra";
 *
 * const shuffle = group({
 *   mul: (a, b) => a.map((index) => b[index]!),
 *   one: [0, 1, 2],
 *   invert: (a) => a.map((_, index) => a.indexOf(index)),
 *   key: (a) => a.join(),
 * });
 * assert(shuffle([1, 2, 0]).pow(-1) === shuffle([2, 0, 1]));
 * ```
 */
export function group<R>(
  definition: AlgebraDefinition<R, "mul" | "one" | "invert">,
): MultiplicativeAlgebra<GroupElement<R>> {
  const takes = ["mul", "one", "invert"] as const;
  return makeAlgebra({ name: "Group", takes, Element: Inverting }, definition);
}
