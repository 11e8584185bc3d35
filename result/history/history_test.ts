import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { err, ok, Result } from "../mod.ts";

class RepositoryError extends Error {
  name = "RepositoryError";
}
const root = new Error("certificate mismatch");
const current = new RepositoryError("Cannot fetch users");
const failure = err(root).context("Connecting to the database").withError(current).context(
  "Listing users",
);

describe("history", () => {
  it("is newest first and includes the current error", () => {
    assertStrictEquals(failure.error, current);
    assertEquals(failure.history, ["Listing users", current, "Connecting to the database", root]);
  });

  it("is not changed by context(), nor through the array", () => {
    const base = err("x").context("a");
    assertEquals(base.context("b").history, ["b", "a", "x"]);
    base.history.reverse();
    assertEquals(base.history, ["a", "x"]);
  });

  it("calls a lazy context only on an Err", () => {
    const calls = [];
    const note = (error) => `Call ${calls.push(error)}`;
    assertEquals(ok(1).context(note).withError("x"), ok(1));
    assertEquals(err("x").context(note).history, ["Call 1", "x"]);
    assertEquals(calls, ["x"]);
  });

  it("mapErr() replaces the current error and no entry that equals it", () => {
    const same = err("x").withError("x").context("x");
    assertEquals(same.mapErr(() => "y").history, ["x", "y", "x"]);
  });

  it("orElse() and recover() keep the first failure behind a new one", () => {
    const first = err("a").context("A");
    const next = () => err("b").withError("c").context("C");
    for (const result of [first.orElse(next), first.recover("a", next)]) {
      assertEquals([result.error, result.history], ["c", ["C", "c", "b", "A", "a"]]);
    }
  });

  it("orElse() does not repeat an error that is passed on", () => {
    assertEquals(failure.orElse(err), failure);
    assertEquals(failure.orElse(() => failure.context("x")), failure.context("x"));
    assertEquals(failure.orElse((error) => err(error).context("x")), failure.context("x"));
  });

  it("finally() fails an Ok, and joins the history of an Err", () => {
    const cleanUp = () => err("busy").context("Closing");
    assertEquals(ok(1).finally(cleanUp), cleanUp());
    const both = err("a").context("A").finally(cleanUp);
    assertEquals([both.error, both.history], ["a", ["Closing", "busy", "A", "a"]]);
    assertEquals(both.mapErr(() => "z").history, ["Closing", "busy", "A", "z"]);
  });

  it("is kept from a result of another module, even one whose history lacks the error", () => {
    const lifted = (error, history) =>
      ok().andThen(() => ({
        [Symbol.for("trackside.kind")]: "outcome",
        ok: false,
        error,
        history,
      }));
    assertEquals(lifted("x", ["a", "x", "b"]), err("b").withError("x").context("a"));
    assertEquals(lifted(NaN).history, [NaN]);
    assertEquals(lifted(NaN, ["a", NaN]).history, ["a", NaN]);
    assertEquals(lifted("x", ["a", "b"]).history, ["x", "a", "b"]);
  });

  it("holds a million entries, which can be indexed in a loop", () => {
    let long = err(root);
    for (let n = 1; n < 1e6; n++) {
      long = n % 100 ? long.context(n) : long.withError(n).mapErr(Number);
    }
    let inOrder = true;
    for (let index = 0; index < 999_999; index++) {
      inOrder &&= long.history[index] === 999_999 - index;
    }
    assert(inOrder);
    assertStrictEquals(long.rootCause(), root);
    assertThrows(() => long.history.push("x"), TypeError);
  });

  it("reports, searches and encodes more entries than fit in a call", () => {
    let long = err(root);
    for (let n = 1; n <= 150_000; n++) long = long.orElse(() => err(n));
    assert(long.report().endsWith("\n  150000. Error: certificate mismatch"));
    assertStrictEquals(long.findError(Error), root);
    assertEquals(Result.fromJSON(JSON.stringify(long)).history.length, 150_001);
  });
});

describe("findError() and rootCause()", () => {
  it("finds the newest match among entries, causes and aggregated errors", () => {
    const [older, newer] = [new RangeError("older"), new RangeError("newer")];
    const wrapped = new Error("x", { cause: new AggregateError(["y", [newer]]) });
    assertStrictEquals(err(older).withError(wrapped).findError(RangeError), newer);
    assertStrictEquals(failure.findError(Error), current);
    assertEquals([failure.findError(TypeError), ok(root).findError(Error)], [undefined, undefined]);
  });

  it("follows the oldest error's causes to their end, or round a cycle once", () => {
    assertEquals(err(new Error("a", { cause: { cause: 0 } })).withError("b").rootCause(), 0);
    const [a, b] = [new Error("a"), new Error("b")];
    a.cause = b;
    b.cause = a;
    assertStrictEquals(err(a).rootCause(), b);
    assertEquals(err(a).findError(TypeError), undefined);
    assertEquals(err(a).report(), "Error: a\nCaused by:\n  1. Error: b");
  });

  it("ends a chain that a getter makes up as it is read", () => {
    const level = (n) => Object.defineProperty(new Error(n), "cause", { get: () => level(n + 1) });
    assertEquals(err(level(0)).report(), "Error: 0\nCaused by:\n  1. Error: 1");
    assertEquals(err(level(0)).rootCause().message, "1");
    assertEquals(err(level(0)).findError(TypeError), undefined);
  });
});
