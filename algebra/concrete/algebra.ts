import type { Monoid, Semigroup } from "../monoid.ts";
import type { AlgebraElement } from "./element.ts";

/**
 * Everything that an algebra over representations of type `R` can be given.
 *
 * @internal
 */
export interface AlgebraOperations<R> {
  /** An associative and commutative operation. */
  readonly add: (a: R, b: R) => R;
  /** The identity of `add`. */
  readonly zero: R;
  /** The inverse under `add`. */
  readonly negate: (a: R) => R;
  /** An associative operation. */
  readonly mul: (a: R, b: R) => R;
  /** The identity of `mul`. */
  readonly one: R;
  /** The inverse under `mul`. A field never calls it on zero. */
  readonly invert: (a: R) => R;
}

/** What a maker such as `group` takes: the named operations on representations of type `R`. */
export type AlgebraDefinition<R, Names extends keyof AlgebraOperations<R>> =
  & Pick<AlgebraOperations<R>, Names>
  & {
    /** Picks the canonical representation. It applies to inputs, identities and every result. */
    readonly narrow?: ((rep: R) => R) | undefined;
    /**
     * Gives the same `Map` key for equal narrowed representations. Without it, an object
     * representation is interned by its identity.
     */
    readonly key?: ((rep: R) => unknown) | undefined;
  };

/** A function that makes elements of type `E`. */
export interface Algebra<E extends AlgebraElement<unknown>> {
  /** The one element for this representation. */
  (rep: E["rep"]): E;
  /** The canonical form of a representation. */
  readonly narrow: (rep: E["rep"]) => E["rep"];
}

/** An algebra of one operation, without an identity. */
export interface SemigroupAlgebra<E extends AlgebraElement<unknown>>
  extends Algebra<E>, Semigroup<E> {}

/** An algebra of `mul` with an identity, which `fold` takes as it is. */
export interface MultiplicativeAlgebra<E extends AlgebraElement<unknown>>
  extends Algebra<E>, Monoid<E> {
  /** The identity of `mul`. */
  readonly one: E;
}

/** An algebra of `add` with an identity, which `fold` takes as it is. */
export interface AdditiveAlgebra<E extends AlgebraElement<unknown>> extends Algebra<E>, Monoid<E> {
  /** The identity of `add`. */
  readonly zero: E;
}

/** An algebra of both `add` and `mul`: a ring or a field. */
export interface RingAlgebra<E extends AlgebraElement<unknown>> extends Algebra<E> {
  /** The identity of `add`. */
  readonly zero: E;
  /** The identity of `mul`. */
  readonly one: E;
  /** The elements under `add`, for `fold`. */
  readonly additive: Monoid<E>;
  /** The elements under `mul`, for `fold`. */
  readonly multiplicative: Monoid<E>;
}
