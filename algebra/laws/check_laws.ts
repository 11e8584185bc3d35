import { checkSemigroup } from "../_core/check.ts";
import { same } from "../_core/same.ts";
import { checkFunction, misuse } from "../_shared/check.ts";
import { collection } from "../_shared/iterable.ts";
import { type Element, isElement, SIDES, UNIVERSE, type Universe } from "../concrete/_universe.ts";
import type { Algebra } from "../concrete/algebra.ts";
import type { AlgebraElement } from "../concrete/element.ts";
import type { Monoid, Semigroup } from "../monoid.ts";
import { type Claims, lawsOf, refute } from "./_laws.ts";
import type { BrokenLaw } from "./broken_law.ts";

/** Options for {@linkcode checkLaws}. */
export interface CheckLawsOptions<T> {
  /** Compares two results, by default structurally. Floats and functions need their own. */
  readonly equals?: ((a: T, b: T) => boolean) | undefined;
  /** Also checks commutativity. An algebra that is commutative by its kind is checked anyway. */
  readonly commutative?: boolean | undefined;
}

/** Checks the laws of a concrete algebra on some of its elements. */
export function checkLaws<E extends AlgebraElement<unknown>>(
  structure: Algebra<E>,
  samples: Iterable<NoInfer<E>>,
  options?: CheckLawsOptions<E>,
): BrokenLaw<E>[];
/** Checks a concrete algebra on representations, which `equals` and the answer then hold too. */
export function checkLaws<E extends AlgebraElement<unknown>>(
  structure: Algebra<E>,
  samples: Iterable<E["rep"]>,
  options?: CheckLawsOptions<E["rep"]>,
): BrokenLaw<E["rep"]>[];
/**
 * The laws that a semigroup or monoid breaks on these samples, each with its first counterexample,
 * or `[]` if all hold. Every triple is tried, so the time is cubic in the number of samples.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { checkLaws } from "@trackside/algebra";
 *
 * const mean = { combine: (a: number, b: number) => (a + b) / 2 };
 * const [broken] = checkLaws(mean, [0, 4]);
 * assertEquals([broken?.law, broken?.counterexample], ["associativity", [0, 0, 4]]);
 * ```
 */
export function checkLaws<T>(
  structure: Semigroup<T> | Monoid<T>,
  samples: Iterable<T>,
  options?: CheckLawsOptions<T>,
): BrokenLaw<T>[];
export function checkLaws(
  structure: object,
  samples: Iterable<unknown>,
  options: CheckLawsOptions<unknown> = {},
): BrokenLaw<unknown>[] {
  collection(ACTION, "samples", samples);
  if (typeof options !== "object" || options === null) {
    throw misuse(ACTION, "options", "an object", options);
  }
  const { equals, commutative = false } = options;
  if (equals !== undefined) checkFunction(ACTION, "equals", equals);
  const values = [...samples];

  const universe: Universe | undefined = Reflect.get(Object(structure), UNIVERSE);
  if (universe) return checkAlgebra(universe, values, equals, commutative);

  // It is checked on the next line.
  const semigroup = structure as Semigroup<unknown>;
  checkSemigroup(ACTION, "structure", semigroup);
  const claims: Claims<unknown> = {
    operation: "combine",
    combine: (a, b) => semigroup.combine(a, b),
    identity: "empty" in semigroup ? { value: semigroup.empty } : undefined,
    commutative,
  };
  return brokenLaws(claims, values, equals ?? same);
}

const ACTION = "check laws";

function brokenLaws<T>(
  claims: Claims<T>,
  samples: readonly T[],
  equals: (a: T, b: T) => boolean,
): BrokenLaw<T>[] {
  return lawsOf(claims).flatMap((law) => {
    const proof = refute(law, samples, equals);
    return proof ? [{ law: law.name, operation: claims.operation, ...proof }] : [];
  });
}

function checkAlgebra(
  universe: Universe,
  samples: unknown[],
  equals: ((a: unknown, b: unknown) => boolean) | undefined,
  commutative: boolean,
): BrokenLaw<unknown>[] {
  const areElements = samples.some(isElement);
  const elements = samples.map((sample) =>
    isElement(sample) ? universe.own(ACTION, sample) : universe.element(sample)
  );
  const asGiven = (element: Element) => areElements ? element : element.rep;
  const agree = (a: Element, b: Element) =>
    equals ? a === b || equals(asGiven(a), asGiven(b)) : a.equals(b);

  return (["add", "mul"] as const)
    .filter((operation) => universe.has(operation))
    .flatMap((operation) => brokenLaws(claimsOf(universe, operation, commutative), elements, agree))
    .map((broken) => ({
      ...broken,
      counterexample: broken.counterexample.map(asGiven),
      left: asGiven(broken.left),
      right: asGiven(broken.right),
    }));
}

function claimsOf(
  universe: Universe,
  operation: "add" | "mul",
  commutative: boolean,
): Claims<Element> {
  const identity = universe.identity(operation);
  const isRingMul = operation === "mul" && universe.has("add");
  return {
    operation,
    combine: (a, b) => universe.combine(operation, a, b),
    commutative: commutative || operation === "add" ||
      ["CommutativeRing", "Field"].includes(universe.kind.name),
    identity: identity && { value: identity },
    inverse: universe.has(SIDES[operation].inverse)
      ? (a) => universe.inverse(operation, a)
      : undefined,
    lacksInverse: (a) => isRingMul && universe.isZero(a),
    distributesOver: isRingMul ? (a, b) => universe.combine("add", a, b) : undefined,
  };
}
