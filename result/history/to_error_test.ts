import {
  assertEquals,
  assertFalse,
  assertInstanceOf,
  assertStrictEquals,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { describe, it } from "node:test";
import { railway } from "../../railway/mod.ts";
import { awkwardValues } from "../testdata/awkward.ts";
import { err, NotFoundError, ok, Result, ValidationError } from "../mod.ts";

function chainOf(error) {
  const chain = [];
  for (; error; error = error.cause) chain.push(error);
  return chain;
}
const told = (error) => chainOf(error).map(String);

describe("Result.toError()", () => {
  it("gives undefined for an Ok, and refuses what is no Result", () => {
    assertEquals(Result.toError(ok(new Error("held"))), undefined);
    assertThrows(() => Result.toError({ ok: false }), TypeError, "Cannot call Result.toError");
  });

  it("chains the history and the errors' own causes, newest first", () => {
    const root = new RangeError("far");
    const missing = new NotFoundError({ message: "No user", cause: "gone" });
    const error = Result.toError(
      err(root).context({ row: 3 }).withError(missing).context("Listing"),
    );
    assertEquals(told(error), [
      "Error: Listing",
      "NotFoundError: No user",
      "Error: gone",
      'Error: {"row":3}',
      "RangeError: far",
    ]);
    assertInstanceOf(error.cause, NotFoundError);
    assertEquals([{ ...error.cause }, error.cause.stack], [{ ...missing }, missing.stack]);
    assertStrictEquals(chainOf(error).at(-1), root);
    assertEquals(error.cause.cause.stack, "Error: gone");
    assertStringIncludes(error.stack, "to_error.ts");
  });

  it("changes none of the errors, and gives one that needs no change as it is", () => {
    const first = new Error("first", { cause: new Error("why") });
    const second = Object.freeze(new Error("second"));
    assertStrictEquals(Result.toError(err(first)), first);
    assertEquals(told(Result.toError(err(first).withError(second))), [
      "Error: second",
      "Error: first",
      "Error: why",
    ]);
    assertFalse("cause" in second);
  });

  it("ends where an error repeats or is its own cause", () => {
    const same = new Error("same");
    const looped = new Error("loop");
    looped.cause = looped;
    assertEquals(told(Result.toError(err(same).withError(same))), ["Error: same", "Error: same"]);
    assertEquals(told(Result.toError(err(looped))), ["Error: loop"]);
  });

  it("shows no more of an error than JSON would", () => {
    const headers = { Authorization: "Bearer secret" };
    const open = Object.assign(new Error("open"), { headers, cookie: "secret" });
    const picky = Object.assign(new Error("picky"), { key: "secret", toJSON: () => ({ id: 7 }) });
    assertEquals({ ...Result.toError(err(open)) }, {
      headers: { Authorization: "[redacted]" },
      cookie: "[redacted]",
    });
    assertEquals({ ...Result.toError(err(picky)) }, { id: 7 });
    assertEquals(
      Result.toError(err({ headers })).message,
      '{"headers":{"Authorization":"[redacted]"}}',
    );
  });

  it("copies an error whose getters need private fields", () => {
    const error = Result.toError(err("x").withError(new DOMException("late", "TimeoutError")));
    assertEquals([told(error), error.code], [["TimeoutError: late", "Error: x"], 23]);
  });

  it("gives gathered failures as an AggregateError of their chains", () => {
    const gathered = Result.collect([err("disk").context("Stock"), err("dns")]);
    const branches = [["Error: Stock", "Error: disk"], ["Error: dns"]];
    const error = Result.toError(gathered);
    assertEquals([told(error), error.errors.map(told)], [["AggregateError: 2 failed"], branches]);
    const own = Result.toError(gathered.mapErr((errors) => new AggregateError(errors, "Both")));
    assertEquals([told(own), own.errors.map(told)], [["AggregateError: Both"], branches]);
    const errors = { sku: ["is unknown"] };
    const invalid = Result.toError(gathered.mapErr(() => new ValidationError({ errors })));
    assertEquals([invalid.errors, invalid.cause.errors.map(told)], [errors, branches.slice(0, 1)]);
  });

  it("takes an outcome, and shows nothing of its input", async () => {
    const outcome = await railway("pay").phase("charge", () => err("declined").context("Charging"))
      .run({ card: "4242" });
    const error = Result.toError(outcome);
    assertEquals(told(error), ["Error: Charging", "Error: declined"]);
    assertEquals(chainOf(error).flatMap(Object.keys), []);
  });

  it("never throws, whatever is held and however long the history", () => {
    for (const value of awkwardValues()) {
      assertInstanceOf(Result.toError(err(value).context("Holding")).cause, Error);
    }
    let long = err("root");
    for (let n = 1; n < 20_000; n++) long = long.context(n);
    assertEquals(chainOf(Result.toError(long)).length, 20_000);
  });
});
