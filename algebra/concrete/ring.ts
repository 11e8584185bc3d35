import { Distributing, Dividing } from "./_elements.ts";
import { makeAlgebra } from "./_make_algebra.ts";
import type { AlgebraDefinition, RingAlgebra } from "./algebra.ts";
import type { CommutativeRingElement, FieldElement, RingElement } from "./element.ts";

/**
 * An abelian group with a multiplication that distributes over it. Its elements gain `mul`, and
 * `pow` from 0 up.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ring } from "@trackside/algebra";
 *
 * const integer = ring({
 *   add: (a, b) => a + b,
 *   zero: 0n,
 *   negate: (a) => -a,
 *   mul: (a, b) => a * b,
 *   one: 1n,
 * });
 * assertEquals(integer(2n).pow(10).sub(integer.one).rep, 1023n);
 * ```
 */
export function ring<R>(
  definition: AlgebraDefinition<R, "add" | "zero" | "negate" | "mul" | "one">,
): RingAlgebra<RingElement<R>> {
  const takes = ["add", "zero", "negate", "mul", "one"] as const;
  return makeAlgebra({ name: "Ring", takes, Element: Distributing }, definition);
}

/**
 * A ring whose multiplication commutes, which `checkLaws` then checks.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { commutativeRing } from "@trackside/algebra";
 *
 * const byte = commutativeRing({
 *   add: (a, b) => a + b,
 *   zero: 0,
 *   negate: (a) => -a,
 *   mul: (a, b) => a * b,
 *   one: 1,
 *   narrow: (n) => n & 255,
 * });
 * assertEquals(byte(16).mul(byte(17)).rep, 16);
 * ```
 */
export function commutativeRing<R>(
  definition: AlgebraDefinition<R, "add" | "zero" | "negate" | "mul" | "one">,
): RingAlgebra<CommutativeRingElement<R>> {
  const takes = ["add", "zero", "negate", "mul", "one"] as const;
  return makeAlgebra({ name: "CommutativeRing", takes, Element: Distributing }, definition);
}

/**
 * A commutative ring in which all but zero has an inverse. Its elements gain `invert`, `div` and
 * negative powers, each of which throws a `RangeError` for zero.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { field } from "@trackside/algebra";
 *
 * const mod7 = field({
 *   add: (a, b) => a + b,
 *   zero: 0,
 *   negate: (a) => -a,
 *   mul: (a, b) => a * b,
 *   one: 1,
 *   invert: (a) => a ** 5,
 *   narrow: (n) => (n % 7 + 7) % 7,
 * });
 * assertEquals(mod7(1).div(mod7(3)).rep, 5);
 * ```
 */
export function field<R>(
  definition: AlgebraDefinition<R, "add" | "zero" | "negate" | "mul" | "one" | "invert">,
): RingAlgebra<FieldElement<R>> {
  const takes = ["add", "zero", "negate", "mul", "one", "invert"] as const;
  return makeAlgebra({ name: "Field", takes, Element: Dividing }, definition);
}
