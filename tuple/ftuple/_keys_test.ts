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

  it("reads a nested tuple once, however often it is nested", () => {
    let reads = 0;
    class Watched extends FTuple {
      at(index) {
        reads++;
        return super.at(index);
      }
    }
    let chain = key(Watched.of("root"));
    const first = reads;
    for (let n = 0; n < 10; n++) chain = key(chain, chain, n);
    assertEquals([first > 0, reads], [true, first]);
  });

  it("takes a tuple that doubles 60 times, as do equals() and uniq()", () => {
    const doubled = (make, core) => Array(60).fill().reduce((t) => make(t, t), make(core));
    assert(key(doubled(of, 1)) === key(doubled(key, 1)));
    assert(doubled(key, 1) !== doubled(key, 2));
    assert(doubled(of, 1).equals(doubled(key, 1)));
    assertEquals(of(doubled(of, 1), doubled(key, 1), doubled(of, 2)).uniq().length, 2);
  });

  it("is found again when only the outer key was held", async () => {
    const held = key(of("outer", of("inner")));
    await collectGarbage();
    await collectGarbage();
    assert(key(key("outer", of("inner"))) === held);
  });

  it("keeps alive nothing that was added to it, or to a tuple inside it", async () => {
    const keys = Array.from({ length: 200 }, (_, n) => key(n, of(n, n), of(n).prepend(n)));
    const additions = [
      (each, big) => each.append(big),
      (each, big) => each.rest().concat([big]),
      (each, big) => each.at(1).append(big),
      (each, big) => each.at(2).prepend(big),
    ];
    const refs = additions.flatMap((add) =>
      crowd((n) => {
        const big = {};
        add(keys[n], big);
        return big;
      })
    );
    assert(await survivors(refs) < 20);
    assertEquals(keys[7].toArray(), [7, of(7, 7), of(7, 7)]);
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
