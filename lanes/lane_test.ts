import {
  assert,
  assertEquals,
  assertNotEquals,
  assertRejects,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { describe, it } from "node:test";
import { inspect } from "node:util";
import { lane, LaneError, SKIP, subscriber } from "./mod.ts";
import { counter, drain, failOn, gate, range, turn } from "./testdata/helpers.ts";
import { onVirtualClock } from "./testdata/virtual_clock.ts";

const add = (text) => lane((before) => before + text);

describe("lane()", () => {
  it("takes any returned value for one item", async () => {
    const values = [[1, 2], "ab", undefined, null, new Set([1]), [1].values(), Symbol.iterator];
    for (const echo of [lane((n) => values[n]), lane((n) => Promise.resolve(values[n]))]) {
      const items = await echo.run(range(values.length)).toArray();
      assertEquals(items.map((item) => values.indexOf(item)), range(values.length));
    }
  });

  it("gives the items of a generator, however it is returned, without SKIP", async () => {
    function* twice(n) {
      yield* [n, SKIP, n];
    }
    async function* twiceLater(n) {
      yield* twice(n);
    }
    for (const process of [twice, twiceLater, (n) => twice(n), (n) => Promise.resolve(twice(n))]) {
      assertEquals(await lane(process).run([1, 2]).toArray(), [1, 1, 2, 2]);
    }
  });

  it("passes anything through without process, even a promise", () => {
    const promise = Promise.resolve(1);
    assertStrictEquals([...lane({}).run([promise])][0], promise);
  });

  it("takes each item across the whole chain before reading the next", () => {
    const log = [];
    const note = (name) => lane((n) => (log.push(name + n), n));
    for (const n of note("a").pipe(note("b")).run([1, 2])) log.push(`out${n}`);
    assertEquals(log, ["a1", "b1", "out1", "a2", "b2", "out2"]);
  });

  it("runs priorities in ascending order around the lane itself", () => {
    const lanes = { 10: add("e"), 0: add("c"), [-5]: add("b"), [-10]: add("a"), 7: null };
    const nested = { 2.5: { 1: add("2"), [-1]: add("1") } };
    const main = lane({ lanes: { ...lanes, ...nested }, process: (text) => `${text}|` });
    assertEquals([...main.run([""])], ["ab|c12e"]);
  });

  it("is not changed by later changes to its options", () => {
    const options = { lanes: { 0: add("a") } };
    const main = lane(options);
    options.lanes[1] = add("b");
    assertEquals([...main.run([""])], ["a"]);
    assert(Object.isFrozen(main));
  });

  it("prints its name, and differs from another lane under matchers", () => {
    assertEquals([inspect(lane({ name: "a" })), `${lane({})}`], ['Lane("a")', "Lane()"]);
    assertNotEquals(lane({ batch: 1 }), lane({ batch: 2 }));
  });

  it("refuses bad options by name and value", () => {
    const cases = [
      [{ batch: -1 }, RangeError, "batch must be an integer of at least 1, or Infinity, got -1"],
      [{ name: "a", concurrency: NaN }, RangeError, 'lane "a": concurrency must be'],
      [{ concurrency: 1.5 }, RangeError, "got 1.5"],
      [{ timeout: 0 }, RangeError, "timeout must be"],
      [{ timeout: 2 ** 31 }, RangeError, "timeout must be"],
      [{ maxRunCount: -1 }, RangeError, "maxRunCount must be"],
      [{ batch: "2" }, TypeError, 'got "2"'],
      [{ maxWait: 5 }, TypeError, "maxWait is 5, but there is no batch"],
      [{ name: " - " }, TypeError, "name must be"],
      [{ concurency: 2 }, TypeError, 'there is no option "concurency"'],
      [{ lanes: { first: add("") } }, TypeError, 'a priority must be a number, got "first"'],
      [{ lanes: { 0: () => 1 } }, TypeError, "lanes[0] must be a lane"],
      [{ lanes: [add("")] }, TypeError, "lanes must be"],
      [undefined, TypeError, "options must be an object, got undefined"],
    ];
    for (const [options, type, text] of cases) {
      assertThrows(() => lane(options), type, text);
    }
    assertThrows(() => subscriber({}), TypeError, "payloads must be a function");
    assertThrows(() => add("").pipe((n) => n), TypeError, "wrap it in lane()");
    assertThrows(() => add("").run(5), TypeError, "inputs must be an iterable");
    assertThrows(() => add("").run([], { signal: 1 }), TypeError, "signal must be an AbortSignal");
  });
});

describe("extend()", () => {
  it("merges priority maps at every depth, and leaves the base as it was", () => {
    const base = lane({ lanes: { 0: add("a"), 1: add("b"), 2: { 0: add("c"), 1: add("d") } } });
    const derived = base.extend({ lanes: { 0: add("A"), 1: null, 2: { 0: null, 2: add("e") } } });
    assertEquals([...derived.run([""]), ...base.run([""])], ["Ade", "abcd"]);
  });

  it("keeps the options that it does not name", () => {
    const base = lane({ name: "sum", batch: 2, process: ([a, b]) => a + b });
    const derived = base.extend({ process: ([a, b]) => a * b });
    assertEquals([derived.name, ...derived.run([2, 3])], ["sum", 6]);
  });
});

describe("subscriber()", () => {
  it("reads any kind of source, lazily", async () => {
    const sources = [
      () => [0, 1],
      () => counter(2).async(),
      () => Promise.resolve(new Set([0, 1])),
      () => lane({}).run([0, 1]).toReadableStream(),
    ];
    for (const payloads of sources) {
      assertEquals(await subscriber({ payloads }).run().toArray(), [0, 1]);
    }
    const source = counter();
    const [first] = subscriber({ payloads: source.sync }).run();
    assertEquals([first, source.read, source.closed], [0, 1, true]);
  });

  it("fails if payloads gives nothing to read", () => {
    const run = subscriber({ name: "s", payloads: () => 5 }).run();
    assertThrows(
      () => [...run],
      LaneError,
      '"s": payloads must give an iterable or a stream, got 5',
    );
  });
});

describe("batch and processAll", () => {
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

  it("processes every item before any goes on", () => {
    for (const isolated of [false, true]) {
      const log = [];
      const all = lane({ processAll: true, isolated, process: (n) => (log.push(`in${n}`), n) });
      for (const n of all.run([1, 2])) log.push(`out${n}`);
      assertEquals(log, ["in1", "in2", "out1", "out2"]);
    }
  });
});

describe("isolated", () => {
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

describe("unwrapResults", () => {
  const of = (kind, fields) =>
    Object.assign(Object.create({ [Symbol.for("trackside.kind")]: kind }), fields);

  it("gives values and records errors, by kind and never by shape", () => {
    const self = of("is-ok", { value: "not read" });
    const selfError = of("is-err", {});
    const items = [
      of("result", { ok: true, value: 1 }),
      of("result", { ok: false, error: "a", history: ["while testing", "a"] }),
      of("outcome", { ok: true, value: 2, status: "stopped" }),
      of("outcome", { ok: false, error: "b" }),
      self,
      selfError,
      { ok: false },
    ];
    const options = { unwrapResults: true, terminateOnError: false };
    const runs = [
      lane(options).run(items),
      subscriber({ ...options, payloads: () => items }).run(),
    ];
    for (const run of runs) {
      assertEquals([...run], [1, 2, self, { ok: false }]);
      assertEquals(run.errors.map(({ cause, history }) => [cause, history]), [
        ["a", ["while testing", "a"]],
        ["b", ["b"]],
        [selfError, [selfError]],
      ]);
    }
    assertEquals([...lane((item) => item).run(items)], items);
  });
});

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
