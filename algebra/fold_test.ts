import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { fold, foldAsync, foldMap, Monoid, times } from "./mod.ts";

const { array, sum } = Monoid;

describe("fold() and foldMap()", () => {
  it("take any object of the right shape, and any iterable", () => {
    class Joiner {
      empty = "";
      separator = "/";
      combine(a, b) {
        return a + this.separator + b;
      }
    }
    assertEquals(fold(new Joiner(), new Set("ab")), "/a/b");
    assertEquals(foldMap(sum, ["10", "10"].values(), parseInt), 20);
  });

  it("honour a replaced combine or empty", () => {
    assertEquals(fold({ ...array(), combine: (a, b) => [...b, ...a] }, [[1], [2]]), [2, 1]);
    assertEquals(fold({ ...array(), empty: [0] }, [[1]]), [0, 1]);
  });

  it("give collections that share nothing with the input or with empty", () => {
    const monoid = Monoid.struct({ list: array(), groups: Monoid.record(array()) });
    const only = { list: [1], groups: { a: [1] } };
    fold(monoid, []).list.push(9);
    fold(monoid, [only]).groups.a.push(9);
    times(monoid, only, 0).list.push(9);
    times(monoid, only, 1).list.push(9);
    assertEquals(
      [monoid.empty, only],
      [{ list: [], groups: {} }, { list: [1], groups: { a: [1] } }],
    );
  });

  it("never fall back to copying with combine, however collections are nested", () => {
    const inner = array();
    const combine = new Proxy(inner.combine, {
      apply() {
        throw new Error("A copy for each value makes the fold quadratic");
      },
    });
    const deep = Monoid.dual(Monoid.tuple(Monoid.optional({ combine })));
    const monoid = Monoid.struct({ a: Monoid.map(Monoid.record(deep)) });
    const wrap = (items) => ({ a: new Map([["key", { b: [items] }]]) });
    assertEquals(foldMap(monoid, [[1], [2], [3]], wrap), wrap([3, 2, 1]));
  });

  it("take a million values, and a value of a million items", () => {
    const million = Array(1_000_000).fill(0);
    assertEquals(foldMap(array(), million, (n) => [n]).length, 1_000_000);
    assertEquals(fold(array(), [million, million]).length, 2_000_000);
  });

  it("name the wrong argument", () => {
    assertThrows(
      () => fold([1], sum),
      TypeError,
      "Cannot fold: monoid must be an object with empty and combine, got an array",
    );
    assertThrows(() => fold(sum, 3), TypeError, "the input must be iterable, got 3");
    assertThrows(() => foldMap(sum, []), TypeError, "f must be a function, got undefined");
  });
});

describe("foldAsync()", () => {
  it("folds async iterables and iterables of promises in order", async () => {
    async function* parts() {
      yield* [[1], [2, 3]];
    }
    const monoid = array();
    assertEquals(await Promise.all([foldAsync(monoid, parts()), foldAsync(monoid, parts())]), [
      [1, 2, 3],
      [1, 2, 3],
    ]);
    assertEquals(await foldAsync(Monoid.string, [Promise.resolve("a"), "b"]), "ab");
  });

  it("closes the source when combine throws", async () => {
    let closed = false;
    async function* source() {
      try {
        yield* [1, 2];
      } finally {
        closed = true;
      }
    }
    await assertRejects(
      () => foldAsync(Monoid.endo(), source()),
      TypeError,
      "must be a function, got 1",
    );
    assert(closed);
  });

  it("rejects what cannot be iterated", async () => {
    await assertRejects(() => foldAsync(sum, null), TypeError, "must be iterable, got null");
  });
});
