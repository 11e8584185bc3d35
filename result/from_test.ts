import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { IsSome, none, some } from "../option/mod.ts";
import { err, ok, Result } from "./mod.ts";

describe("Result.from()", () => {
  it("lifts a shape with its history", () => {
    const failure = err("a").withError("b").context("c");
    assertStrictEquals(Result.from(failure), failure);
    assertEquals(Result.from({ ok: true, value: 1, detail: "data" }), ok(1));
    assertEquals(Result.from({ ok: false, error: "b", history: ["c", "b", "a"] }), failure);
    assertEquals(
      Result.from({ ok: false, error: NaN, history: ["c", NaN] }),
      err(NaN).context("c"),
    );
  });

  it("restores the history of an Err that structuredClone has copied", () => {
    const gathered = Result.collect([err("a").context("A"), err("b").context("B")]);
    for (const failure of [err("x"), err("x").withError("x").context("x"), gathered.context("c")]) {
      assertEquals(Result.from(structuredClone(failure)), failure);
    }
    const { message } = Result.fromJSON(structuredClone(gathered)).error;
    assertEquals(
      message,
      "Cannot decode a Result: it is a copy of an Err's fields, so use Result.from",
    );
  });

  it("reads links that go round in a circle once, and takes other data for none", () => {
    const older = { value: "a" };
    older.next = older;
    assertEquals(Result.from({ ok: false, error: "b", older }).history, ["b", "a"]);
    assertEquals(Result.from({ ok: false, error: "b", older: true }), err("b"));
  });

  it("puts the error in front of a history that lacks it", () => {
    assertEquals(Result.from({ ok: false, error: "b" }), err("b"));
    assertEquals(Result.from({ ok: false, error: "b", history: ["a"] }).history, ["b", "a"]);
  });

  it("refuses what has no such shape", () => {
    for (const value of [null, 5, {}, { ok: "yes" }, new Response()]) {
      assertThrows(() => Result.from(value), TypeError, "must be { ok, value } or { ok, error }");
    }
  });
});

describe("Results from absence", () => {
  const absent = () => "absent";

  it("fromNullable() fails only on null and undefined", () => {
    for (const value of [0, "", false, NaN]) {
      assertEquals(Result.fromNullable(value, absent), ok(value));
    }
    for (const value of [null, undefined]) {
      assertEquals(Result.fromNullable(value, absent), err("absent"));
    }
    assertThrows(() => Result.fromNullable(1, "absent"), TypeError, "toError must be a function");
  });

  it("fromOption() takes an Option or an IsSome, and no look-alike", () => {
    const user = new class extends IsSome {
      value = "its own";
    }();
    assertEquals(Result.fromOption(some(undefined), absent), ok());
    assertEquals(Result.fromOption(none(), absent), err("absent"));
    assertStrictEquals(Result.fromOption(user, absent).value, user);
    assertThrows(() => Result.fromOption({ some: false }, absent), TypeError, "must be an Option");
  });

  it("transpose() swaps the layers", () => {
    const failure = err("x").context("y");
    assertEquals([some(ok(1)), some(failure), none()].map(Result.transpose), [
      ok(some(1)),
      failure,
      ok(none()),
    ]);
    assertThrows(() => Result.transpose(some(1)), TypeError, "the result must be a Result, got 1");
  });
});
