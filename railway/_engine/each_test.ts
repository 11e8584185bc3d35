import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { fail, memoryStore, railway, stop } from "../mod.ts";
import { errorOf, gate, hang, throwing, valueOf } from "../testdata/support.ts";

const each = (f, options) => railway("r").each("out", ({ items }) => items, f, options);
const tick = () => new Promise((resolve) => setTimeout(resolve));

describe("each()", () => {
  it("adds the outputs in order, with so many items in flight", async () => {
    const gates = [gate(), gate(), gate()];
    const started = [];
    const running = each((n) => (started.push(n), gates[n].promise), { concurrency: 2 })
      .run({ items: [0, 1, 2] });
    assertEquals(started, [0, 1]);
    gates[1].open("b");
    await tick();
    assertEquals(started, [0, 1, 2]);
    gates[2].open("c");
    gates[0].open("a");
    assertEquals(valueOf(await running), { items: [0, 1, 2], out: ["a", "b", "c"] });
  });

  it("gives each item its own key, its index and the input", () => {
    const input = { items: new Set(["x"]) };
    const f = (item, { signal, ...context }) => [item, signal.aborted, context];
    assertEquals(valueOf(each(f).runSync(input, { id: "id" })).out, [
      ["x", false, { attempt: 1, phase: "out/0", runId: "id", index: 0, input }],
    ]);
  });

  it("passes the value on if f returns nothing, and adds an empty list for no items", async () => {
    const list = railway("r").each("out", (list) => list, () => {});
    assertEquals([valueOf(list.runSync([1])), valueOf(await list.run([]))], [[1], []]);
    assertEquals(valueOf(each(() => {}).runSync({ items: [1], out: 1 })), { items: [1], out: 1 });
    assertEquals(valueOf(each(Number).runSync({ items: [] })), { items: [], out: [] });
    assertEquals(valueOf(each(Number, { when: () => false }).runSync({})), {});
  });

  it("takes a hundred thousand items, and any name for a key", async () => {
    const items = Array.from({ length: 100_000 }, (_, index) => index);
    const { signal } = new AbortController();
    const outcome = await each((n) => n + 1, { concurrency: 8 }).run({ items }, { signal });
    assertEquals(valueOf(outcome).out.at(-1), 100_000);
    const odd = valueOf(railway("r").each("__proto__", () => [1], Number).runSync({}));
    assertEquals([Object.keys(odd), Object.getPrototypeOf(odd)], [["__proto__"], Object.prototype]);
  });

  it("retries and times each item by itself, and tells of each", async () => {
    const events = [];
    const f = (n, { attempt }) => attempt <= n ? hang() : attempt;
    const outcome = await each(f, { timeout: 1, retry: { attempts: 2 } })
      .run({ items: [0, 1] }, { onEvent: ({ type, phase }) => events.push(`${type} ${phase}`) });
    assertEquals(valueOf(outcome).out, [1, 2]);
    assertEquals(
      events.join(),
      "start out,start out/0,end out/0,start out/1,retry out/1,end out/1,end out",
    );
  });

  it("starts no item after a failure, and keeps those in flight for the resume", async () => {
    for (const options of [{}, { store: memoryStore(), id: "x" }]) {
      const ran = [];
      const track = each(async (n) => {
        if (ran.push(n) === 2) return fail("no stock");
        await tick();
        return new Date(n);
      }, { concurrency: 3 });
      const first = await track.run({ items: [0, 1, 2, 3] }, options);
      assertEquals([first.error, first.phase, ran], ["no stock", "out", [0, 1, 2]]);
      const second = await track.resume(JSON.stringify(first.checkpoint), options);
      assertEquals([valueOf(second).out.map(Number), ran], [[0, 1, 2, 3], [0, 1, 2, 1, 3]]);
    }
  });

  it("fails with the first of several failures, and keeps them all", async () => {
    const outcome = await each((n) => Promise.resolve(fail(n)), { concurrency: 2 })
      .run({ items: [7, 8, 9] });
    assertEquals([outcome.error, outcome.history], [7, [8, 7]]);
  });

  it("tells an abort once, without waiting for the items", async () => {
    const controller = new AbortController();
    const running = each(hang, { concurrency: 3 }).run({ items: [1, 2, 3] }, controller);
    controller.abort();
    const outcome = await running;
    assertEquals(outcome.history, [errorOf(outcome, "aborted")]);
  });

  it("undoes its finished items, those of a failed fan-out too", async () => {
    const undone = [];
    const undo = (output, { item, index, phase }) => void undone.push([output, item, index, phase]);
    const outcome = await railway("r")
      .each("a", ({ items }) => items, () => {}, { undo })
      .phase("clear", ({ items }) => void items.splice(0))
      .each("b", () => [5, 6], (n) => n === 6 ? fail("no") : -n, { undo })
      .run({ items: ["x", "y"] });
    assertEquals(outcome.undone, ["b/0", "a/1", "a/0"]);
    assertEquals(undone, [[-5, 5, 0, "b/0/undo"], ["y", "y", 1, "a/1/undo"], [
      "x",
      "x",
      0,
      "a/0/undo",
    ]]);
  });

  it("starts no undo while an item that timed out may have had its effect", async () => {
    const f = (n) => n === 0 ? "done" : n === 1 ? hang() : fail("no");
    const options = { concurrency: 3, timeout: 2, undo: Number };
    const outcome = await each(f, options).run({ items: [0, 1, 2] });
    assertEquals([outcome.error, outcome.undone], ["no", undefined]);
  });

  it("undoes an item whose output cannot be stored", async () => {
    const undone = [];
    const track = each((n) => n ? new URL("file:///a") : "fine", {
      undo: (o) => void undone.push(`${o}`),
    });
    const outcome = await track.run({ items: [0, 1, 2] }, { store: memoryStore(), id: "x" });
    assertStringIncludes(errorOf(outcome, "store").message, "output is an instance of URL");
    assertEquals([outcome.undone, undone], [["out/1", "out/0"], ["file:///a", "fine"]]);
  });

  it("names what is wrong with its value, its items or an answer", () => {
    class Order {
      items = [1];
    }
    for (
      const [f, input, kind, message] of [
        [throwing("ran"), new Order(), "invalid-input", "got an instance of Order"],
        [Number, { items: [1], out: 0 }, "invalid-input", 'its input already has the key "out"'],
        [Number, { items: "ab" }, "threw", 'must be an array or another iterable, got "ab"'],
        [Number, null, "threw", "its items function threw"],
        [stop, { items: [1] }, "threw", 'phase "out/0": it returned a stop'],
      ]
    ) assertStringIncludes(errorOf(each(f).runSync(input), kind).message, message);
  });

  it("starts no more items in the background when runSync meets a promise", async () => {
    let calls = 0;
    const track = each(() => Promise.resolve(++calls), { concurrency: 2 });
    assertThrows(
      () => track.runSync({ items: [1, 2, 3] }),
      TypeError,
      'phase "out" gave a promise',
    );
    await tick();
    assert(calls === 1);
  });

  it("refuses a wrong argument at once", () => {
    assertThrows(() => each(Number, { concurrency: 0 }), RangeError, "concurrency must be");
    assertThrows(() => each(Number, { schema: {} }), TypeError, 'no option is named "schema"');
    assertThrows(() => each(Number, { retry: { attempts: 2, dealy: 1 } }), TypeError, '"dealy"');
    assertThrows(
      () => each(Number, { undoOnFailure: 1 }),
      TypeError,
      "a boolean or a function, got 1",
    );
    assertThrows(() => railway("r").each("a", [1], Number), TypeError, "items must be a function");
  });
});
