import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { z } from "zod";
import { fail, memoryStore, railway } from "../mod.ts";
import { withClock } from "../testdata/keeper.ts";
import { errorOf, gate, hang, throwing, valueOf } from "../testdata/support.ts";

const YEAR = 365 * 24 * 3_600_000;
const track = railway("r");

/** Starts a run, and aborts it once it has had time to reach its wait. */
function interrupted(start) {
  const controller = new AbortController();
  setTimeout(() => controller.abort(), 2);
  return start(controller.signal);
}

describe("sleep()", () => {
  it("takes milliseconds, or a function that gives them or a Date", async () => {
    for (
      const duration of [
        0,
        2,
        () => -5,
        (n) => n,
        () => new Date(0),
        () => new Date(Date.now() + 2),
      ]
    ) {
      assertEquals(valueOf(await track.sleep("a", duration).run(1)), 1);
    }
  });

  it("refuses options", () => {
    assertThrows(() => track.sleep("a", 1, { when: Boolean }), TypeError, "takes no options");
  });

  it("saves the time to wake, so that a restart waits only for the rest of a year", () =>
    withClock(async (clock) => {
      const [sleeping, options] = [track.sleep("a", YEAR), { store: memoryStore(), id: "x" }];
      const wakeAt = clock.now + YEAR;
      const first = await interrupted((signal) => sleeping.run(1, { ...options, signal }));
      errorOf(first, "aborted");
      assertEquals(JSON.parse(await options.store.load("x")).wakeAt, wakeAt);
      clock.now = wakeAt - 1;
      assertEquals(valueOf(await sleeping.run(1, options)), 1);
      assertEquals(valueOf(await sleeping.resume(JSON.stringify(first.checkpoint))), 1);
    }));

  it("refuses what is no duration", async () => {
    assertThrows(() => track.sleep("a", -1), RangeError, "duration must be a finite number");
    assertThrows(() => track.sleep("a", new Date()), TypeError, "got an instance of Date");
    assertThrows(() => track.sleep("a", 1).runSync(1), TypeError, 'phase "a" waits');
    for (const duration of [NaN, Infinity, "5", new Date(NaN)]) {
      const outcome = await track.sleep("a", () => duration).run(1);
      assertStringIncludes(errorOf(outcome, "threw").message, "a finite number or a valid Date");
    }
  });
});

describe("waitFor()", () => {
  const schema = z.object({ n: z.string().transform(Number) });
  const waiting = track.waitFor("go", { schema });

  it("adds what the schema makes of a message, or of the promise of one", async () => {
    const later = gate();
    const runs = [{ n: "1" }, later.promise].map((go) =>
      waiting.run({ id: 7 }, { messages: { go } })
    );
    setTimeout(() => later.open({ n: "1" }));
    for (const run of runs) assertEquals(valueOf(await run), { id: 7, go: { n: 1 } });
  });

  it("fails for an invalid message, a rejection, and a value with no room", async () => {
    const slow = track.sleep("first", 2).waitFor("go", { schema });
    for (
      const [input, go, kind, message] of [
        [{}, () => ({ n: 1 }), "invalid-input", 'phase "go": the message is invalid (n: '],
        [{}, () => Promise.reject("gone"), "threw", "the promise of its message threw gone"],
        [[], hang, "invalid-input", 'a plain object, to add "go" to, got an array'],
        [new Date(), hang, "invalid-input", "got an instance of Date"],
        [{ go: 1 }, hang, "invalid-input", 'its input already has the key "go"'],
      ]
    ) {
      const outcome = await slow.run(input, { messages: { go: go() } });
      assertStringIncludes(errorOf(outcome, kind).message, message);
    }
  });

  it("times out, which starts the undoing unless it is told not to", async () => {
    const timed = (options) =>
      track.phase("a", () => {}, { undo: Number }).waitFor("go", { timeout: 2, ...options });
    const messages = { go: hang() };
    const outcome = await timed().run({}, { messages });
    assertEquals(
      [errorOf(outcome, "timeout").message, outcome.undone],
      ['Cannot run phase "go": no message came within 2 ms', ["a"]],
    );
    const patient = timed({ undoOnFailure: false });
    const { checkpoint } = await patient.run({}, { messages });
    assertEquals(checkpoint.toJSON().deadline, undefined);
    assertEquals(valueOf(await patient.resume(checkpoint, { messages: { go: null } })), {
      go: null,
    });
  });

  it("keeps its deadline over a restart, but a message that is there beats it", () =>
    withClock(async (clock) => {
      const timed = track.waitFor("go", { timeout: YEAR });
      const messages = { go: hang() };
      const { checkpoint } = await interrupted((signal) => timed.run({}, { messages, signal }));
      const text = JSON.stringify(checkpoint);
      clock.now += YEAR;
      errorOf(await timed.resume(text, { messages }), "timeout");
      assertEquals(valueOf(await timed.resume(text, { messages: { go: Promise.resolve(1) } })), {
        go: 1,
      });
    }));

  it("throws at the call if no message can reach it", async () => {
    const long = track.phase("a", () => {}).waitFor("go").phase("b", () => fail("down"));
    const message = 'no message can reach "go"';
    const options = { store: memoryStore(), id: "x" };
    const aborted = await long.run({}, { messages: { go: 1 }, signal: AbortSignal.abort() });
    assertThrows(() => long.run({}), TypeError, message);
    assertThrows(
      () => long.run({}, { ...options, messages: { go: undefined } }),
      TypeError,
      message,
    );
    assertThrows(() => long.resume(aborted.checkpoint), TypeError, message);
    assertThrows(
      () => long.run({}, { messages: { og: 1 } }),
      TypeError,
      'no waitFor is named "og"',
    );

    valueOf(await long.run({}, { until: "a" }));
    const { checkpoint } = await long.runFrom("b", {});
    assertEquals((await long.resume(checkpoint)).error, "down");
  });

  it("is skipped by when, and refuses an option that it does not know", async () => {
    const never = { "~standard": { validate: throwing("checked") } };
    const skipped = track.waitFor("go", { when: () => false, schema: never });
    assertEquals(valueOf(await skipped.run({}, { messages: { go: hang() } })), {});
    assertThrows(() => track.waitFor("go", { retry: {} }), TypeError, 'no option is named "retry"');
  });
});
