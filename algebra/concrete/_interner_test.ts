import { assert } from "@std/assert";
import { describe, it } from "node:test";
import { collectGarbage } from "../../tests/support/gc.ts";
import { Interner } from "./_interner.ts";

describe("Interner", () => {
  it("keeps a key's new object when the finalizer of its old one runs late", async () => {
    const interner = new Interner();
    const fill = () => Array.from({ length: 200 }, (_, key) => interner.add(key, {}));
    let finalized = 0;
    const watcher = new FinalizationRegistry(() => finalized++);
    fill().forEach((old) => watcher.register(old, undefined));
    const held = fill();
    // An engine may find a few stale pointers on its stack.
    for (let round = 0; round < 20 && finalized < 100; round++) await collectGarbage();
    await collectGarbage();
    assert(finalized >= 100);
    assert(held.every((object, key) => interner.get(key) === object));
  });
});
