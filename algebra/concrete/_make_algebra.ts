import { type Kind, UNIVERSE, Universe } from "./_universe.ts";

/** Builds an algebra. The caller names its type `A`, whose members `kind.takes` must supply. */
export function makeAlgebra<A>(kind: Kind, definition: object): A {
  const universe = new Universe(kind, definition);
  const viewOf = (operation: "add" | "mul") => {
    const combine = (a: unknown, b: unknown) => universe.combine(operation, a, b);
    const empty = universe.identity(operation);
    return Object.freeze(empty ? { empty, combine } : { combine });
  };

  const algebra = Object.assign(
    (rep: unknown) => universe.element(rep),
    { narrow: (rep: unknown) => universe.narrow(rep) },
    universe.has("zero") && { zero: universe.identity("add") },
    universe.has("one") && { one: universe.identity("mul") },
  );
  Object.assign(
    algebra,
    universe.has("add") && universe.has("mul")
      ? { additive: viewOf("add"), multiplicative: viewOf("mul") }
      : viewOf(universe.has("add") ? "add" : "mul"),
  );
  Object.defineProperties(algebra, { name: { value: kind.name }, [UNIVERSE]: { value: universe } });
  return Object.freeze(algebra) as A;
}
