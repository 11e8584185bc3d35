import {
  assertEquals,
  assertFalse,
  assertInstanceOf,
  assertRejects,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { describe, it } from "node:test";
import { logged } from "../testdata/logged.ts";
import { AbortedError, err, ok, Result } from "../mod.ts";

describe("traversing one item at a time", () => {
  it("traverse() stops calling at the first Err", () => {
    const calls = [];
    const result = Result.traverse(
      "abc",
      (item, index) => calls.push([item, index]) < 2 ? ok() : err(item),
    );
    assertEquals([result, calls], [err("b"), [["a", 0], ["b", 1]]]);
  });

  it("traverseAsync() runs one item at a time, from an iterable or a stream", async () => {
    for (
      const open of [(items) => items, async function* (items) {
        yield* items;
      }]
    ) {
      const log = [];
      const result = await Result.traverseAsync(open(logged(log, 1, 2, 3)), async (n) => {
        log.push(await Promise.resolve(`done ${n}`));
        return n < 2 ? ok(n) : err(n);
      });
      assertEquals([result, log], [err(2), ["1", "done 1", "2", "done 2", "closed"]]);
    }
  });

  it("traverseAsync() passes no signal without options", async () => {
    assertEquals(await Result.traverseAsync("a", (...args) => ok(args)), ok([["a", 0]]));
  });
});

const turn = () => new Promise((resolve) => setTimeout(resolve));

/** A traversal whose calls are ended by hand. */
function traversal(items, options) {
  const run = { calls: [], settled: false };
  const f = (item, index, signal) =>
    new Promise((resolve, reject) => run.calls.push({ item, index, signal, resolve, reject }));
  run.result = Result.traverseAsync(items, f, options).finally(() => run.settled = true);
  return run;
}

describe("Result.traverseAsync() with options", () => {
  it("keeps so many calls in flight, reads no item early, and keeps the order", async () => {
    const log = [];
    const { calls, result } = traversal(logged(log, "a", "b", "c"), { concurrency: 2 });
    await turn();
    assertEquals(log, ["a", "b"]);
    calls[1].resolve(ok("B"));
    await turn();
    assertEquals(calls.map(({ item, index }) => item + index), ["a0", "b1", "c2"]);
    calls[2].resolve(ok("C"));
    calls[0].resolve(ok("A"));
    assertEquals(await result, ok(["A", "B", "C"]));
    assertFalse(calls.some(({ signal }) => signal.aborted));
  });

  it("at the first Err starts no more, aborts, waits, and gives that Err", async () => {
    const log = [];
    const run = traversal(logged(log, 1, 2, 3), { concurrency: 2 });
    const failure = err("second").context("Why");
    run.calls[1].resolve(failure);
    await turn();
    assertEquals([run.calls[0].signal.aborted, run.settled, log], [true, false, [
      "1",
      "2",
      "closed",
    ]]);
    run.calls[0].resolve(err("later"));
    assertStrictEquals(await run.result, failure);
  });

  it("starts no item after an Err that is given at once", async () => {
    const seen = [];
    const f = (n) => (seen.push(n), n === 2 ? err(n) : ok(n));
    assertEquals(await Result.traverseAsync([1, 2, 3], f, { concurrency: Infinity }), err(2));
    assertEquals(seen, [1, 2]);
  });

  it("hides a throw behind an Err only if it came of the abort", async () => {
    const ending = async (toThrown) => {
      const { calls, result } = traversal([1, 2], { concurrency: 2 });
      calls[0].resolve(err("first"));
      await turn();
      calls[1].reject(toThrown(calls[1].signal.reason));
      return await result.catch((thrown) => [thrown]);
    };
    const ofTheAbort = [
      (reason) => reason,
      (cause) => new Error("wrapped", { cause }),
      () => new DOMException("its own", "AbortError"),
      () => ({ code: "ERR_CANCELED" }),
    ];
    for (const toThrown of ofTheAbort) assertEquals(await ending(toThrown), err("first"));
    for (const bug of [new RangeError("bug"), undefined]) {
      assertEquals(await ending(() => bug), [bug]);
    }
  });

  it("stops at a throw, of f or of the source, and waits before it rejects", async () => {
    function* broken() {
      yield 1;
      throw new RangeError("source");
    }
    const fromSource = traversal(broken(), { concurrency: 2 });
    const fromCall = traversal([1, 2, 3], { concurrency: 2 });
    fromCall.calls[1].reject(new DOMException("not ours", "AbortError"));
    await turn();
    for (const [run, type] of [[fromSource, RangeError], [fromCall, DOMException]]) {
      assertEquals([run.calls[0].signal.aborted, run.settled], [true, false]);
      run.calls[0].resolve(err("later"));
      await assertRejects(() => run.result, type);
    }
  });

  it("gives an AbortedError when its signal aborts, before or during the work", async () => {
    const controller = new AbortController();
    const during = traversal([1, 2], { signal: controller.signal });
    controller.abort("why");
    during.calls[0].reject(during.calls[0].signal.reason);
    const before = traversal([1], { signal: controller.signal });
    for (const { error } of [await during.result, await before.result]) {
      assertInstanceOf(error, AbortedError);
      assertEquals(error.cause, "why");
    }
    assertEquals([during.calls.length, before.calls.length], [1, 0]);
  });

  it("takes a stream, and does not wait for its next item after an Err", async () => {
    let closed = false;
    const steps = [Promise.resolve({ value: 1 }), new Promise(() => {})];
    const iterator = { next: () => steps.shift(), return: () => void (closed = true) };
    const run = traversal({ [Symbol.asyncIterator]: () => iterator }, { concurrency: 2 });
    await turn();
    run.calls[0].resolve(err("x"));
    assertEquals([await run.result, closed], [err("x"), true]);
  });

  it("refuses bad options at once, and an answer that is no Result", async () => {
    const cases = [
      [4, TypeError, "options must be an object, got 4"],
      [{ concurrency: 0 }, RangeError, "concurrency must be an integer of at least 1"],
      [{ concurrency: 1.5 }, RangeError, "got 1.5"],
      [{ signal: new AbortController() }, TypeError, "signal must be an AbortSignal"],
    ];
    for (const [options, type, message] of cases) {
      assertThrows(() => Result.traverseAsync([], ok, options), type, message);
    }
    await assertRejects(() => Result.traverseAsync([5], Number, {}), TypeError, "Result, got 5");
  });
});
