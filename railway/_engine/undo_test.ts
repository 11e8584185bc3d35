import {
  assert,
  assertEquals,
  assertInstanceOf,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { describe, it } from "node:test";
import { fail, memoryStore, railway, RailwayError, stop } from "../mod.ts";
import { errorOf, failed, gate, hang, throwing, valueOf } from "../testdata/support.ts";

/** Phases a and b, which have undos, and then c. `log` hears of all that runs. */
function abc(c, cOptions, { undoB, ...options } = {}) {
  const log = [];
  const step = (name) => (list) => (log.push(name), [...list, name]);
  const undo = (_, { phase }) => void log.push(phase);
  const track = railway("r", options)
    .phase("a", step("a"), { undo })
    .phase("b", step("b"), { undo: (...args) => undoB?.(...args) ?? undo(...args) })
    .phase("c", (...args) => (log.push("c"), c(...args)), cOptions);
  return { track, log };
}
const declined = () => fail("declined");
const stored = () => ({ store: memoryStore(), id: "x" });

describe("undo", () => {
  it("reverses the finished phases newest first, and leaves no checkpoint", async () => {
    for (const run of [(t) => t.run([]), (t) => t.runSync([]), (t) => t.run([], stored())]) {
      const { track, log } = abc(declined, { undo: throwing("the failed phase was undone") });
      const { error, undone, checkpoint, phase, history } = failed(await run(track));
      assertEquals(log, ["a", "b", "c", "b/undo", "a/undo"]);
      assertEquals(
        [error, undone, checkpoint, phase, history],
        ["declined", ["b", "a"], undefined, "c", ["declined"]],
      );
    }
  });

  it("gets the output, the input and the error, with a store as they were then", async () => {
    const seen = [];
    const track = railway("r")
      .phase("a", (order) => void order.steps.push("a"), {
        undo: (output, { signal: _, ...context }) => void seen.push(output, context),
      })
      .phase("b", (order) => (order.steps.push("b"), fail("no")));
    await track.run({ steps: [] }, stored());
    assertEquals(seen, [
      { steps: ["a"] },
      { attempt: 1, phase: "a/undo", runId: "x", input: { steps: [] }, error: "no" },
    ]);
  });

  it("starts for a phase's own error, a throw, a timeout and an invalid input", async () => {
    const schema = { "~standard": { validate: () => ({ issues: [{ message: "no" }] }) } };
    for (const args of [[throwing("bug")], [hang, { timeout: 1 }], [Number, { schema }]]) {
      assertEquals((await abc(...args).track.run([])).undone, ["b", "a"]);
    }
  });

  it("does not start for a stop, another kind, or once the signal has aborted", async () => {
    const controller = new AbortController();
    const inner = (kind) => () => fail(new RailwayError(kind, "inner"));
    const aborting = () => (controller.abort(), fail("declined"));
    for (const c of [stop, ...["store", "aborted", "bad-checkpoint"].map(inner), aborting]) {
      const { track, log } = abc(c, { undoOnFailure: true });
      const outcome = await track.run([], { signal: controller.signal });
      assertEquals([log, "undone" in outcome], [["a", "b", "c"], false]);
    }
  });

  it("does not start if nothing finished has one, or undoOnFailure declines", async () => {
    const alone = await railway("r").phase("a", declined, { undo: Number }).run(1);
    assertEquals([alone.undone, alone.checkpoint.phase], [undefined, "a"]);
    for (const undoOnFailure of [false, (error) => error !== "declined"]) {
      let answer = fail("declined");
      const { track, log } = abc(() => answer, { undoOnFailure });
      const { checkpoint } = await track.run([]);
      answer = "sent";
      assertEquals([valueOf(await track.resume(checkpoint)), log], ["sent", ["a", "b", "c", "c"]]);
    }
    const outcome = await abc(declined, { undoOnFailure: throwing("bug") }).track.run([]);
    assertStringIncludes(errorOf(outcome, "threw").message, "its undoOnFailure option threw bug");
    assertEquals(outcome.undone, undefined);
  });

  it("does not start while the effect of an attempt that timed out is unknown", async () => {
    const c = (_, { attempt }) => attempt === 1 && slow ? hang() : fail("declined");
    const options = { undo: Number, timeout: 1, retry: { attempts: 2 } };
    let slow = true;
    const { track } = abc(c, options);
    const first = await track.run([]);
    assertEquals((await abc(c, { ...options, undoOnFailure: true }).track.run([])).undone, [
      "b",
      "a",
    ]);
    slow = false;
    const second = await track.resume(JSON.stringify(first.checkpoint));
    assertEquals([first.undone, second.undone, second.checkpoint.phase], [
      undefined,
      undefined,
      "c",
    ]);
  });

  it("leaves out skipped phases, and those before runFrom's entry", async () => {
    const track = railway("r")
      .phase("a", Number, { undo: throwing("a") })
      .phase("b", Number, { undo: throwing("b"), when: () => false })
      .phase("c", Number, { undo: Number })
      .phase("d", declined, { undoOnFailure: false });
    const { checkpoint } = await track.runFrom("b", 1);
    assertEquals((await track.undo(JSON.stringify(checkpoint))).undone, ["c"]);
  });

  it("runs under the phase's timeout, attempts and delay, but not its retryIf", async () => {
    const events = [];
    const undo = (_, { attempt }) => attempt === 1 ? hang() : undefined;
    const retry = { attempts: 2, delay: 1, retryIf: () => false };
    const outcome = await railway("r").phase("a", Number, { undo, retry, timeout: 2 })
      .phase("b", declined).run(1, { onEvent: (event) => events.push(event) });
    assertEquals(outcome.undone, ["a"]);
    assertEquals(outcome.history[0].message, 'Cannot run phase "a/undo": it timed out after 2 ms');
    assertEquals(events.map(({ type, phase, undo }) => `${type} ${phase} ${undo}`).slice(3), [
      "end b undefined",
      "start a true",
      "retry a true",
      "end a true",
    ]);
  });

  it("ends at an undo that fails, and goes on undoing when resumed, in any form", async () => {
    for (const form of [(same) => same, structuredClone, JSON.stringify]) {
      let down = true;
      const { track, log } = abc(declined, {}, { undoB: () => down ? fail("bank") : undefined });
      const first = await track.run([]);
      assertEquals([first.error, first.history, first.undone], [
        "declined",
        ["bank", "declined"],
        [],
      ]);
      assertStringIncludes(first.report(), '"c", and undid nothing; the undoing is unfinished\n');
      down = false;
      for (let i = 0; i < 2; i++) {
        const { error, undone, checkpoint } = await track.resume(form(first.checkpoint));
        assertEquals([error, undone, checkpoint], ["declined", ["b", "a"], undefined]);
      }
      assertEquals(log, ["a", "b", "c", "b/undo", "a/undo", "b/undo", "a/undo"]);
    }
  });

  it("is cut short by the signal, and can be resumed", async () => {
    const controller = new AbortController();
    const undoB = () => controller.signal.aborted ? undefined : (controller.abort(), hang());
    const { track } = abc(declined, {}, { undoB });
    const first = await track.run([], { signal: controller.signal });
    assertEquals([first.error, first.history[0].kind], ["declined", "aborted"]);
    assertEquals((await track.resume(first.checkpoint)).undone, ["b", "a"]);
  });

  it("makes runSync throw if it gives a promise", () => {
    const { track } = abc(declined, {}, { undoB: () => Promise.resolve() });
    assertThrows(() => track.runSync([]), TypeError, 'the undo of "b" gave a promise');
  });
});

describe("a stored run that has turned back", () => {
  it("gives the same outcome again, and beats every checkpoint", async () => {
    class Declined extends Error {}
    let answer = fail(new Declined("no funds"));
    const options = stored();
    const { track, log } = abc(() => answer, { undoOnFailure: false }, { classes: [Declined] });
    const { checkpoint } = await track.run([], options);
    await track.undo(checkpoint, options);
    answer = "shipped";
    for (const again of [track.run([], options), track.resume(checkpoint, options)]) {
      const outcome = failed(await again);
      assertInstanceOf(outcome.error, Declined);
      assertEquals([outcome.undone, outcome.checkpoint, outcome.phase], [
        ["b", "a"],
        undefined,
        "c",
      ]);
    }
    assertEquals([log, (await track.resumeAll({ store: options.store })).size], [
      ["a", "b", "c", "b/undo", "a/undo"],
      0,
    ]);
  });

  it("has undone nothing if the decision could not be saved", async () => {
    const store = memoryStore();
    const save = (id, text) => text.includes("undoing") ? throwing("full")() : store.save(id, text);
    const { track, log } = abc(declined);
    const outcome = await track.run([], { store: { ...store, save }, id: "x" });
    errorOf(outcome, "store");
    assertEquals([log, outcome.undone, outcome.checkpoint.phase], [
      ["a", "b", "c"],
      undefined,
      "c",
    ]);
  });
});

describe("railway.undo()", () => {
  it("gives up on a run whatever it failed with, and on one with nothing to undo", async () => {
    const [controller, entered] = [new AbortController(), gate()];
    const { track } = abc(() => (entered.open(), hang()));
    const running = track.run([], { signal: controller.signal });
    await entered.promise.then(() => controller.abort());
    const outcome = await track.undo((await running).checkpoint);
    errorOf(outcome, "aborted");
    assertEquals(outcome.undone, ["b", "a"]);

    const [plain, options] = [railway("plain").phase("a", declined), stored()];
    await plain.undo((await plain.run(1, options)).checkpoint, options);
    const { error, undone, history } = await plain.run(1, options);
    assertEquals([error, undone, history], ["declined", [], ["declined"]]);
  });

  it("undoes nothing of a run that has since completed, or under an aborted signal", async () => {
    let answer = fail("declined");
    const [{ track, log }, options] = [abc(() => answer, { undoOnFailure: false }), stored()];
    const { checkpoint } = await track.run([], options);
    errorOf(await track.undo(checkpoint, { signal: AbortSignal.abort() }), "aborted");
    answer = "sent";
    await track.run([], options);
    assertEquals([valueOf(await track.undo(checkpoint, options)), log.join("")], ["sent", "abcc"]);
  });

  it("refuses a damaged checkpoint, and an option that it does not know", async () => {
    const { track } = abc(declined);
    errorOf(await track.undo("{"), "bad-checkpoint");
    assertStringIncludes((await track.undo(undefined, stored())).report(), 'has no run "x"');
    assertThrows(() => track.undo("{", { until: "a" }), TypeError, 'no option is named "until"');
  });
});

describe("an inner railway", () => {
  const options = { retry: { attempts: 3 }, undoOnFailure: false };

  it("that was undone is not retried, and starts the outer undo", async () => {
    const inner = abc(declined);
    const outcome = await abc(() => inner.track.run([]), options).track.run([]);
    assertEquals([outcome.error, outcome.undone], ["declined", ["b", "a"]]);
    assertEquals(inner.log, ["a", "b", "c", "b/undo", "a/undo"]);
  });

  it("counts through a railway between them that has nothing to undo", async () => {
    const bank = () => fail("bank");
    for (const [undoB, undone] of [[undefined, ["b", "a"]], [bank, undefined]]) {
      const inner = abc(declined, {}, { undoB });
      const between = railway("between").phase("in", () => inner.track.run([]));
      const outcome = await abc(() => between.run(), { retry: { attempts: 3 } }).track.run([]);
      assertEquals([outcome.error, outcome.undone], ["declined", undone]);
      assertEquals(inner.log.filter((name) => name === "a"), ["a"]);
    }
  });

  it("whose undo failed leaves the outer run failed, until that undo is done", async () => {
    let down = true;
    const inner = abc(declined, {}, { undoB: () => down ? fail("bank") : undefined });
    const innerOptions = stored();
    const { track } = abc(() => inner.track.run([], innerOptions), { retry: { attempts: 3 } });
    const first = await track.run([]);
    assertEquals([first.undone, first.history], [undefined, ["bank", "declined"]]);
    down = false;
    assertEquals((await track.resume(first.checkpoint)).undone, ["b", "a"]);
  });

  it("that completed is not reversed by the outer one", async () => {
    const inner = abc(() => {});
    await railway("outer").phase("in", () => inner.track.run([]), { undo: Number })
      .phase("out", declined).run();
    assertEquals(inner.log, ["a", "b", "c"]);
  });
});

describe("an output that cannot be stored", () => {
  class Receipt {}

  it("is undone if its phase has an undo, so that its effect is not repeated", async () => {
    const refunded = [];
    const { track, log } = abc(() => new Receipt(), {
      undo: (receipt) => void refunded.push(receipt),
    });
    const options = stored();
    for (let i = 0; i < 2; i++) {
      const outcome = await track.run([], options);
      assertStringIncludes(errorOf(outcome, "store").message, 'phase "c" did run');
      assertEquals(outcome.report().split("Cannot write a checkpoint").length, 2);
      assertEquals(outcome.undone, ["c", "b", "a"]);
    }
    assertEquals([log.join(), refunded], ["a,b,c,b/undo,a/undo", [new Receipt()]]);
  });

  it("otherwise fails the run, which no restart then repeats", async () => {
    const [{ track, log }, options] = [abc(() => new Receipt()), stored()];
    const outcome = await track.run([], options);
    assertEquals(
      errorOf(outcome, "store").message,
      'Cannot save run "x" of railway "r": Cannot write a checkpoint of railway "r" at phase "c": ' +
        "value is an instance of Receipt (use plain data, or give the railway a codec); " +
        'phase "c" did run, and gave that value',
    );
    await track.resumeAll({ store: options.store });
    assertEquals(log, ["a", "b", "c"]);
  });

  it("is named if its undo cannot be done before the output is lost", async () => {
    const [{ track, log }, options] = [abc(() => new Receipt(), { undo: declined }), stored()];
    await track.run([], options);
    const outcome = await track.run([], options);
    assertStringIncludes(
      outcome.history[0].message,
      'Cannot undo phase "c" of railway "r": it did run',
    );
    assert(outcome.checkpoint && log.length === 3);
  });
});

describe("a name that an undo or an item has", () => {
  const undoable = (track) => track.phase("a", Number, { undo: Number });
  const each = (track) => track.each("a", Array.of, Number, { undo: Number });

  it("is refused, whichever comes first", () => {
    for (const [owner, name] of [[undoable, "a/undo"], [each, "a/0"], [each, "a/12/undo"]]) {
      const message = `${JSON.stringify(name)} names a phase, and also an item or undo of "a"`;
      assertThrows(() => owner(railway("r")).phase(name, Number), TypeError, message);
      assertThrows(() => owner(railway("r").sleep(name, 1)), TypeError, message);
    }
  });

  it("is free if nothing has it", () => {
    railway("r").phase("a", Number).phase("a/undo", Number);
    each(railway("r")).phase("a/undo", Number).phase("a/01", Number);
  });
});
