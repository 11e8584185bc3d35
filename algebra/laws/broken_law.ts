/** A law that does not hold, and the samples that show it. */
export interface BrokenLaw<T> {
  /** The name of the law. */
  readonly law:
    | "associativity"
    | "commutativity"
    | "left identity"
    | "right identity"
    | "left inverse"
    | "right inverse"
    | "left distributivity"
    | "right distributivity";
  /** The operation that breaks it: `"add"` or `"mul"` in a concrete algebra, else `"combine"`. */
  readonly operation: "combine" | "add" | "mul";
  /** The one, two or three samples for which the law fails. */
  readonly counterexample: T[];
  /** What the left side of the law's equation gave. */
  readonly left: T;
  /** What the right side gave. */
  readonly right: T;
}
