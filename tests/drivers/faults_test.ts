import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { after, describe, it } from "node:test";
import { fail, railway } from "../../railway/mod.ts";
import { runtime } from "../support/runtime.ts";
import { databases, mainDrivers, skipOf } from "./testdata/drivers.ts";
import { killWorkers } from "./testdata/kills.ts";
import { withProcesses } from "./testdata/processes.ts";
import { effectsIn, railways } from "./testdata/railways.ts";
import { letters } from "./testdata/store_contract.ts";
import { atPlace, delay, eventually } from "./testdata/support.ts";

const keysOf = (log, run) => effectsIn(log).filter(({ id }) => id === run).map(({ key }) => key);

const faults = {
  async "ends every run right when workers are killed at random"(_, __, place) {
    const { runs, completed, undone, cancelled } = await killWorkers(place, {
      kills: 6,
      seed: 1,
    });
    assertEquals([runs, completed + undone + cancelled], [48, 48]);
  },

  async "makes its tables once when ten processes start at once"(
    { log },
    spawn,
  ) {
    const callers = Array.from(
      { length: 10 },
      () => spawn({ name: "order", id: "r" }).exit,
    );
    for (const { stdout, stderr } of await Promise.all(callers)) {
      assertEquals([stdout, stderr], [
        'Railway "order" completed at phase "mail"\n',
        "",
      ]);
    }
    assertEquals(keysOf(log, "r").length, 7);
  },

  async "lets a worker that slept past its lease write nothing"(
    { log, manage, work, store },
    spawn,
  ) {
    const runs = manage(railways(log).slow);
    await runs.start({}, { id: "r" });
    const sleeper = spawn({
      name: "slow",
      lease: 1000,
      options: { concurrency: 1 },
    });
    await eventually(() => keysOf(log, "r").length);
    // A process that is stopped inside a SQLite transaction keeps the file locked.
    await eventually(async () => {
      sleeper.signal("SIGSTOP");
      const free = await Promise.race([
        store.delete("none").then(() => true),
        delay(500),
      ]);
      if (!free) sleeper.signal("SIGCONT");
      return free;
    });
    work(runs);
    const { value } = await runs.outcome("r");
    const record = await store.load("r");
    sleeper.signal("SIGCONT");
    await eventually(() => keysOf(log, "r").includes("lost"));

    const own = effectsIn(log).filter(({ pid }) => pid === sleeper.pid).map((
      { key },
    ) => key);
    assertEquals(own, ["slow", "aborted", "lost"]);
    assert(value !== sleeper.pid);
    assertEquals(await store.load("r"), record);
  },

  async "renews the lease of a phase that outlasts it"({ open }) {
    const { line, ran } = letters({ a: () => delay(1500) });
    const calls = [1, 2].map(() => line.run("", { store: open({ lease: 1200 }), id: "r" }));
    assertEquals([(await Promise.all(calls)).map(({ ok }) => ok), ran], [[
      true,
      true,
    ], ["a", "b"]]);
  },

  async "starts no retry in a process that was blocked past its lease"(
    { open },
  ) {
    let attempts = 0;
    const line = railway("blocks").phase("a", () => {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 550);
      return fail(++attempts);
    }, { retry: { attempts: 3 } });
    const outcome = await line.run({}, {
      store: open({ lease: 500 }),
      id: "r",
    });
    assertStringIncludes(outcome.report(), "the process was paused or blocked");
    assert(attempts < 2);
  },

  async "lets a waiting caller take over from one that was killed"(
    { log, store },
    spawn,
  ) {
    const first = spawn({ name: "slow", id: "r", lease: 1000 });
    await eventually(() => keysOf(log, "r").length);
    const second = railways(log).slow.run({}, { store, id: "r" });
    await first.kill();
    assertEquals([(await second).status, keysOf(log, "r")], ["completed", [
      "slow",
      "slow",
      "after",
    ]]);
  },

  async "fails a run that kills its process, and finishes those beside it"(
    tools,
    spawn,
  ) {
    const runs = await supervise(tools, spawn, ["a", "b", "risk", "y", "z"]);
    const statuses = (await runs.list()).map(({ status }) => status);
    assertEquals(statuses, [
      "completed",
      "completed",
      "failed",
      "completed",
      "completed",
    ]);
    assertEquals(keysOf(tools.log, "risk"), ["charge", "risk", "risk", "risk"]);
    assertStringIncludes(
      (await runs.get("risk")).report,
      "it has killed its process 3 times",
    );
  },

  async "counts the crashes of an item and of an undo"(tools, spawn) {
    await supervise(tools, spawn, ["parcels/1"], { maxCrashes: 2 });
    await supervise(tools, spawn, ["charge/undo"], { maxCrashes: 2 });
    for (const id of ["parcels/1", "charge/undo"]) {
      assertEquals(keysOf(tools.log, id).slice(-3).map((key) => key === id), [
        false,
        true,
        true,
      ]);
    }
  },

  async "fails a run whose migrate or codec kills its process, and keeps its value"(tools, spawn) {
    const killers = ["decode", "encode", "migrate"];
    const names = { starts: "sound", works: "unsound" };
    const runs = await supervise(tools, spawn, [...killers, "z"], { maxCrashes: 1 }, names);
    assertEquals((await runs.get("z")).status, "completed");
    for (const id of killers) {
      const { error, checkpoint } = await runs.outcome(id);
      assertStringIncludes(error.message, "it has killed its process");
      assertEquals([checkpoint.version, checkpoint.phase, checkpoint.value], [1, "old", id]);
    }
  },

  async "blames a first crash only on a run that was alone"(tools, spawn) {
    await supervise(tools, spawn, ["parcels/0"], { maxCrashes: 1 });
    assertEquals(keysOf(tools.log, "parcels/0"), [
      "charge",
      "risk",
      "parcels/0",
    ]);
    const runs = await supervise(tools, spawn, ["a", "risk"], {
      maxCrashes: 1,
    });
    assertEquals((await runs.list()).map(({ status }) => status), [
      "completed",
      "failed",
      "failed",
    ]);
  },
};

/** Starts runs whose ids name what kills their process, and restarts a worker until they end. */
async function supervise({ log, manage }, spawn, ids, options, names = {}) {
  const { starts = "deadly", works = starts } = names;
  const runs = manage(railways(log)[starts]);
  await Promise.all(ids.map((id) => runs.start(id, { id })));
  const ended = Promise.all(ids.map((id) => runs.outcome(id)));
  for (;;) {
    const worker = spawn({ name: works, lease: 1000, options });
    if (await Promise.race([ended, worker.exit.then(() => false)])) {
      return worker.kill().then(() => runs);
    }
  }
}

// Bun starts a process several times faster than the others, and these tests start dozens.
if (runtime === "bun") {
  describe("a runner among real processes", () => {
    const places = databases();
    after(() => places.close());

    for (const driver of mainDrivers) {
      for (const [name, test] of Object.entries(faults)) {
        it(`on ${driver} ${name}`, { skip: skipOf(driver) }, async () => {
          const place = await places.fresh(driver);
          await atPlace(
            place,
            (tools) => withProcesses(place, (spawn) => test(tools, spawn, place)),
          );
        });
      }
    }
  });
}
