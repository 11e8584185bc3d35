import { assert, assertEquals, assertFalse, assertRejects, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { none, Panic, some } from "../../option/mod.ts";
import { err, ok } from "../../result/mod.ts";
import { AsyncLazy, AsyncOnce, Lazy, Once } from "../mod.ts";
import { deferred, fail } from "../testdata/support.ts";

// A Once with one fixed initialiser must behave as a Lazy does.
const asLazy = (once, make) => ({
  get: () => once.getOrInit(make),
  isInitialized: () => once.isSet(),
});

for (
  const [name, create] of [["Lazy", (f) => new Lazy(f)], ["Once", (f) => asLazy(new Once(), f)]]
) {
  describe(name, () => {
    it("computes once, on first use, even undefined", () => {
      let calls = 0;
      const lazy = create(() => void calls++);
      assertEquals([calls, lazy.isInitialized()], [0, false]);
      assertEquals(
        [lazy.get(), lazy.get(), calls, lazy.isInitialized()],
        [undefined, undefined, 1, true],
      );
    });

    it("tries again after a failure", () => {
      let calls = 0;
      const lazy = create(() => calls++ || fail());
      assertThrows(() => lazy.get(), RangeError);
      assertEquals([lazy.isInitialized(), lazy.get()], [false, 1]);
    });

    it("panics on re-entry", () => {
      const lazy = create(() => lazy.get());
      assertThrows(
        () => lazy.get(),
        Panic,
        `Cannot initialise a ${name}: its initialiser re-entered`,
      );
      assertFalse(lazy.isInitialized());
    });

    it("refuses an initialiser that is no function", () => {
      assertThrows(() => create(5).get(), TypeError, "make must be a function, got 5");
    });
  });
}

for (
  const [name, create] of [
    ["AsyncLazy", (f) => new AsyncLazy(f)],
    ["AsyncOnce", (f) => asLazy(new AsyncOnce(), f)],
  ]
) {
  describe(name, () => {
    it("loads once for concurrent and later callers, even undefined", async () => {
      const load = deferred();
      let calls = 0;
      const lazy = create(() => ++calls && load.promise);
      const waiting = Promise.all([lazy.get(), lazy.get()]);
      assertFalse(lazy.isInitialized());
      load.resolve(undefined);
      assertEquals(
        [await waiting, await lazy.get(), calls],
        [[undefined, undefined], undefined, 1],
      );
      assert(lazy.isInitialized());
    });

    it("rejects every concurrent caller, then tries again", async () => {
      const attempts = [() => Promise.reject(new RangeError()), fail, () => 3];
      const lazy = create(() => attempts.shift()());
      const settled = await Promise.allSettled([lazy.get(), lazy.get()]);
      assertEquals(settled.map(({ status }) => status), ["rejected", "rejected"]);
      await assertRejects(() => lazy.get(), RangeError, "on purpose");
      assertEquals(await lazy.get(), 3);
    });

    it("rejects on synchronous re-entry", async () => {
      const lazy = create(async () => await lazy.get());
      await assertRejects(() => lazy.get(), Panic, "re-entered");
    });
  });
}

for (const Type of [Once, AsyncOnce]) {
  describe(`${Type.name}.set`, () => {
    it("works once until clear(), and counts undefined and null", async () => {
      const once = new Type();
      for (const value of [undefined, null]) {
        assertEquals([once.get(), once.set(value), once.set(2)], [none(), ok(), err(2)]);
        assertEquals([once.get(), await once.getOrInit(fail)], [some(value), value]);
        once.clear();
      }
    });

    it("is refused while an initialiser runs", async () => {
      const once = new Type();
      assertEquals(await once.getOrInit(() => once.set(1)), err(1));
    });
  });
}

describe("AsyncOnce with a load under way", () => {
  it("refuses set(), and after clear() does not store the late value", async () => {
    const [once, load] = [new AsyncOnce(), deferred()];
    const stale = once.getOrInit(() => load.promise);
    assertEquals(once.set("eager"), err("eager"));
    once.clear();
    assertEquals(await once.getOrInit(() => "fresh"), "fresh");
    load.resolve("stale");
    assertEquals([await stale, once.get()], ["stale", some("fresh")]);
  });
});
