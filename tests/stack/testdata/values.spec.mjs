// Run by Vitest itself. Each failed comparison must be an AssertionError that shows both values.
import { expect, test } from "vitest";
import { commutativeMonoid, FTuple, Nada, none, NoValue, some, trail } from "../../../mod.ts";
import { Box, Bytes, Cell, HashMap, Iter, Lazy, RefCell, Vec } from "../../../rustic/mod.ts";

const count = commutativeMonoid({ add: (a, b) => a + b, zero: 0 });

test.for([
  [some(1), some(2), "Some(1)", "Some(2)"],
  [none(), some("a"), "None", "Some("],
  [some(some(new Set([1]))), some(some(new Set([2]))), "Some(Some(", "Some(Some("],
  [FTuple.of(1, { a: 1 }), FTuple.of(2), "FTuple(1, { a: 1 })", "FTuple(2)"],
  [Vec.from([1]), Vec.from([2]), "Vec(1)", "Vec(2)"],
  [HashMap.from([[1, 2]]), HashMap.from([[1, 3]]), "HashMap(1 => 2)", "HashMap(1 => 3)"],
  [Bytes.from([1]), Bytes.from([2]), "Bytes(1)", "Bytes(2)"],
  [new Cell(1), new RefCell(2), "Cell(1)", "RefCell(2)"],
  [new Box(1, 1), new Lazy(() => 1), "Box(1)", "Lazy(<uninit>)"],
  [Iter.once(1), NoValue, "Iter(..)", "NoValue"],
  [count(1), count(2), "Element<1>", "Element<2>"],
  [trail(1), trail(2), "Trail(1)", "Trail(2)"],
  [FTuple.of(Nada), some(Nada), "FTuple(", "Some("],
])("a failed toEqual %# shows both values", ([actual, expected, ...texts]) => {
  let error;
  try {
    expect(actual).toEqual(expected);
  } catch (thrown) {
    error = thrown;
  }
  expect(error?.name).toBe("AssertionError");
  for (const text of texts) expect(error.message).toContain(text);
});
