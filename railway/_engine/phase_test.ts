import {
  assert,
  assertEquals,
  assertFalse,
  assertStrictEquals,
  assertStringIncludes,
} from "@std/assert";
import { describe, it } from "node:test";
import { setTimeout } from "node:timers/promises";
import { inspect } from "node:util";
import { fail, railway } from "../mod.ts";
import { errorOf, gate, hang, throwing, valueOf } from "../testdata/support.ts";

const track = railway("track");
const HOUR = 3_600_000;

describe("when", () => {
  it("skips the phase and its schema, and passes the input on", async () => {
    const never = { "~standard": { validate: throwing("checked") } };
    const outcome = await track.phase("a", (n) => n + 1, { when: (n) => n === 1 })
      .phase("b", throwing("ran"), { when: (n) => n === 1, schema: never }).run(1);
    assertEquals([valueOf(outcome), outcome.phase], [2, "a"]);
  });

  it("fails the phase if it throws", async () => {
    const outcome = await track.phase("a", Number, { when: throwing("bug") }).run(1);
    assertEquals(
      errorOf(outcome, "threw").message,
      'Cannot run phase "a": its when option threw bug',
    );
    assertEquals(outcome.checkpoint.phase, "a");
  });
});

describe("signal", () => {
  it("runs nothing if it has aborted, and leaves a checkpoint", async () => {
    const outcome = await track.phase("a", throwing("ran")).run(1, {
      signal: AbortSignal.abort("why"),
    });
    assertEquals(errorOf(outcome, "aborted").cause, "why");
    assertEquals(
      [outcome.history.length, outcome.checkpoint.phase, outcome.checkpoint.value],
      [1, "a", 1],
    );
  });

  it("reaches the phase, and ends the run without waiting for it or retrying", async () => {
    for (const timeout of [undefined, HOUR]) {
      const controller = new AbortController();
      const entered = gate();
      const running = track.phase("a", (_, { signal }) => (entered.open(signal), hang()), {
        timeout,
        retry: { attempts: 3 },
      }).run(1, { signal: controller.signal });
      const signal = await entered.promise;
      controller.abort("why");
      const outcome = await running;
      assertEquals(
        [errorOf(outcome, "aborted").cause, signal.reason, outcome.history.length],
        ["why", "why", 1],
      );
    }
  });

  it("keeps the work of a phase that had finished", async () => {
    for (const wrap of [(n) => n, (n) => Promise.resolve(n)]) {
      const controller = new AbortController();
      const outcome = await track.phase("a", () => (controller.abort(), wrap(2))).phase(
        "b",
        throwing("ran"),
      ).run(1, { signal: controller.signal });
      errorOf(outcome, "aborted");
      assertEquals([outcome.checkpoint.phase, outcome.checkpoint.value], ["b", 2]);
    }
  });

  it("ends a retry's wait", async () => {
    const controller = new AbortController();
    const outcome = await track.phase("a", () => fail("busy"), {
      retry: { attempts: 2, delay: HOUR },
    }).run(1, {
      signal: controller.signal,
      onEvent: ({ type }) => type === "retry" && setTimeout(1).then(() => controller.abort()),
    });
    assertEquals(outcome.history, [errorOf(outcome, "aborted"), "busy"]);
  });

  it("ends the wait for a schema", async () => {
    const controller = new AbortController();
    const running = railway("r", { schema: { "~standard": { validate: hang } } }).run(1, {
      signal: controller.signal,
    });
    controller.abort();
    errorOf(await running, "aborted");
  });

  it("has one listener however many runs share it, and none afterwards", async () => {
    const { signal } = new AbortController();
    let listeners = 0;
    signal.addEventListener = () => listeners++;
    signal.removeEventListener = () => listeners--;
    const go = gate();
    const waiting = track.phase("a", () => go.promise).phase("b", () => Promise.reject(1), {
      timeout: HOUR,
      retry: { attempts: 2, delay: 1 },
    });
    const runs = Array.from({ length: 50 }, () => waiting.run(1, { signal }));
    assertEquals(listeners, 1);
    go.open();
    await Promise.all(runs);
    assertEquals(listeners, 0);
  });
});

describe("onEvent", () => {
  const eventful = track
    .phase("a", (_, { attempt }) => attempt === 1 ? fail("busy") : setTimeout(10, 1), {
      retry: { attempts: 2, delay: 1 },
    })
    .phase("b", Number, { when: () => false })
    .phase("c", () => fail("no"));

  it("hears each start, retry, end and skip", async () => {
    const events = [];
    const outcome = await eventful.run(0, { id: "r1", onEvent: (event) => events.push(event) });
    const expected = [
      { type: "start", phase: "a" },
      { type: "retry", phase: "a", attempt: 1, error: "busy", delay: 1 },
      { type: "end", phase: "a", attempt: 2, status: "completed" },
      { type: "skip", phase: "b" },
      { type: "start", phase: "c" },
      { type: "end", phase: "c", attempt: 1, status: "failed", error: "no" },
    ];
    assertEquals(
      events.map(({ duration: _, ...rest }) => rest),
      expected.map((event) => ({ ...event, railway: "track", runId: "r1" })),
    );
    const [, retry, end] = events;
    assert(
      0 <= retry.duration && retry.duration < end.duration && end.duration <= outcome.duration,
    );
  });

  it("cannot change the run by throwing or rejecting", async () => {
    for (const onEvent of [throwing("bug"), () => Promise.reject("bug")]) {
      const outcome = await eventful.run(0, { onEvent });
      assertStrictEquals(outcome.error, "no");
      assertEquals(outcome.history, ["no", "busy"]);
    }
  });
});

describe("a phase's context", () => {
  it("keeps its signal and id when it is spread", async () => {
    const { signal } = new AbortController();
    const spread = track.phase("a", (_, context) => ({ ...context }));
    const copy = valueOf(await spread.run(1, { signal, id: "x" }));
    assertEquals(Object.keys(copy), ["signal", "attempt", "phase", "runId"]);
    assertStrictEquals(copy.signal, signal);
    assertEquals([copy.attempt, copy.phase, copy.runId], [1, "a", "x"]);

    const rest = track.phase("a", (...[_, { phase: _phase, ...others }]) => others);
    assertEquals(valueOf(rest.runSync(1)).runId.length, 36);
  });

  it("prints its fields and nothing of the run", () => {
    const printing = track.phase("a", (_, context) => inspect(context));
    const text = valueOf(printing.runSync("secret", { id: "order-1" }));
    assertStringIncludes(text, "order-1");
    assertFalse(text.includes("secret"));
  });
});
