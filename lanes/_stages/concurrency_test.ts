import { assertEquals } from "@std/assert";
import { describe, it } from "node:test";
import { lane } from "../mod.ts";
import { counter, drain, gated, never, range, turn } from "../testdata/helpers.ts";

describe("concurrency", () => {
  it("gives items in input order, or as they finish", async () => {
    for (const [ordered, expected] of [[true, [0, 1, 2]], [false, [2, 0, 1]]]) {
      const { calls, process } = gated();
      const items = lane({ concurrency: 3, ordered, process }).run(range(3))
        .toArray();
      for (const index of [2, 0, 1]) calls[index].open(index);
      assertEquals(await items, expected);
    }
  });

  it("lets twice as many finished items wait behind a slow one, and no more", async () => {
    const source = counter();
    const stuck = lane({ concurrency: 4, process: (n) => n === 0 ? never() : Promise.resolve(n) });
    const iterator = stuck.run(source.sync())[Symbol.asyncIterator]();
    iterator.next();
    await turn();
    assertEquals(source.read, 1 + 8);
    await iterator.return();
  });

  it("is slowed by a slow consumer", async () => {
    const source = counter();
    const echo = lane({ concurrency: 4, process: (n) => Promise.resolve(n) });
    for await (const n of echo.run(source.sync())) {
      await turn();
      assertEquals(source.read, n + 1 + 4);
      if (n === 10) break;
    }
  });

  it("runs async generators at once, each a bounded way ahead", async () => {
    const made = [0, 0];
    const endless = lane({
      concurrency: 2,
      async *process(n) {
        for (;;) yield made[n]++;
      },
    });
    for await (const _ of endless.run([0, 1])) {
      await turn();
      break;
    }
    assertEquals(made, [17, 16]);
  });

  it("out of order, lets no endless generator starve another", () => {
    const endless = lane({
      concurrency: 2,
      ordered: false,
      *process(n) {
        for (;;) yield n;
      },
    });
    const [a, b, c, d] = endless.run(["x", "y"]);
    assertEquals([a, b, c, d], ["x", "x", "y", "x"]);
  });

  it("on a failure, aborts later items at once and delivers earlier ones", async () => {
    const { calls, process } = gated();
    const source = counter();
    const ended = drain(lane({ concurrency: 3, process }).run(source.sync()));
    calls[1].fail("no");
    await turn();
    assertEquals([calls[0].signal.aborted, calls[2].signal.aborted], [false, true]);
    assertEquals([source.read, source.closed], [3, true]);
    calls[0].open("first");
    const { items, error } = await ended;
    assertEquals([items, error.item], [["first"], 1]);
  });

  it("after terminate(), finishes the items that it has taken", async () => {
    const source = counter();
    const process = async (n, { terminate }) => {
      await null;
      if (n === 0) terminate();
      return n;
    };
    assertEquals(await lane({ concurrency: 3, process }).run(source.sync()).toArray(), [0, 1, 2]);
  });
});
