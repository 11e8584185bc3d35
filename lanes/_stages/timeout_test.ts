import { assert, assertEquals, assertInstanceOf } from "@std/assert";
import { describe, it } from "node:test";
import { setTimeout } from "node:timers/promises";
import { lane, LaneError, subscriber } from "../mod.ts";
import { counter, drain, never, range } from "../testdata/helpers.ts";

describe("timeout", () => {
  it("aborts the item's own signal and fails it", async () => {
    for (const concurrency of [1, 2]) {
      const signals = [];
      const process = (
        n,
        { signal },
      ) => (signals.push(signal), n === 1 ? never() : Promise.resolve(n));
      const run = lane({ timeout: 5, concurrency, terminateOnError: false, process }).run(range(3));
      assertEquals(await run.toArray(), [0, 2]);
      assertEquals(signals.map(({ aborted }) => aborted), [false, true, false]);
      const [{ item, cause }] = run.errors;
      assertEquals([item, cause.name, cause.message], [1, "TimeoutError", "timed out after 5 ms"]);
    }
  });

  it("covers all the waits of a generator, and closes it", async () => {
    let closed = false;
    const dripping = lane({
      timeout: 20,
      async *process() {
        try {
          for (;;) yield await setTimeout(2);
        } finally {
          closed = true;
        }
      },
    });
    const { error } = await drain(dripping.run());
    assertInstanceOf(error, LaneError);
    assert(closed);
  });

  it("does not count the time that the consumer takes", async () => {
    const items = [];
    const source = subscriber({ timeout: 5, payloads: () => counter(3).async() });
    for await (const n of source.run()) items.push(await setTimeout(10, n));
    assertEquals(items, [0, 1, 2]);
  });
});
