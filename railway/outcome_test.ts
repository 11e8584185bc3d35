import { assertEquals, assertMatch, assertStringIncludes, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { inspect } from "node:util";
import { z } from "zod";
import { assertEqualEverywhere, assertUnequalEverywhere } from "../tests/support/matchers.ts";
import { fail, railway, stop } from "./mod.ts";
import { throwing } from "./testdata/support.ts";

const ending = (f, options) =>
  railway("checkout").phase("charge", f, options).runSync(0, { id: "a" });
const entriesOf = (error) => ending(() => fail(error)).report().split("\n").slice(2);

describe("match()", () => {
  const handlers = {
    onCompleted: (...args) => ["completed", ...args],
    onStopped: (...args) => ["stopped", ...args],
    onFailed: (...args) => ["failed", ...args],
  };

  it("calls the handler for the status", () => {
    assertEquals(ending(() => 1).match(handlers), ["completed", 1]);
    assertEquals(ending(() => stop(2)).match(handlers), ["stopped", 2]);
    assertEquals(ending(() => fail(3)).match(handlers), ["failed", 3]);
  });

  it("needs all three, whatever the status", () => {
    assertThrows(() => ending(() => 1).match({ onCompleted() {} }), TypeError, "onStopped()");
  });
});

describe("report()", () => {
  it("names the railway and the phase", () => {
    assertEquals(ending(() => 1).report(), 'Railway "checkout" completed at phase "charge"');
    assertEquals(String(ending(() => stop())), 'Railway "checkout" stopped at phase "charge"');
  });

  it("gives every attempt, newest first, with causes that the message does not quote", () => {
    const attempts = [
      () => fail({ code: 402, amount: 5n }),
      throwing(new TypeError("fetch failed", { cause: new Error("refused") })),
    ];
    const outcome = ending((_, { attempt }) => attempts[attempt - 1](), { retry: { attempts: 2 } });
    assertEquals(outcome.report().split("\n"), [
      'Railway "checkout" failed at phase "charge"',
      "Caused by:",
      '  1. RailwayError: Cannot run phase "charge": it threw TypeError: fetch failed',
      "  2. Error: refused",
      '  3. {"code":402,"amount":"5"}',
    ]);
  });

  it("keeps a cause that a user's own message happens to end with", () => {
    assertEquals(entriesOf(new Error("try later", { cause: "later" })), [
      "  1. Error: try later",
      "  2. later",
    ]);
  });

  it("lists aggregated errors and cuts cycles", () => {
    const all = new AggregateError([new Error("a"), "b"], "both");
    all.errors[0].cause = all;
    assertEquals(entriesOf(all), ["  1. AggregateError: both", "  2. Error: a", "  3. b"]);
  });

  it("keeps text from faking an entry or driving a terminal", () => {
    assertEquals(entriesOf("a\n  2. b\r\x1b[2J\u202e"), [
      "  1. a",
      "       2. b\\u000d\\u001b[2J\\u202e",
    ]);
    assertEquals(
      railway("a\n\x9b").runSync().report(),
      'Railway "a\\n\\u009b" completed outside any phase',
    );
  });

  it("never throws", () => {
    const hostile = Object.defineProperty(new Error(), "message", { get: throwing("no") });
    assertEquals(entriesOf(hostile), ['  1. {"name":"Error","message":"[unreadable]"}']);
    assertEquals(entriesOf(new Proxy({}, { getPrototypeOf: throwing("no") })), [
      '  1. "[unreadable]"',
    ]);
    const endless = () => Object.defineProperty(new Error("again"), "cause", { get: endless });
    assertEquals(entriesOf(endless()).length, 101);
  });
});

describe("a report of a great deal", () => {
  it("cuts a long history and a long text, with a count", () => {
    const many = ending((_, { attempt }) => fail(attempt), { retry: { attempts: 1000 } });
    assertEquals(many.report().split("\n").slice(-3), ["  25. 976", "  26. … 974 more", "  27. 1"]);
    assertEquals(entriesOf("x".repeat(1_000_000)), [
      `  1. ${"x".repeat(2000)}… (998000 more characters)`,
    ]);
    assertEquals(
      entriesOf(new AggregateError(Array(1000).fill("a"))).at(-1),
      "  27. … and 975 more errors",
    );
  });

  it("lists only the first issues of an input, though the error has them all", () => {
    const { error } = railway("r", { schema: z.array(z.string()) }).runSync(Array(50_000).fill(1));
    assertEquals([error.issues.length, error.message.length < 1000], [50_000, true]);
    assertStringIncludes(error.message, "; and 49990 more)");
  });
});

describe("a report's entries", () => {
  it("have the frames of the user's code if they are asked to", () => {
    const outcome = ending(function chargeTheCard() {
      throw new TypeError("no card");
    });
    assertMatch(outcome.report({ stack: true }), / 2\. TypeError: no card\n +at .*chargeTheCard/);
    assertEquals(outcome.report().split("\n").length, 3);
  });

  it("have both errors of a failed clean-up, and no secret header", () => {
    const both = Object.assign(new Error(), {
      name: "SuppressedError",
      error: new Error("cannot close"),
      suppressed: new Error("sent\nCookie: secret"),
    });
    assertEquals(entriesOf(both), [
      "  1. SuppressedError",
      "  2. Error: cannot close",
      "  3. Error: sent",
      "     Cookie: [redacted]",
    ]);
  });
});

describe("console.log()", () => {
  it("shows an outcome's fields and no methods", () => {
    const shown = inspect(ending(() => fail("declined"))).match(/\w+(?=:)/g).join(" ");
    assertEquals(
      shown,
      "status ok error history checkpoint format railway version runId phase value history railway phase duration",
    );
  });
});

describe("outcomes, stops and fails under matchers", () => {
  const timeless = (f) => Object.assign(ending(f), { duration: 0 });

  it("are equal when they hold the same, and only then", () => {
    for (const make of [(n) => n, stop, fail]) {
      assertEqualEverywhere(timeless(() => make(1)), timeless(() => make(1)));
      assertUnequalEverywhere(timeless(() => make(1)), timeless(() => make(2)));
    }
    assertUnequalEverywhere(timeless(() => 1), timeless(() => stop(1)));
    assertUnequalEverywhere(stop(1), fail(1));
  });
});
