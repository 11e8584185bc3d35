/**
 * An element of a concrete algebra. There is one for each representation, so `===` compares them.
 * Combining it with an element of another algebra throws a `TypeError`.
 */
export interface AlgebraElement<R> {
  /** The narrowed representation. It is shared, and must not be changed. */
  readonly rep: R;
  /** Whether `other` is an element, of any algebra, with a structurally equal representation. */
  equals(other: unknown): boolean;
  /** The representation, for `JSON.stringify`. */
  toJSON(): R;
  /** Gives, for example, `CommutativeMonoidElement<2>`. */
  toString(): string;
}

/** An element made by `semigroup`. */
export interface SemigroupElement<R> extends AlgebraElement<R> {
  /** The product, with this element on the left. */
  mul(other: this): this;
  /**
   * The `n`th power, in O(log n) steps. `n` may be 0 if the algebra has `one`, and negative if it
   * has `invert`.
   *
   * @throws {RangeError} If `n` is out of range or not an integer.
   */
  pow(n: number | bigint): this;
}

/** An element made by `monoid`, for which `pow(0)` is `one`. */
export interface MonoidElement<R> extends SemigroupElement<R> {}

/** An element made by `group`, which has negative powers too. */
export interface GroupElement<R> extends MonoidElement<R> {
  /** The element whose product with this one is `one`. A field's zero throws a `RangeError`. */
  invert(): this;
}

/** An element made by `commutativeSemigroup`. */
export interface CommutativeSemigroupElement<R> extends AlgebraElement<R> {
  /** The sum. */
  add(other: this): this;
  /**
   * The sum of `n` copies, in O(log n) steps. `n` may be 0 if the algebra has `zero`, and negative
   * if it has `negate`.
   *
   * @throws {RangeError} If `n` is out of range or not an integer.
   */
  times(n: number | bigint): this;
}

/** An element made by `commutativeMonoid`, for which `times(0)` is `zero`. */
export interface CommutativeMonoidElement<R> extends CommutativeSemigroupElement<R> {}

/** An element made by `abelianGroup`, which has negative multiples too. */
export interface AbelianGroupElement<R> extends CommutativeMonoidElement<R> {
  /** The element whose sum with this one is `zero`. */
  negate(): this;
  /** The sum with the negation of `other`. */
  sub(other: this): this;
}

/** An element made by `ring`. */
export interface RingElement<R> extends AbelianGroupElement<R>, MonoidElement<R> {}

/** An element made by `commutativeRing`. */
export interface CommutativeRingElement<R> extends RingElement<R> {}

/** An element made by `field`. */
export interface FieldElement<R> extends CommutativeRingElement<R>, GroupElement<R> {
  /**
   * The product with the inverse of `other`.
   *
   * @throws {RangeError} If `other` is zero.
   */
  div(other: this): this;
}
