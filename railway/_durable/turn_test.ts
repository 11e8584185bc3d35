import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { describe, it } from "node:test";
import { z } from "zod";
import { fail, railway, RailwayError } from "../mod.ts";
import { Row, withClock } from "../testdata/keeper.ts";
import { errorOf, gate, hang, throwing, valueOf } from "../testdata/support.ts";
import { encodeMessage, firstRecord, outcomeIn, planOf, reportIn, stateIn } from "./turn.ts";

const track = railway("r");
const charged = (undo = () => {}) => track.phase("charge", () => {}, { undo });
const planIn = (railway) => planOf("test", railway);
const recordOf = async (railway, input = {}) =>
  Object.assign(new Row(), await firstRecord(planIn(railway), "x", input));

describe("a long retry delay", () => {
  it("parks the run, and its count of attempts survives, in format 1", () =>
    withClock(async (clock) => {
      const flaky = track.phase("a", (_, { attempt }) => fail(attempt), {
        retry: { attempts: 3, delay: (attempt) => attempt === 1 ? 1000 : 1 },
      });
      const row = new Row();
      for (let early = 0; early < 2; early++) assertEquals((await row.turn(flaky)).type, "parked");
      assertEquals(row.pause, { status: "sleeping", phase: "a", wakeAt: clock.now += 1000 });
      assertEquals(JSON.parse(row.text).format, 1);
      assertEquals((await row.turn(flaky)).outcome.history, [3, 2, 1]);
      assertEquals((await row.turn(flaky)).type, "parked");
    }));

  it("costs a fan-out and its undoing no more than a note for each item", () =>
    withClock(async (clock) => {
      const once = (_, { attempt }) => attempt === 1 ? fail("busy") : undefined;
      const flaky = track
        .each("out", ({ n }) => Array(n).fill("item"), once, {
          undo: once,
          retry: { attempts: 2, delay: 1000 },
        })
        .phase("end", () => fail("no"));
      const written = async (n) => {
        const row = new Row();
        while ((await row.turn(flaky, { input: { n } })).type === "parked") clock.now += 1000;
        assertEquals(JSON.parse(row.text).undoing.undone.length, n);
        return row.written;
      };
      assert(await written(100) < 10 * await written(10));
    }));
});

describe("a wait's timeout", () => {
  it("gives way to a message that is stored as it is saved", () =>
    withClock(async (clock) => {
      const [waiting, row] = [
        charged(throwing("undone")).waitFor("go", { timeout: 50 }),
        new Row(),
      ];
      await row.turn(waiting);
      assertEquals(row.pause, { status: "waiting", phase: "go", wakeAt: clock.now += 50 });
      row.beforeWrite = (state) => state.unlessMessage && row.send(waiting, "go", 5n);
      assertEquals(valueOf((await row.turn(waiting)).outcome), { go: 5n });
      assertEquals(JSON.parse(row.text).failures, []);
    }));

  it("is final, whatever the keeper would say", () =>
    withClock(async (clock) => {
      const [waiting, row] = [charged().waitFor("go", { timeout: 50 }), new Row()];
      await row.turn(waiting);
      clock.now += 50;
      const { final, outcome } = await row.turn(waiting, {}, { givesUp: () => false });
      assertEquals([final, outcome.undone, row.state.status], [true, ["charge"], "undone"]);
    }));
});

describe("a wish to cancel", () => {
  it("aborts a phase without an undo, but lets one with an undo end", async () => {
    for (const [undo, undone] of [[undefined, ["charge"]], [Number, ["ship", "charge"]]]) {
      const row = new Row();
      const ship = async (_, { signal }) => {
        row.cancel();
        await (signal.aborted ? hang() : null);
      };
      const { outcome } = await row.turn(charged().phase("ship", ship, { undo }).sleep("rest", 9));
      assertEquals([outcome.undone, row.state.status], [undone, "cancelled"]);
      assertEquals(outcome.history, [errorOf(outcome, "aborted")]);
    }
  });

  it("starts no phase of a run that is queued or has failed", async () => {
    let calls = 0;
    const failing = charged().phase("b", () => fail(++calls), {
      undo: Number,
      undoOnFailure: false,
    });
    const [queued, failed] = [await recordOf(failing), new Row()];
    await failed.turn(failing);
    for (const [row, undone] of [[queued, []], [failed, ["charge"]]]) {
      row.cancel();
      await row.turn(failing);
      assertEquals([(await outcomeIn(planIn(failing), row.text)).undone, calls], [undone, 1]);
    }
  });
});

describe("a worker that is stopping", () => {
  it("hands a run back between phases, items and undos, and nothing repeats", async () => {
    const [log, row] = [[], new Row()];
    let controller;
    const step = (_, { phase }) => void (log.push(phase), controller.abort());
    const long = track.phase("a", step, { undo: step }).each("b", () => [0, 1], step, {
      undo: step,
    })
      .phase("c", () => fail("no"));
    for (let turns = 1; turns <= 6; turns++) {
      controller = new AbortController();
      const { type } = await row.turn(long, {}, { stopping: controller.signal });
      assertEquals([type, log.length], [turns < 6 ? "handed-back" : "ended", turns]);
    }
    assertEquals(log, ["a", "b/0", "b/1", "b/1/undo", "b/0/undo", "a/undo"]);
  });

  it("saves no failure for a phase that it then aborts", async () => {
    const [row, controller, entered] = [new Row(), new AbortController(), gate()];
    const { signal } = controller;
    const turn = row.turn(charged().phase("b", () => (entered.open(), hang())), { signal }, {
      stopping: signal,
    });
    await entered.promise.then(() => controller.abort());
    assertEquals([(await turn).type, row.state.status], ["handed-back", "running"]);
  });
});

describe("takeTurn()", () => {
  it("lets the keeper decide on retries, and on when to give up", async () => {
    const failing = charged().phase("b", (_, { attempt }) => fail(attempt), {
      retry: { attempts: 5 },
    });
    const row = new Row();
    const first = await row.turn(failing, {}, { mayRetry: (n) => n < 2, givesUp: () => false });
    assertEquals([first.final, first.outcome.history, row.state.status], [false, [2, 1], "failed"]);
    const second = await row.turn(failing, {}, { mayRetry: () => false });
    assertEquals([second.final, second.outcome.undone], [true, ["charge"]]);
  });

  it("makes no attempt once the keeper finds that it has lost the run", async () => {
    const lost = new AbortController();
    let calls = 0;
    const flaky = track.phase("a", () => fail(++calls), { retry: { attempts: 3 } });
    const beforeTask = () => calls === 1 && lost.abort();
    errorOf(
      (await new Row().turn(flaky, { signal: lost.signal }, { beforeTask })).outcome,
      "aborted",
    );
    assertEquals(calls, 1);
  });

  it("tells an outage from a value that cannot be stored", async () => {
    const outage = await new Row().turn(charged(), {}, { save: throwing("offline") });
    const unstorable = await new Row().turn(track.phase("a", () => Number));
    assertEquals([outage.type, unstorable.type, unstorable.final], ["unsaved", "ended", true]);
  });

  it("says why it leaves a record alone", async () => {
    const ours = railway("r", { version: 2, migrate: (old) => old.version > 2 ? old : undefined })
      .phase("a", throwing("ran"));
    const { text } = await recordOf(ours);
    for (
      const [change, reason] of [
        [{ format: 3 }, "newer"],
        [{ version: 3 }, "newer"],
        [{ version: 1 }, "older"],
        [{ phase: "b" }, "unknown-phase"],
        [{ finished: [{ phase: "b", input: 1, output: 1 }] }, "unknown-phase"],
        [{ railway: "other" }, "other-railway"],
        [{ failures: 1 }, "damaged"],
      ]
    ) {
      const row = Object.assign(new Row(), {
        text: JSON.stringify({ ...JSON.parse(text), ...change }),
      });
      const turn = await row.turn(ours, {}, { leavesNewer: true });
      assertEquals([turn.type, turn.reason, row.written], ["refused", reason, 0]);
    }
  });
});

describe("what a keeper's side reads and writes", () => {
  it("refuses an input or a message that is invalid, unknown or cannot be stored", async () => {
    const schema = z.object({ n: z.number() });
    const plan = planIn(railway("r", { schema }).waitFor("go", { schema }).waitFor("any"));
    for (
      const [attempt, message] of [
        [() => firstRecord(plan, "x", {}), "the input is invalid (n: "],
        [() => firstRecord(planIn(track), "x", Number), "value is a function"],
        [() => encodeMessage(plan, "go", {}), 'send "go" to railway "r": the message is invalid'],
        [() => encodeMessage(plan, "og", 1), 'no waitFor has that name (names: "go", "any")'],
        [() => encodeMessage(plan, "any", [Number]), "message[0] is a function"],
      ]
    ) await assertRejects(attempt, RailwayError, message);
  });

  it("gives a failed record's outcome to any version, and none for an unfinished one", async () => {
    const failing = track.phase("a", () => fail("down"));
    const row = await recordOf(failing);
    assertEquals(await outcomeIn(planIn(failing), row.text), undefined);
    await row.turn(failing);
    const same = await outcomeIn(planIn(failing), row.text);
    const other = await outcomeIn(planIn(railway("r", { version: 2 })), row.text);
    assertEquals([same.checkpoint.phase, other.error, other.phase], ["a", "down", "a"]);
    assertEquals(stateIn(row.text), {
      railway: "r",
      version: 1,
      status: "failed",
      phase: "a",
      undoing: false,
    });
    assertStringIncludes(reportIn(planIn(failing), "{"), "the checkpoint is damaged");
  });
});
