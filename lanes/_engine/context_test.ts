import { assertEquals, assertInstanceOf, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { lane, LaneError, LaneNotFoundError, LaneRegistry, primaryLane } from "../mod.ts";
import { counter, drain, failOn, gated, range, turn } from "../testdata/helpers.ts";

describe("context", () => {
  it("has the lane's name, the name that was started and the errors so far", () => {
    const main = primaryLane({
      name: "MainLane",
      terminateOnError: false,
      process: (n, { name, startName, errors }) => [failOn(1)(n), name, startName, errors.length],
    });
    const run = new LaneRegistry([main]).start("MAIN", { inputs: [1, 2] });
    assertEquals([...run], [[2, "MainLane", "MAIN", 1]]);
  });
});

describe("signal", () => {
  const withSignal = (n, { signal }) => ({ n, aborted: () => signal.aborted });
  const givers = {
    sync: lane(withSignal),
    async: lane((n, context) => turn().then(() => withSignal(n, context))),
    "kept for later": lane((n, context) => ({ n, aborted: () => context.signal.aborted })),
    "default parameter": lane((n, context = {}) => withSignal(n, context)),
    generator: lane(function* (n, context) {
      if (n < 3) yield withSignal(n, context);
    }),
    goto: lane((n, { goto }) => goto(lane(withSignal), n)),
    retried: lane({ retry: { attempts: 2 }, process: withSignal }),
  };
  const enders = {
    "the end": lane({}),
    "a later failure": lane((item) => item.n === 2 ? failOn(1)(1) : item),
    "terminate()": lane((item, { terminate }) => (item.n === 2 && terminate(), item)),
  };
  for (const [how, ender] of Object.entries(enders)) {
    it(`of a finished item is not aborted by ${how}`, async () => {
      const read = lane({ batch: 9, process: ([a, b]) => [a.aborted(), b.aborted()] });
      for (const [kind, giver] of Object.entries(givers)) {
        const { items } = await drain(giver.pipe(ender, read).run(range(4)));
        assertEquals(items, [[false, false]], kind);
      }
    });
  }

  it("of a failing item aborts once its earlier outputs are delivered", async () => {
    for (const concurrency of [1, 2]) {
      const process = async function* (_, { signal }) {
        yield signal;
        throw "late";
      };
      const read = lane({ batch: 9, process: ([signal]) => [signal.aborted, signal] });
      const { items: [[then, signal]] } = await drain(
        lane({ concurrency, process }).pipe(read).run(),
      );
      assertEquals([then, signal.aborted], [false, true]);
    }
  });

  it("aborts during a sync call", () => {
    const controller = new AbortController();
    const seen = [];
    const aborting = lane((n, { signal }) => (n && controller.abort(), seen.push(signal.aborted)));
    assertThrows(() => [...aborting.run([0, 1], { signal: controller.signal })]);
    assertEquals(seen, [false, true]);
  });
});

describe("terminate()", () => {
  it("closes upstream, while the current call goes on and later lanes flush", () => {
    const source = counter();
    const log = [];
    const before = lane(function* (n, { signal }) {
      try {
        yield* [n, n + 0.5];
      } finally {
        log.push(signal.aborted);
      }
    });
    const stop = lane(function* (n, { terminate, signal }) {
      if (n === 1) terminate();
      yield n;
      if (n === 1) yield signal.aborted;
    });
    assertEquals(
      [...before.pipe(stop, lane({ batch: 3 })).run(source.sync())],
      [[0, 0.5, 1], [false]],
    );
    assertEquals([source.read, source.closed, log], [2, true, [false, true]]);
  });

  it("works from init, and from outside while the source is idle", async () => {
    const source = counter();
    assertEquals([...lane({ init: ({ terminate }) => terminate() }).run(source.sync())], []);
    assertEquals(source.read, 0);
    const timed = lane({ init: ({ terminate }) => void turn().then(terminate) });
    assertEquals(await timed.run(new ReadableStream()).toArray(), []);
  });

  it("does not hide a failure that came before it", async () => {
    const last = lane({ batch: 5, process: (batch, { terminate }) => (terminate(), batch) });
    const { items, error } = await drain(lane(failOn(2)).pipe(last).run([1, 2]));
    assertEquals([items, error.item], [[[1]], 2]);
  });
});

describe("goto()", () => {
  const twice = lane({
    name: "twice",
    *process(n) {
      yield* [n, n];
    },
  });

  it("gives the other lane's items, to return, yield or read", async () => {
    const registry = new LaneRegistry([twice]);
    const ways = [
      (n, { goto }) => goto(twice, n),
      (n, { goto }) => Promise.resolve(goto("TWICE", n)),
      function* (n, { goto }) {
        yield* goto(twice, n);
      },
      async function* (n, { goto }) {
        yield* await goto(twice, n).toArray();
      },
    ];
    for (const way of ways) {
      assertEquals(await lane(way).run([1, 2], { registry }).toArray(), [1, 1, 2, 2]);
    }
    assertEquals([...lane(ways[0]).run([1])], [1, 1]);
  });

  it("starts, counts and disposes of that lane once a run", async () => {
    const log = [];
    const target = twice.extend({
      maxRunCount: 1,
      init: () => turn().then(() => log.push("init")),
      process: (n) => log.push(n),
      dispose: () => log.push("dispose"),
    });
    const registry = new LaneRegistry([target]);
    const caller = lane({ concurrency: 2, process: (n, { goto }) => goto("twice", n) });
    const run = caller.run(["a", "b"], { registry });
    await run.toArray();
    assertEquals(log, ["init", "a", "b", "dispose"]);
    assertEquals([registry.runCount("twice"), run.stats.twice], [1, { in: 2, out: 2, failed: 0 }]);
  });

  it("reports a failure once, under the lane at fault", () => {
    const bad = lane({ name: "bad", process: failOn(1) });
    const run = lane((n, { goto }) => goto(bad, n)).run([1]);
    assertEquals(assertThrows(() => [...run], LaneError).lane, "bad");
    assertEquals(run.errors.length, 1);
  });

  it("disposes of its lanes if it is read after the run has ended", () => {
    const log = [];
    const late = lane({ init: () => log.push("init"), dispose: () => log.push("dispose") });
    const [[detour]] = [...lane((n, { goto }) => [goto(late, n)]).run([1])];
    assertEquals([[...detour], log], [[1], ["init", "dispose"]]);
  });

  it("is aborted with its caller", async () => {
    const { calls, process } = gated();
    const controller = new AbortController();
    const caller = lane((n, { goto }) => goto(lane(process), n).toArray());
    const ended = drain(caller.run([1], { signal: controller.signal }));
    controller.abort("enough");
    assertEquals([calls[0].signal.reason, (await ended).error], ["enough", "enough"]);
  });

  it("fails the item for an unknown name, and for...of for an async lane", () => {
    const lost = assertThrows(() => [...lane((n, { goto }) => goto("x", n)).run()], LaneError);
    assertInstanceOf(lost.cause, LaneNotFoundError);
    const slow = lane({ name: "slow", process: () => Promise.resolve() });
    assertThrows(
      () => [...lane((n, { goto }) => goto(slow, n)).run()],
      TypeError,
      '"slow" is async',
    );
  });
});
