import { assertEquals, assertInstanceOf, assertStringIncludes, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { fail, memoryStore, railway, RailwayError } from "../mod.ts";
import { throwing } from "../testdata/support.ts";

/** Fails with `error`, and gives it as the next process finds it in the history. */
async function afterStoring(f, options) {
  const { checkpoint } = await railway("r", options).phase("a", f).run(1);
  const next = railway("r", options).phase("a", () => fail("again"));
  return (await next.resume(JSON.stringify(checkpoint))).history[1];
}

describe("a record's failures", () => {
  it("are the first and the newest 99, with a count of those between", async () => {
    let tries = 0;
    const track = railway("r").phase("a", () => fail(++tries), { retry: { attempts: 60 } });
    const options = { store: memoryStore(), id: "x" };
    for (let i = 0; i < 2; i++) await track.run(1, options);
    const outcome = await track.run(1, options);
    const { format, failures, omitted } = JSON.parse(await options.store.load("x"));
    assertEquals([format, failures.length, omitted], [1, 100, 80]);
    assertEquals([failures[0], ...failures.slice(-2)], [180, 82, 1]);
    assertStringIncludes(outcome.report(), "  26. … 154 more\n  27. 1");
  });

  it("keep a schema's first 100 issues", async () => {
    const issues = Array.from({ length: 5000 }, (_, index) => ({ path: [index], message: "no" }));
    const error = new RailwayError("invalid-input", "5000 issues", { issues });
    assertEquals((await afterStoring(() => fail(error))).issues, issues.slice(0, 100));
  });

  it("keep the error that turned the run back, however many follow it", async () => {
    const track = railway("r")
      .phase("a", Number, { undo: () => fail("bank"), retry: { attempts: 150 } })
      .phase("b", (_, { attempt }) => fail(`declined ${attempt}`), { retry: { attempts: 2 } });
    const { checkpoint } = await track.run(1);
    assertEquals((await track.resume(JSON.stringify(checkpoint))).error, "declined 2");
  });
});

describe("classes", () => {
  class Declined extends Error {
    code = 402;
  }
  class Late extends Error {
    name = "TooLate";
  }

  it("brings errors back as instances, by their class or by their name", async () => {
    const error = new Declined("no funds", { cause: new Late("by a day") });
    const back = await afterStoring(() => fail(error), { classes: [Declined, Late] });
    assertInstanceOf(back, Declined);
    assertInstanceOf(back.cause, Late);
    assertEquals([back.message, back.code, { ...back.cause }], ["no funds", 402, {
      name: "TooLate",
    }]);
    assertEquals(Object.keys(back), ["code"]);
    assertInstanceOf(
      await afterStoring(() => fail(new Late()), { classes: { TooLate: Late } }),
      Late,
    );
  });

  it("is not needed for a RailwayError, or the language's own errors", async () => {
    const back = await afterStoring(throwing(new RangeError("far")));
    assertInstanceOf(back, RailwayError);
    assertInstanceOf(back.cause, RangeError);
    assertEquals([back.kind, back.phase], ["threw", "a"]);
  });

  it("must hold classes", () => {
    assertThrows(() => railway("r", { classes: ["Late"] }), TypeError, 'a class, got "Late"');
  });
});

describe("redact", () => {
  it("gives what a record and a report show, once, and leaves the outcome's own error", async () => {
    const error = { card: "4242", reason: "declined" };
    const track = railway("r", { redact: ({ reason }) => reason }).phase("a", () => fail(error));
    const options = { store: memoryStore(), id: "x" };
    await track.run(1, options);
    const outcome = await track.run(1, options);
    assertEquals(JSON.parse(await options.store.load("x")).failures, ["declined", "declined"]);
    assertEquals([outcome.error, outcome.checkpoint.toJSON().failures], [error, [
      "declined",
      "declined",
    ]]);
    assertStringIncludes(outcome.report(), "  1. declined\n  2. declined");
  });

  it("gets each item of an array that it leaves as it is", async () => {
    const redact = (entry) => entry instanceof Error ? entry.name : entry;
    const errors = [new TypeError("secret"), [new RangeError("secret")]];
    errors.push(errors);
    assertEquals(
      await afterStoring(() => fail(errors), { redact }),
      ["TypeError", ["RangeError"], "[a cycle]"],
    );
  });

  it("shows nothing of an entry if it throws", async () => {
    assertEquals(
      await afterStoring(() => fail("secret"), { redact: throwing("bug") }),
      "[unreadable]",
    );
  });
});
