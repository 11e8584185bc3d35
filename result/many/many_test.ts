import { assertEquals, assertRejects, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { err, ok, Result } from "../mod.ts";

function* logged(log, ...items) {
  try {
    for (const item of items) {
      log.push(String(item));
      yield item;
    }
  } finally {
    log.push("closed");
  }
}

describe("many results", () => {
  it("all() stops at the first Err, and any() at the first Ok, closing the source", () => {
    const log = [];
    const failure = err("a").context("A");
    assertStrictEquals(Result.all(logged(log, ok(1), failure, ok(2))), failure);
    assertEquals(Result.any(logged(log, failure, ok(1), ok(2))), ok(1));
    assertEquals(log, ["Ok(1)", 'Err("a")', "closed", 'Err("a")', "Ok(1)", "closed"]);
  });

  it("have an answer for nothing", () => {
    assertEquals(
      [Result.all([]), Result.collect({}), Result.any([]), Result.partition([])],
      [ok([]), ok({}), err([]), [[], []]],
    );
  });

  it("keep every key of a record as data", async () => {
    const key = Symbol("key");
    const record = { ["__proto__"]: ok({ admin: true }), constructor: ok(2), [key]: ok(3) };
    for (const name of ["all", "collect", "allAsync", "collectAsync"]) {
      const { value } = await Result[name](record);
      assertEquals(
        [Reflect.ownKeys(value), value[key], value.admin],
        [["__proto__", "constructor", key], 3, undefined],
      );
    }
  });

  it("collect() gives the errors as a plain array", () => {
    assertEquals(Result.collect(new Set([err("a"), ok(1), err("b")])), err(["a", "b"]));
    assertEquals(Result.partition(new Set([err("a"), ok(1), err("b")])), [[1], ["a", "b"]]);
  });

  it("collect() and any() keep each history in the report, also through JSON", () => {
    const results = [err(new RangeError("port")).withError("a").context("Reading a"), err("b")];
    const expected =
      "Errors:\n  - Reading a\n    Caused by:\n      1. a\n      2. RangeError: port\n  - b";
    for (const failure of [Result.collect(results), Result.any(results)]) {
      assertEquals([failure.error, failure.report()], [["a", "b"], expected]);
      assertEquals(failure.findError(RangeError).message, "port");
      assertEquals(Result.fromJSON(JSON.stringify(failure)).report(), expected);
    }
  });

  it("traverse() stops calling at the first Err", () => {
    const calls = [];
    const result = Result.traverse(
      "abc",
      (item, index) => calls.push([item, index]) < 2 ? ok() : err(item),
    );
    assertEquals([result, calls], [err("b"), [["a", 0], ["b", 1]]]);
  });

  it("take a million items", () => {
    const numbers = Array.from({ length: 1e6 }, (_, n) => n);
    assertEquals(Result.all(numbers.map(ok)).value.length, 1e6);
    assertEquals(Result.collect(numbers.map(err)).error.length, 1e6);
  });

  it("refuse what is no collection of Results", () => {
    for (const value of [null, 5, ok([]), Promise.resolve([]), (async function* () {})()]) {
      assertThrows(
        () => Result.all(value),
        TypeError,
        "must be an iterable or a record of Results",
      );
      assertThrows(() => Result.any(value), TypeError, "must be an iterable");
    }
    assertThrows(
      () => Result.all([ok(1), 2]),
      TypeError,
      "Cannot call Result.all: the result must be a Result, got 2",
    );
  });
});

describe("many async results", () => {
  const slow = (value) => new Promise((resolve) => setTimeout(resolve, 0, value));

  it("allAsync() gives the first Err by position, without waiting for later ones", async () => {
    const endless = new Promise(() => {});
    assertEquals(
      await Result.allAsync([ok(1), slow(err("a")), err("b").toAsync(), endless]),
      err("a"),
    );
  });

  it("leave no rejection unhandled while another result is awaited", async () => {
    const broken = () => Promise.reject(new RangeError("bug"));
    assertEquals(await Result.allAsync([slow(err("a")), broken()]), err("a"));
    await assertRejects(() => Result.allAsync([slow(ok()), broken(), broken()]), RangeError);
    await assertRejects(() => Result.collectAsync([slow(ok()), broken(), broken()]), RangeError);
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
});
