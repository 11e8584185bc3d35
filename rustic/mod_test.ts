import { assertEquals } from "@std/assert";
import { describe, it } from "node:test";
import { inspect } from "node:util";
import { assertEqualEverywhere, assertUnequalEverywhere } from "../tests/support/matchers.ts";
import {
  AsyncLazy,
  AsyncOnce,
  Box,
  Bytes,
  Cell,
  HashMap,
  Iter,
  Lazy,
  MaybeUninit,
  Once,
  RefCell,
  Vec,
} from "./mod.ts";

function after(value, change) {
  change(value);
  return value;
}

// How to make each type hold `n`, and how it prints holding 1.
const makers = [
  [(n) => Vec.from([n, 2]), "Vec(1, 2)"],
  [(n) => HashMap.from([[0, n]]), "HashMap(0 => 1)"],
  [(n) => Bytes.from([n, 2]), "Bytes(1, 2)"],
  [(n) => new Cell(n), "Cell(1)"],
  [(n) => new RefCell(n), "RefCell(1)"],
  [(n) => after(new Lazy(() => n), (lazy) => lazy.get()), "Lazy(1)"],
  [(n) => after(new Once(), (once) => once.set(n)), "Once(1)"],
  [(n) => after(new AsyncOnce(), (once) => once.set(n)), "AsyncOnce(1)"],
  [(n) => new Box(n, 10), "Box(1)"],
  [(n) => after(MaybeUninit.uninit(), (place) => place.write(n)), "MaybeUninit(1)"],
];

describe("rustic's values", () => {
  for (const [make, text] of makers) {
    it(`${text} prints so, and is compared by its content`, () => {
      assertEquals([String(make(1)), inspect(make(1))], [text, text]);
      assertEqualEverywhere(make(1), make(1));
      assertUnequalEverywhere(make(1), make(3));
    });
  }

  it("are equal whatever their spare room", () => {
    assertEqualEverywhere(after(Vec.withCapacity(9), (vec) => vec.push(1)), Vec.from([1]));
    assertEqualEverywhere(after(Bytes.from("abc"), (bytes) => bytes.splitOff(1)), Bytes.from("a"));
  });

  it("keep their bookkeeping out of JSON", () => {
    assertEquals(JSON.stringify([new RefCell(1), new Once()]), '[{"value":1},{"slot":{}}]');
  });

  it("tell unset from undefined", () => {
    assertUnequalEverywhere(after(new Once(), (once) => once.set(undefined)), new Once());
  });

  it("print without reading or initialising", () => {
    const iter = Iter.once(1);
    assertEquals([inspect(iter), iter.count()], ["Iter(..)", 1]);
    assertEquals(inspect(new AsyncLazy(() => 1)), "AsyncLazy(<uninit>)");
  });

  it("print a cycle, and cut a long list", () => {
    const vec = after(new Vec(), (vec) => vec.push(vec));
    assertEquals([String(vec), inspect(vec)], ["Vec([Circular])", "Vec([Circular])"]);
    assertEquals(String(Bytes.zeroed(103)).slice(-17), "0, 0, ... 3 more)");
  });

  it("give JSON that `from` reads back", () => {
    for (const [make] of makers.slice(0, 3)) {
      const value = make(1);
      assertEquals(value.constructor.from(JSON.parse(JSON.stringify(value))), value);
    }
  });

  it("list only what they hold, so that a snapshot shows no inner state", () => {
    assertEquals(Object.keys(new RefCell(1)), ["value"]);
    assertEquals(Object.keys(new Box(1, 5)), ["content", "lifetime", "deadline"]);
    assertEquals(Object.values(new Lazy(() => 1)).flatMap(Object.keys), ["held"]);
  });

  it("grow although they are frozen, as a Map does", () => {
    const vec = after(Object.freeze(Vec.from([1])), (vec) => vec.push(2));
    const bytes = after(Object.freeze(Bytes.from("a")), (bytes) => bytes.putStr("bc"));
    assertEquals([vec.toArray(), vec.capacity, bytes.toStr()], [[1, 2], 2, "abc"]);
  });
});
