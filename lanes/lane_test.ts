import {
  assert,
  assertEquals,
  assertNotEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { describe, it } from "node:test";
import { inspect } from "node:util";
import { lane, SKIP, subscriber } from "./mod.ts";
import { range } from "./testdata/helpers.ts";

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
      [{ concurency: 2 }, TypeError, 'no option is named "concurency"'],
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
