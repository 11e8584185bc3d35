import { assertEquals } from "@std/assert";
import { describe, it } from "node:test";
import { lane } from "../mod.ts";
import { gate, range } from "../testdata/helpers.ts";
import { onVirtualClock } from "../testdata/virtual_clock.ts";

describe("batch", () => {
  it("makes batches, the last one shorter, and none of nothing", () => {
    assertEquals([...lane({ batch: 2 }).run(range(5))], [[0, 1], [2, 3], [4]]);
    assertEquals([...lane({ batch: Infinity }).run(range(3))], [[0, 1, 2]]);
    assertEquals([...lane({ batch: Infinity }).run([])], []);
  });

  it("sends a part-filled batch on after maxWait, and loses no item to the waiting read", async () => {
    const later = gate();
    async function* quiet() {
      yield* [1, 2];
      yield await later.promise;
    }
    const batches = [];
    for await (const batch of lane({ batch: 10, maxWait: 5 }).run(quiet())) {
      batches.push(batch);
      later.open(3);
    }
    assertEquals(batches, [[1, 2], [3]]);
  });

  it("keeps one maxWait timer for a batch, and clears it when the batch goes on", () =>
    onVirtualClock(async (clock) => {
      const timers = lane(() => clock.pending());
      const run = timers.pipe(lane({ batch: 3, maxWait: 10 })).run(range(5));
      assertEquals(await run.toArray(), [[0, 1, 1], [0, 1]]);
      assertEquals(clock.pending(), 0);
    }));
});
