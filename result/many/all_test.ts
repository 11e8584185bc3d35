import { assertEquals, assertRejects, assertStrictEquals } from "@std/assert";
import { describe, it } from "node:test";
import { logged } from "../testdata/logged.ts";
import { err, ok, Result } from "../mod.ts";

describe("Result.all() and Result.any()", () => {
  it("all() stops at the first Err, and any() at the first Ok, closing the source", () => {
    const log = [];
    const failure = err("a").context("A");
    assertStrictEquals(Result.all(logged(log, ok(1), failure, ok(2))), failure);
    assertEquals(Result.any(logged(log, failure, ok(1), ok(2))), ok(1));
    assertEquals(log, ["Ok(1)", 'Err("a")', "closed", 'Err("a")', "Ok(1)", "closed"]);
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
});
