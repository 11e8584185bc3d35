import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { fail, memoryStore, railway, RailwayError } from "../mod.ts";
import { errorOf, gate, throwing, valueOf } from "../testdata/support.ts";

function signUps(mail = () => {}) {
  const mailed = [];
  const track = railway("sign-up").phase("save", () => {})
    .phase("mail", (to) => (mailed.push(to), mail(to)));
  return { track, mailed, store: memoryStore() };
}

describe("resumeAll()", () => {
  it("continues the runs that were interrupted, and no others", async () => {
    const { track, mailed, store } = signUps((to) => to === "failed" ? fail("no") : undefined);
    const run = (id, options) => track.run(id, { store, id, ...options });
    await run("completed");
    await run("failed");
    await run("left", { until: "save" });
    await run("aborted", { signal: AbortSignal.abort() });
    await railway("other").phase("a", Number).phase("b", Number).run(1, {
      store,
      id: "o",
      until: "a",
    });
    mailed.length = 0;

    const outcomes = await track.resumeAll({ store });
    assertEquals([...outcomes].map(([id, outcome]) => [id, valueOf(outcome)]), [
      ["left", "left"],
      ["aborted", "aborted"],
    ]);
    assertEquals([mailed.sort(), (await track.resumeAll({ store })).size], [
      ["aborted", "left"],
      0,
    ]);
  });

  it("starts nothing for a run that is deleted meanwhile", async () => {
    for (const nth of [1, 2]) {
      const { track, mailed, store } = signUps();
      await track.run("ada", { store, id: "x", until: "save" });
      let loads = 0;
      const load = async (id) => (++loads === nth && await store.delete(id), store.load(id));
      const outcomes = await track.resumeAll({ store: { ...store, load } });
      assertEquals([outcomes.size, mailed, await store.list()], [0, [], []]);
    }
  });

  it("reports a record that it cannot read, and goes on with the others", async () => {
    const { track, store } = signUps();
    await store.save("cut", '{"format":1,');
    await track.run("ada", { store, id: "x", until: "save" });
    const outcomes = await track.resumeAll({ store });
    errorOf(outcomes.get("cut"), "bad-checkpoint");
    assertEquals([valueOf(outcomes.get("x")), await store.load("cut")], ["ada", '{"format":1,']);
  });

  it("runs them side by side, with few calls on the store at once", async () => {
    const all = gate();
    const { track, mailed, store } = signUps(
      () => (mailed.length === 200 && all.open(), all.promise),
    );
    for (let n = 0; n < 200; n++) await track.run(n, { store, id: `${n}`, until: "save" });
    let [open, most] = [0, 0];
    const load = (id) => (most = Math.max(most, ++open), store.load(id).finally(() => open--));
    assertEquals([(await track.resumeAll({ store: { ...store, load } })).size, most], [200, 32]);
  });

  it("leaves a run that this process is working on", async () => {
    const [entered, done] = [gate(), gate()];
    const { track, store } = signUps(() => (entered.open(), done.promise));
    const running = track.run("ada", { store, id: "x" });
    await entered.promise;
    assertEquals((await track.resumeAll({ store })).size, 0);
    done.open();
    await running;
  });

  it("keeps a run at its wait until it is given messages", async () => {
    const store = memoryStore();
    const track = railway("r").phase("a", () => {}, { undo: throwing("undone") }).waitFor("go");
    await track.run({}, { store, id: "x", until: "a" });
    errorOf((await track.resumeAll({ store })).get("x"), "aborted");
    const outcomes = await track.resumeAll({ store, messages: (id) => ({ go: id }) });
    assertEquals(valueOf(outcomes.get("x")), { go: "x" });
  });

  it("rejects if the store cannot list, and throws for a wrong option", async () => {
    const { track, store } = signUps();
    await assertRejects(
      () => track.resumeAll({ store: { ...store, list: throwing(new Error("offline")) } }),
      RailwayError,
      'Cannot list the runs of railway "sign-up": offline',
    );
    assertThrows(() => track.resumeAll({ store, id: "x" }), TypeError, 'no option is named "id"');
    assertThrows(() => track.resumeAll({}), TypeError, "store must be an object with load()");
  });
});
