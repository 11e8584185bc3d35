import type { BrokenLaw } from "./broken_law.ts";

type LawName = BrokenLaw<unknown>["law"];

/** One binary operation, and what is claimed of it. */
export interface Claims<T> {
  readonly operation: "combine" | "add" | "mul";
  readonly combine: (a: T, b: T) => T;
  readonly commutative: boolean;
  /** Boxed, as `undefined` can be an identity. */
  readonly identity?: { readonly value: T } | undefined;
  readonly inverse?: ((a: T) => T) | undefined;
  /** Exempts a value, such as a field's zero, from the inverse laws. */
  readonly lacksInverse?: ((a: T) => boolean) | undefined;
  readonly distributesOver?: ((a: T, b: T) => T) | undefined;
}

/** An equation over `arity` samples. `sides` gives the two values that must be equal. */
export interface Law<T> {
  readonly name: LawName;
  readonly arity: 1 | 2 | 3;
  readonly sides: (a: T, b: T, c: T) => [left: T, right: T];
}

/** The equations that the claims amount to. */
export function lawsOf<T>(claims: Claims<T>): Law<T>[] {
  const { combine: op, identity, inverse, lacksInverse, distributesOver: add } = claims;
  const laws: Law<T>[] = [];
  const law = (name: LawName, arity: Law<T>["arity"], sides: Law<T>["sides"]) =>
    laws.push({ name, arity, sides });

  law("associativity", 3, (a, b, c) => [op(op(a, b), c), op(a, op(b, c))]);
  if (claims.commutative) law("commutativity", 2, (a, b) => [op(a, b), op(b, a)]);
  if (identity) {
    const unit = identity.value;
    law("left identity", 1, (a) => [op(unit, a), a]);
    law("right identity", 1, (a) => [op(a, unit), a]);
    if (inverse) {
      law("left inverse", 1, (a) => [lacksInverse?.(a) ? unit : op(inverse(a), a), unit]);
      law("right inverse", 1, (a) => [lacksInverse?.(a) ? unit : op(a, inverse(a)), unit]);
    }
  }
  if (add) {
    law("left distributivity", 3, (a, b, c) => [op(a, add(b, c)), add(op(a, b), op(a, c))]);
    law("right distributivity", 3, (a, b, c) => [op(add(a, b), c), add(op(a, c), op(b, c))]);
  }
  return laws;
}

/** The first samples for which the law's two sides differ. */
export function refute<T>(
  { arity, sides }: Law<T>,
  samples: readonly T[],
  equals: (a: T, b: T) => boolean,
): { counterexample: T[]; left: T; right: T } | undefined {
  for (const a of samples) {
    for (const b of arity > 1 ? samples : [a]) {
      for (const c of arity > 2 ? samples : [a]) {
        const [left, right] = sides(a, b, c);
        if (!equals(left, right)) return { counterexample: [a, b, c].slice(0, arity), left, right };
      }
    }
  }
  return undefined;
}
