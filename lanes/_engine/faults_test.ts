// The faults that stream libraries are known for.
import { assert, assertEquals, assertRejects, assertStrictEquals, assertThrows } from "@std/assert";
import { getEventListeners } from "node:events";
import process from "node:process";
import { describe, it } from "node:test";
import { setTimeout } from "node:timers/promises";
import { collectGarbage } from "../../tests/support/gc.ts";
import { lane, LaneError, SKIP, subscriber } from "../mod.ts";
import { counter, drain, gate, gated, never, range, turn } from "../testdata/helpers.ts";

async function* thenIdle(...items) {
  yield* items;
  await never();
}

describe("a run", () => {
  it("reads nothing after break", async () => {
    for (const options of [{}, { concurrency: 3 }, { batch: 2 }, { isolated: true }]) {
      const source = counter();
      const echo = lane({ ...options, process: (n) => Promise.resolve(n) });
      for await (const _ of echo.run(source.async())) break;
      const { read, closed } = source;
      await turn();
      assertEquals([source.read, closed], [read, true]);
      assert(read <= 7, `read ${read} items`);
    }
  });

  it("has no more in flight than concurrency with an async source", async () => {
    const { calls, process } = gated();
    const source = counter(9);
    const items = lane({ concurrency: 3, process }).run(source.async())
      .toArray();
    for (const done of range(9)) {
      await turn();
      assertEquals([calls.length, source.read], Array(2).fill(Math.min(done + 3, 9)));
      calls[done].open(done);
    }
    assertEquals(await items, range(9));
  });

  it("gives a finished item while the source is idle", async () => {
    for (const options of [{}, { ordered: false }, { isolated: true }]) {
      const echo = lane({ ...options, concurrency: 4, process: (n) => turn().then(() => n) });
      const iterator = echo.pipe(echo).run(thenIdle(1))[Symbol.asyncIterator]();
      assertEquals(await iterator.next(), { done: false, value: 1 });
      assertEquals(await iterator.return(), { done: true, value: undefined });
    }
  });

  it("throws a failure, and an abort, while the source is idle", async () => {
    const failing = lane({ concurrency: 2, process: () => Promise.reject(new Error("no")) });
    await assertRejects(() => failing.run(thenIdle(1)).toArray(), LaneError, "no");
    const controller = new AbortController();
    const items = lane({}).run(thenIdle(), { signal: controller.signal })
      .toArray();
    controller.abort(new RangeError("enough"));
    await assertRejects(() => items, RangeError, "enough");
  });

  it("leaves no second rejection unhandled", async () => {
    const unhandled = [];
    const note = (reason) => unhandled.push(reason);
    process.on("unhandledRejection", note);
    for (const ordered of [true, false]) {
      const work = gated();
      const ended = drain(lane({ concurrency: 3, ordered, process: work.process }).run(range(3)));
      work.calls[0].fail("first");
      work.calls[1].fail("second");
      assertEquals((await ended).error.cause, "first");
      work.calls[2].fail("long after");
    }
    await turn();
    process.off("unhandledRejection", note);
    assertEquals(unhandled, []);
  });

  it("keeps one listener on a shared signal, and none afterwards", async () => {
    const listeners = new Set();
    const signal = {
      aborted: false,
      addEventListener: (_, listener) => listeners.add(listener),
      removeEventListener: (_, listener) => listeners.delete(listener),
    };
    const count = lane({
      concurrency: 20,
      timeout: 60_000,
      process: () => Promise.resolve(listeners.size),
    });
    assertEquals(await count.run(range(50), { signal }).toArray(), Array(50).fill(1));
    for await (const _ of count.run(range(50), { signal })) break;
    await drain(lane(() => Promise.reject("no")).run([1], { signal }));
    count.run(range(50), { signal });
    assertEquals(listeners.size, 0);
  });

  it("shares that listener with every other run", async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const runs = range(30).map(() => drain(lane({}).run(new ReadableStream(), { signal })));
    assertEquals(getEventListeners(signal, "abort").length, 1);
    controller.abort("enough");
    assertEquals((await Promise.all(runs)).map(({ error }) => error), Array(30).fill("enough"));
    assertEquals(getEventListeners(signal, "abort").length, 0);
  });

  it("answers overlapping next() calls in order, one item at a time", async () => {
    const { calls, process } = gated();
    const iterator = lane(process).run(range(3))[Symbol.asyncIterator]();
    const results = Promise.allSettled(range(5).map(() => iterator.next()));
    for (const index of range(3)) {
      await turn();
      assertEquals(calls.length, index + 1);
      if (index < 2) calls[index].open(`item ${index}`);
      else calls[index].fail("no");
    }
    assertEquals((await results).map(({ value, reason }) => value ?? reason.cause), [
      { done: false, value: "item 0" },
      { done: false, value: "item 1" },
      "no",
      { done: true, value: undefined },
      { done: true, value: undefined },
    ]);
  });

  it("settles overlapping next() calls in order around a failure", async () => {
    const failing = lane((n) => n === 1 ? Promise.reject("no") : Promise.resolve(n));
    const iterator = failing.run([0, 1, 2])[Symbol.asyncIterator]();
    const log = [];
    const ask = () =>
      iterator.next().then(({ done }) => log.push(done), ({ cause }) => log.push(cause));
    await Promise.all([ask(), ask(), ask()]);
    assertEquals(log, [false, "no", true]);
  });

  it("answers a waiting next() when return() is called", async () => {
    const iterator = lane({}).run(thenIdle())[Symbol.asyncIterator]();
    const results = await Promise.all([iterator.next(), iterator.return()]);
    assertEquals(results.map(({ done }) => done), [true, true]);
  });

  it("ends only after every generator upstream of a failure has closed", async () => {
    let open = 0;
    const slowToClose = lane(async function* () {
      try {
        open++;
        yield* range(100);
      } finally {
        await turn();
        open--;
      }
    });
    const failing = lane({
      concurrency: 2,
      process: (n) => n || turn().then(() => Promise.reject("no")),
    });
    const { error } = await drain(slowToClose.pipe(lane({ isolated: true }), failing).run());
    assertEquals([error.cause, open], ["no", 0]);
  });

  it("waits for a source that is slow to close, though a read was under way", async () => {
    let closed = false;
    async function* source() {
      try {
        for (;;) yield await turn();
      } finally {
        await setTimeout(120); // Longer than aborted work is waited for.
        closed = true;
      }
    }
    for await (const _ of lane({ concurrency: 2 }).run(source())) break;
    assert(closed);
  });

  it("disposes of a lane whose work ignores its signal, after aborting it", async () => {
    const { calls, process } = gated();
    const aborted = [];
    const dispose = () => aborted.push(calls[0].signal.aborted);
    const iterator = lane({ process, dispose }).run()[Symbol.asyncIterator]();
    await Promise.all([iterator.next(), iterator.return()]);
    assertEquals(aborted, [true]);
  });

  it("closes a source that opens after the run has ended", async () => {
    const opening = gate();
    const cancelled = gate();
    const iterator = subscriber({ payloads: () => opening.promise }).run()
      [Symbol.asyncIterator]();
    await Promise.all([iterator.next(), iterator.return()]);
    opening.open(new ReadableStream({ cancel: () => cancelled.open("cancelled") }));
    assertStrictEquals(await cancelled.promise, "cancelled");
  });

  it("lets go of items that have passed", async () => {
    const options = [
      {},
      { concurrency: 2 },
      { concurrency: 2, ordered: false },
      { isolated: true },
    ];
    const refs = [];
    const make = lane((n) => {
      const item = { n };
      refs.push(new WeakRef(item));
      return item;
    });
    const echoes = options.map((each) => lane({ ...each, process: (x) => Promise.resolve(x) }));
    for await (const { n } of make.pipe(...echoes).run(counter().sync())) {
      if (n < 1000) continue;
      await collectGarbage();
      const alive = refs.filter((ref) => ref.deref()).length;
      assert(alive < 100, `${alive} items are alive`);
      break;
    }
  });
});

describe("the call stack", () => {
  const kinds = {
    sync: lane((n) => n + 1),
    async: lane((n) => Promise.resolve(n + 1)),
    generator: lane(function* (n) {
      yield n + 1;
    }),
    batch: lane({ batch: 1, process: ([n]) => n + 1 }),
    concurrent: lane({ concurrency: 2, process: (n) => n + 1 }),
    "async concurrent": lane({ concurrency: 2, process: (n) => Promise.resolve(n + 1) }),
  };
  for (const [kind, step] of Object.entries(kinds)) {
    it(`holds 5,000 ${kind} lanes`, async () => {
      let chain = step;
      for (let count = 1; count < 5000; count++) chain = chain.pipe(step);
      assertEquals(await chain.run([0, 1]).toArray(), [5000, 5001]);
    });
  }

  it("holds lanes nested 5,000 deep", () => {
    let chain = kinds.sync;
    for (let count = 1; count < 5000; count++) {
      chain = kinds.sync.extend({ lanes: { 0: chain } });
    }
    assertEquals([...chain.run([0])], [5000]);
  });

  const countdown = lane(function* (n, { goto }) {
    yield* n === 0 ? ["a", "b"] : goto(countdown, n - 1);
  });

  it("holds 5,000 levels of goto, read to the end or left early", async () => {
    const bottom = counter();
    const dive = lane((n, { goto }) => n === 0 ? bottom.sync() : goto(dive, n - 1));
    for await (const n of dive.run([5000])) if (n === 1) break;
    assertEquals([bottom.read, bottom.closed], [2, true]);
    const sum = lane(async (n, { goto }) => n && n + (await goto(sum, n - 1).toArray())[0]);
    assertEquals(await sum.run([5000]).toArray(), [12_502_500]);
  });

  it("holds 256 levels of goto in for...of, and refuses more by name", () => {
    assertEquals([...countdown.run([256])], ["a", "b"]);
    const [first] = countdown.run([256]);
    assertEquals(first, "a");
    assertThrows(() => [...countdown.run([20_000])], LaneError, "allows 256 levels of goto");
  });

  it("holds a million skipped items", async () => {
    const last = lane((n) => n === 999_999 ? n : SKIP);
    assertEquals([...last.run(counter(1e6).sync())], [999_999]);
    assertEquals(await last.extend({ concurrency: 2 }).run(range(1e6)).toArray(), [999_999]);
  });
});
