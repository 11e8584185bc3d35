import { assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { describe, it } from "node:test";
import { none, Option, some } from "../../option/mod.ts";
import { err, ok } from "../../result/mod.ts";
import { assertEqualEverywhere, assertUnequalEverywhere } from "../../tests/support/matchers.ts";
import { HashMap } from "../mod.ts";
import { check, fail } from "../testdata/support.ts";

// Each operation's arguments, and its effect on a Map.
const operations = {
  get: (k) => [[k], (m) => Option.get(m, k)],
  getMany: (k) => [[[k, "a"]], (m) => [Option.get(m, k), Option.get(m, "a")]],
  containsKey: (k) => [[k], (m) => m.has(k)],
  insert: (k, v) => [[k, v], (m) => [Option.get(m, k), m.set(k, v)][0]],
  remove: (k) => [[k], (m) => [Option.get(m, k), m.delete(k)][0]],
  tryInsert: (
    key,
    value,
  ) => [
    [key, value],
    (m) =>
      m.has(key)
        ? err({ name: "OccupiedError", key, existing: m.get(key), value })
        : ok(m.set(key, value).get(key)),
  ],
  getOrInsertWith: (k, v) => [[k, () => v], (m) => (m.has(k) ? m : m.set(k, v)).get(k)],
  retain: (
    k,
    v,
  ) => [
    [(key, value) => key === k || value === v],
    (m) => m.forEach((value, key) => key === k || value === v || m.delete(key)),
  ],
};

describe("HashMap", () => {
  it("agrees with a Map over any sequence of operations", () => {
    const key = fc.constantFrom("a", "__proto__", 1, NaN, undefined, {});
    const value = fc.constantFrom(undefined, null, 0, "x");
    const operation = fc.tuple(fc.constantFrom(...Object.keys(operations)), key, value);
    check(fc.property(fc.array(fc.tuple(key, value)), fc.array(operation), (start, sequence) => {
      const [ours, map] = [HashMap.from(start), new Map(start)];
      for (const [name, k, v] of sequence) {
        const [args, model] = operations[name](k, v);
        assertEquals(ours[name](...args), model(map));
        assertEquals([ours.size, [...ours], ours.iter().collect()], [map.size, [...map], [...map]]);
        assertEquals(ours.keys().zip(ours.values()).collect(), [...map]);
      }
    }));
  });

  it("getMany() takes any iterable of keys", () => {
    assertEquals(HashMap.from([["a", 1]]).getMany(new Set(["b", "a"])), [none(), some(1)]);
  });

  it("is equal to another with the same entries, in any order", () => {
    const of = (...entries) => HashMap.from(entries);
    assertEqualEverywhere(of(["a", 1], ["b", [2]]), of(["b", [2]], ["a", 1]));
    assertUnequalEverywhere(of(["a", 1], ["b", 2]), of(["a", 2], ["b", 1]));
    assertUnequalEverywhere(of(["a", 1]), of(["a", 1], ["b", 2]));
    assertUnequalEverywhere(of(["a", undefined]), of(["b", undefined]));
    assertUnequalEverywhere(of(["a", some(1)]), of(["a", 1]));
    assertUnequalEverywhere(of(["a", new Set([1])]), of(["a", new Set([2])]));
    assertUnequalEverywhere(some(of(["a", 1])), some(of(["a", 2])));
  });

  it("changes nothing when a callback throws", () => {
    const map = HashMap.from([["a", 1], ["b", 2]]);
    assertThrows(() => map.getOrInsertWith("c", fail), RangeError);
    assertThrows(() => map.retain((key) => key === "b" && fail()), RangeError);
    assertEquals([...map], [["a", 1], ["b", 2]]);
  });

  it("refuses what is not a list of pairs or of keys", () => {
    assertThrows(() => HashMap.from(["ab"]), TypeError, 'a [key, value] pair, got "ab"');
    assertThrows(() => new HashMap().getMany("ab"), TypeError, 'a list of keys, got "ab"');
    assertThrows(
      () => HashMap.from({ a: 1 }),
      TypeError,
      "a HashMap: entries must be iterable, got an object",
    );
    assertThrows(() => new HashMap().has("a"), TypeError, "use containsKey");
  });
});
