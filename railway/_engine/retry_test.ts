import { assertEquals, assertFalse, assertStringIncludes } from "@std/assert";
import { describe, it } from "node:test";
import { setTimeout } from "node:timers/promises";
import { fail, railway, stop } from "../mod.ts";
import { errorOf, failed, gate, hang, throwing, valueOf } from "../testdata/support.ts";

const track = railway("track");

describe("retry", () => {
  it("tries again after a failure, a throw and a timeout, and keeps each in the history", async () => {
    const attempts = [() => fail("first"), throwing("second"), hang, () => fail("last")];
    const outcome = failed(
      await track.phase("a", (_, { attempt }) => attempts[attempt - 1](), {
        retry: { attempts: 4 },
        timeout: 5,
      }).run(),
    );
    assertEquals(outcome.error, "last");
    assertEquals(outcome.history.map((entry) => entry.kind ?? entry), [
      "last",
      "timeout",
      "threw",
      "first",
    ]);
  });

  it("has a budget for each phase", () => {
    const third = (n, { attempt }) => attempt < 3 ? fail("busy") : n + attempt;
    const retry = { attempts: 3 };
    assertEquals(
      valueOf(track.phase("a", third, { retry }).phase("b", third, { retry }).runSync(0)),
      6,
    );
  });

  it("asks retryIf and delay about each failure but the last", async () => {
    const asked = [];
    const retry = {
      attempts: 3,
      retryIf: (...args) => Promise.resolve(asked.push(["if", ...args]) > 0),
      delay: (...args) => asked.push(["delay", ...args]),
    };
    await track.phase("a", (_, { attempt }) => fail(`e${attempt}`), { retry }).run();
    assertEquals(asked, [["if", "e1", 1], ["delay", 1, "e1"], ["if", "e2", 2], ["delay", 2, "e2"]]);
  });

  it("takes a computed delay below zero for zero", async () => {
    const delays = [];
    const outcome = await track.phase(
      "a",
      (_, { attempt }) => attempt === 1 ? fail("busy") : "ok",
      {
        retry: { attempts: 2, delay: () => -5000 },
      },
    ).run(1, { onEvent: ({ type, delay }) => type === "retry" && delays.push(delay) });
    assertEquals([valueOf(outcome), delays], ["ok", [0]]);
  });

  it("ends where retryIf declines, and never repeats a stop", () => {
    const retry = { attempts: Infinity, retryIf: (error) => error < 2 };
    assertEquals(track.phase("a", (_, { attempt }) => fail(attempt), { retry }).runSync().history, [
      2,
      1,
    ]);
    assertEquals(track.phase("a", (_, { attempt }) => stop(attempt), { retry }).runSync().value, 1);
  });

  it("keeps the phase's failure when one of its own options is at fault", async () => {
    for (
      const [option, message] of [
        [{ retryIf: throwing("bug") }, "bug"],
        [{ delay: () => NaN }, "retry.delay must be a finite number, 0 or more, got NaN"],
      ]
    ) {
      const outcome = await track.phase("a", () => fail("busy"), {
        retry: { attempts: 2, ...option },
      }).run();
      assertStringIncludes(errorOf(outcome, "threw").message, message);
      assertEquals(outcome.history.slice(1), ["busy"]);
    }
  });

  it("shows a failed attempt's changes to the next and to the checkpoint", () => {
    const outcome = track.phase("a", (o) => fail(++o.tries), { retry: { attempts: 2 } }).runSync({
      tries: 0,
    });
    assertEquals([outcome.history, outcome.checkpoint.value], [[2, 1], { tries: 2 }]);
  });

  it("takes a hundred thousand attempts", () => {
    const outcome = track.phase("a", () => fail("busy"), { retry: { attempts: 100_000 } })
      .runSync();
    assertEquals(outcome.history.length, 100_000);
  });
});

describe("timeout", () => {
  it("aborts the attempt's signal, and fails though the phase ignores it", async () => {
    const signals = [];
    const late = gate();
    const outcome = await track.phase("a", (_, { signal }) => {
      assertFalse(signal.aborted);
      signals.push(signal);
      return late.promise;
    }, { timeout: 2, retry: { attempts: 2 } }).run();
    const error = errorOf(outcome, "timeout");
    assertEquals(error.message, 'Cannot run phase "a": it timed out after 2 ms');
    assertEquals(signals.map((signal) => signal.reason), outcome.history.toReversed());
    late.reject(new Error("nobody is listening, and the process lives on"));
  });

  it("is a timeout also when the phase answers the signal", async () => {
    for (const answer of ["open", "reject"]) {
      const outcome = await track.phase("a", (_, { signal }) => {
        const ended = gate();
        signal.addEventListener("abort", () => ended[answer]("half done"));
        return ended.promise;
      }, { timeout: 1 }).run();
      errorOf(outcome, "timeout");
    }
  });

  it("may be longer than a runtime's timers", async () => {
    for (const timeout of [2 ** 31, Infinity]) {
      assertEquals(
        valueOf(await track.phase("a", () => setTimeout(5, "done"), { timeout }).run()),
        "done",
      );
    }
  });
});

describe("retry with no delay", () => {
  it("lets a timer abort the run", async () => {
    const controller = new AbortController();
    const aborting = setTimeout(0).then(() => controller.abort());
    const outcome = await track.phase("a", () => fail("down"), { retry: { attempts: 100_000 } })
      .run(1, { signal: controller.signal });
    errorOf(outcome, "aborted");
    await aborting;
  });
});
