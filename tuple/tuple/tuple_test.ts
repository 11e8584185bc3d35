import { assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { describe, it } from "node:test";
import { assertEqualEverywhere } from "../../tests/support/matchers.ts";
import { Tuple } from "../mod.ts";

describe("Tuple", () => {
  const pair = Object.freeze([1, ["a"]]);

  it("joins without flattening items or changing its input", () => {
    assertEquals(Tuple.prepend([0], pair), [[0], 1, ["a"]]);
    assertEquals(Tuple.append(pair, [2]), [1, ["a"], [2]]);
    assertEquals(Tuple.concat(pair, pair), [1, ["a"], 1, ["a"]]);
    assertEquals(Tuple.concatMany([[], pair, [undefined]]), [1, ["a"], undefined]);
  });

  it("splits what it joined", () => {
    const property = fc.property(fc.array(fc.jsonValue()), fc.integer(), (tuple, item) => {
      assertEquals(Tuple.unprepend(Tuple.prepend(item, tuple)), [item, tuple]);
      assertEquals(Tuple.unappend(Tuple.append(tuple, item)), [tuple, item]);
      assertEquals(Tuple.length(Tuple.concat(tuple, tuple)), 2 * tuple.length);
    });
    fc.assert(property, { seed: 4 });
  });

  it("joins a million items, or a million tuples", () => {
    assertEquals(Tuple.concatMany([Array(1_000_000).fill(0), [1]]).length, 1_000_001);
    assertEquals(Tuple.concatMany(Array(1_000_000).fill([0])).length, 1_000_000);
  });

  it("applies, maps and zips", () => {
    assertEquals(Tuple.apply((...args) => args, pair), [1, ["a"]]);
    assertEquals(Tuple.map(["a", "b"], (...args) => args), [["a", 0], ["b", 1]]);
    assertEquals(Tuple.zip([1, 2], ["a", "b", "c"]), [[1, "a"], [2, "b"]]);
    assertEquals(Tuple.zip([1, 2], []), []);
  });

  it("makes handles that follow the tuple", () => {
    const tuple = [1, "a"];
    const [readers, writers] = [Tuple.refs(tuple), Tuple.mutableRefs(tuple)];
    writers[0].value += 1;
    tuple[1] = "b";
    assertThrows(() => readers[0].value = 9, TypeError);
    assertEquals(tuple, [2, "b"]);
    assertEqualEverywhere(readers, [{ value: 2 }, { value: "b" }]);
    assertEqualEverywhere(writers, [{ value: 2 }, { value: "b" }]);
  });

  const cases = [
    [() => Tuple.unprepend([]), "Cannot take the head of a tuple: it is empty"],
    [() => Tuple.unappend([]), "Cannot take the last item of a tuple: it is empty"],
    [() => Tuple.prepend([1], "ab"), 'tuple must be an array, got "ab"'],
    [() => Tuple.concatMany([[1], 2]), "each of tuples must be an array, got 2"],
    [() => Tuple.zip([1]), "second must be an array, got undefined"],
    [() => Tuple.map([], null), "f must be a function, got null"],
    [() => Tuple.allOk([{ ok: true }]), "the item at index 0 must be a Result, got an object"],
    [() => Tuple.allSome([null]), "the item at index 0 must be an Option, got null"],
    [() => Tuple.optionTuple([1], 1), "option must be an Option, got an array"],
  ];
  for (const [misuse, message] of cases) {
    it(`says "${message}"`, () => void assertThrows(misuse, TypeError, message));
  }
});
