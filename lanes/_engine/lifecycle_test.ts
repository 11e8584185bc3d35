import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { lane, LaneError } from "../mod.ts";
import { drain, failOn, gate, turn } from "../testdata/helpers.ts";
import { onVirtualClock } from "../testdata/virtual_clock.ts";

describe("init and dispose", () => {
  const logging = (log, name, options) =>
    lane({
      name,
      init: () => log.push(`+${name}`),
      dispose: () => log.push(`-${name}`),
      ...options,
    });

  it("run once for a lane that has two places, even with no items", () => {
    const log = [];
    const twice = logging(log, "a");
    const run = twice.pipe(logging(log, "b"), twice).run([]);
    assertEquals(log, []);
    assertEquals([[...run], log], [[], ["+a", "+b", "-b", "-a"]]);
  });

  it("are awaited", async () => {
    const log = [];
    const later = (text) => () => turn().then(() => log.push(text));
    await lane({ init: later("init"), process: (n) => log.push(n), dispose: later("dispose") })
      .run([1]).toArray();
    assertEquals(log, ["init", 1, "dispose"]);
  });

  it("dispose follows an init that throws, and later lanes never start", async () => {
    for (const init of [() => failOn(1)(1), () => Promise.reject(new Error("bad item"))]) {
      const log = [];
      const broken = logging(log, "b", { init, terminateOnError: false });
      const run = logging(log, "a").pipe(broken, logging(log, "c")).run([1]);
      await assertRejects(() => run.toArray(), LaneError, 'Cannot start lane "b": bad item');
      assertEquals([log, run.errors.length], [["+a", "-b", "-a"], 1]);
    }
  });

  it("dispose follows an init that outlasts an abort", async () => {
    const [starting, disposed, controller] = [gate(), gate(), new AbortController()];
    const slow = lane({ init: () => starting.promise, dispose: () => disposed.open("disposed") });
    const ended = drain(slow.run([1], { signal: controller.signal }));
    controller.abort("enough");
    assertEquals(await ended, { items: [], error: "enough" });
    assertEquals(await Promise.race([disposed.promise, "not yet"]), "not yet");
    starting.open();
    assertEquals(await disposed.promise, "disposed");
  });

  it("dispose waits for aborted work, but only 50 ms", async () => {
    for (const [windDown, expected] of [[20, 30], [500, 60]]) {
      await onVirtualClock(async (clock) => {
        let work, disposedAt;
        const process = (_, { signal }) =>
          work = clock.sleep(1000, signal).catch(() => clock.sleep(windDown));
        const slow = lane({ timeout: 10, process, dispose: () => disposedAt = clock.now });
        await drain(slow.run());
        assertEquals(disposedAt, expected);
        await work;
      });
    }
  });

  it("a dispose that throws stops no other, and hides no earlier failure", () => {
    const log = [];
    const broken = lane({ name: "b", process: failOn(2), dispose: () => failOn(1)(1) });
    const chain = logging(log, "a").pipe(broken);
    assertThrows(() => [...chain.run([1])], LaneError, 'Cannot dispose of lane "b"');
    const run = chain.run([2]);
    assertThrows(() => [...run], LaneError, 'Cannot process an item in lane "b"');
    assertEquals([log, run.errors.length], [["+a", "-a", "+a", "-a"], 2]);
  });
});
