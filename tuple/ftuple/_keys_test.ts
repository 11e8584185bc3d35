import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import fc from "fast-check";
import { describe, it } from "node:test";
import { collectGarbage } from "../../tests/support/gc.ts";
import { FTuple } from "../mod.ts";
import { setTimeout } from "node:timers/promises";

const { key, of } = FTuple;

/** How many of the references outlive a forced collection. */
async function survivors(refs) {
  await collectGarbage();
  await collectGarbage();
  return refs.filter((ref) => ref.deref() !== undefined).length;
}

// An engine may find a few stale pointers on its stack, so these tests count a crowd.
const crowd = (make) => Array.from({ length: 200 }, (_, n) => new WeakRef(make(n)));

describe("FTuple.key()", () => {
  it("finds a Map entry by value", () => {
    const map = new Map([[key(1, of("a")), "found"]]);
    assertEquals([map.get(key(1, of("a"))), map.get(key(1, "a"))], ["found", undefined]);
    assertStrictEquals(key(), key());
    assertStrictEquals(key(NaN, 0), key(NaN, -0));
  });

  it("tells apart items that print alike", () => {
    const atoms = [
      1,
      "1",
      1n,
      "b1",
      null,
      "null",
      undefined,
      true,
      "true",
      "",
      "(",
      ")",
      "1,1",
      "#1",
    ];
    const identities = [{}, {}, [], () => {}, Symbol("a"), Symbol("a"), Symbol.for("a"), "a"];
    const shapes = [of(), of(of()), of(of(), of()), of(1), of(1, 1), of(of(1), 1), of(1, of(1))];
    const items = [...atoms, ...identities, ...shapes];
    const build = () => items.flatMap((a) => [key(a), ...items.map((b) => key(a, b))]);
    const keys = build();
    assertEquals(new Set([...keys, ...build()]).size, keys.length);
  });

  it("gives one object exactly for tuples that are equal", () => {
    const { tuple } = fc.letrec((tie) => ({
      tuple: fc.array(fc.oneof({ maxDepth: 2 }, fc.constantFrom(0, "0"), tie("tuple")), {
        maxLength: 2,
      })
        .map((items) => FTuple.from(items)),
    }));
    const property = fc.property(tuple, tuple, (a, b) => {
      assertEquals(
        [key(...a) === key(...b), of(a, b).uniq().length === 1],
        [a.equals(b), a.equals(b)],
      );
    });
    fc.assert(property, { seed: 4, numRuns: 1000 });
  });

  it("keeps a key that is held, and lets go of the rest", async () => {
    const held = key("held", 1);
    assert(await survivors(crowd((n) => key("unused", n))) < 10);
    assertStrictEquals(key("held", 1), held);
  });

  it("lets go of a key whose item refers back to it", async () => {
    const refs = crowd(() => {
      const owner = {};
      owner.key = key(owner);
      return owner;
    });
    assert(await survivors(refs) < 10);
  });

  it("keeps a key that was made again before its forerunner was swept", async () => {
    const again = () => Array.from({ length: 200 }, (_, n) => key("again", n));
    crowd((n) => key("again", n));
    await setTimeout(0);
    (globalThis.Bun?.gc ?? globalThis.gc)(true);
    const held = again();
    await collectGarbage();
    assert(again().every((each, n) => each === held[n]));
  });
});

describe("a small slice", () => {
  it("does not keep the other items of a large tuple alive", async () => {
    const make = () => {
      const large = FTuple.from(Array.from({ length: 1000 }, () => ({})));
      return [large.slice(0, 2), large.toArray().map((item) => new WeakRef(item))];
    };
    const made = Array.from({ length: 20 }, make);
    assert(await survivors(made.flatMap(([, refs]) => refs)) < 5000);
    assert(made.every(([slice, refs]) => slice.first() === refs[0].deref()));
  });
});
