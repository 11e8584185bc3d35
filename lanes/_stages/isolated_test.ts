import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { lane, LaneError, LaneRegistry, SKIP } from "../mod.ts";
import { counter, drain, failOn, turn } from "../testdata/helpers.ts";
import { onVirtualClock } from "../testdata/virtual_clock.ts";

describe("isolated", () => {
  it("is drained before dispose when onEvent throws, however often", async () => {
    for (const culprit of ["before", "side", "after"]) {
      const log = [];
      const side = lane({
        name: "side",
        isolated: true,
        lanes: { 0: lane({ batch: 9, process: (all) => log.push(all.slice(0, 2)) }) },
        dispose: () => log.push("dispose"),
      });
      let broken = false;
      const onEvent = ({ lane, item }) => {
        if ((broken ||= lane === culprit && item === 3)) throw "deaf";
      };
      const chain = lane({ name: "before" }).pipe(side, lane({ name: "after" }));
      assertEquals(await drain(chain.run([1, 2, 3], { onEvent })), {
        items: [1, 2],
        error: "deaf",
      });
      assertEquals(log.splice(0), [[1, 2], "dispose"], culprit);

      broken = false;
      assertThrows(() => [...chain.run([1, 2, 3], { onEvent })]);
      await turn();
      assertEquals(log, culprit === "side" ? ["dispose"] : [[1, 2], "dispose"], culprit);
    }
  });

  it("runs the lane and all its lanes as a side branch", () => {
    const seen = [];
    const save = lane({ batch: 2, process: (batch) => seen.push(batch) });
    const side = lane({ isolated: true, lanes: { 0: save }, process: (n) => n === 2 ? SKIP : -n });
    assertEquals([...side.run([1, 2, 3, 4])], [1, 2, 3, 4]);
    assertEquals(seen, [[-1, -3], [-4]]);
  });

  it("lets the item go on past a failure that the branch tolerates", () => {
    const run = lane({ isolated: true, terminateOnError: false, process: failOn(1) }).run([1, 2]);
    assertEquals([[...run], run.errors.length], [[1, 2], 1]);
  });

  it("closes the main line on terminate()", () => {
    const source = counter();
    const side = lane({ isolated: true, process: (n, { terminate }) => n === 1 && terminate() });
    assertEquals([[...side.run(source.sync())], source.read, source.closed], [[0, 1], 2, true]);
  });
});

describe("a side branch that a later lane cuts off", () => {
  const stopAt3 = (n, { terminate }) => (n === 3 && terminate(), n);
  const cutters = {
    terminate: lane(stopAt3),
    failure: lane(failOn(3)),
    "concurrent failure": lane({ concurrency: 2, process: failOn(3) }),
    "failing branch": lane({ isolated: true, process: failOn(3) }),
  };
  const side = (options) => lane({ isolated: true, batch: 100, ...options });

  it("is drained under for...of", () => {
    const saved = [];
    const branch = side({ process: (batch) => saved.push(batch) });
    assertEquals([...branch.pipe(cutters.terminate).run([1, 2, 3, 4])], [1, 2, 3]);
    assertThrows(() => [...branch.pipe(cutters.failure).run([1, 2, 3, 4])], LaneError);
    assertEquals(saved, [[1, 2, 3], [1, 2, 3]]);
  });

  const each = lane(function* (items) {
    yield* items;
  });
  const shapes = {
    "a batch": (save) => each.pipe(side(save)),
    "work in flight": (save) => each.pipe(side({ ...save, batch: 1, concurrency: 9 })),
    "a branch of its own": (save) => each.pipe(lane({ isolated: true, lanes: { 0: side(save) } })),
    "a goto around it": (save) => lane((items, { goto }) => goto(each.pipe(side(save)), items)),
  };
  for (const [shape, build] of Object.entries(shapes)) {
    it(`is drained before dispose, with ${shape}`, async () => {
      for (const [how, cutter] of Object.entries(cutters)) {
        await onVirtualClock(async (clock) => {
          const log = [];
          const process = (batch, { signal }) =>
            clock.sleep(500, signal).then(() => log.push(...batch));
          const chain = build({ process, dispose: () => log.push("dispose") }).pipe(cutter);
          const { items, error } = await drain(chain.run([[1, 2, 3, 4, 5]]));
          assertEquals(
            [items, error?.item],
            how === "terminate" ? [[1, 2, 3], undefined] : [[1, 2], 3],
          );
          assertEquals([log.slice(0, 3), log.at(-1)], [[1, 2, 3], "dispose"], how);
        });
      }
    });

    it(`fails the run if it fails meanwhile, but hides no failure, with ${shape}`, async () => {
      const broken = build({
        name: "save",
        process: () => turn().then(() => Promise.reject("full")),
      });
      const run = (cutter) => drain(broken.pipe(cutter).run([[1, 2, 3, 4]]));
      assertEquals((await run(cutters.terminate)).error.lane, "save");
      assertEquals((await run(cutters.failure)).error.item, 3);
    });

    it(`is given up when the consumer aborts or leaves, with ${shape}`, async () => {
      for (const aborts of [true, false]) {
        await onVirtualClock(async (clock) => {
          const controller = new AbortController();
          const stuck = build({ process: (_, { signal }) => clock.sleep(1e6, signal) });
          const run = stuck.pipe(cutters.terminate).run([[3, 4]], { signal: controller.signal });
          const iterator = run[Symbol.asyncIterator]();
          await iterator.next();
          const last = iterator.next().then(({ done }) => done, (reason) => reason);
          await clock.sleep(10);
          await (aborts ? controller.abort("enough") : iterator.return());
          assertEquals([await last, clock.now], [aborts ? "enough" : true, 10]);
        });
      }
    });
  }

  it("is not drained after a break", async () => {
    const saved = [];
    for await (const _ of side({ process: (batch) => saved.push(batch) }).run([1, 2])) break;
    assertEquals(saved, []);
  });

  it("is drained before the next primary starts", async () => {
    const log = [];
    const save = side({ process: () => turn().then(() => log.push("saved")) });
    const primary = (name, options) => lane({ name, aliases: ["both"], primary: true, ...options });
    const registry = new LaneRegistry([
      primary("first", { lanes: { 0: save, 1: cutters.terminate } }),
      primary("second", { init: () => log.push("second") }),
    ]);
    await registry.start("both", { inputs: [3] }).toArray();
    assertEquals(log, ["saved", "second"]);
  });
});
