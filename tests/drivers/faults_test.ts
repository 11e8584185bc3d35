import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { after, describe, it } from "node:test";
import { runtime } from "../support/runtime.ts";
import { databases, mainDrivers, skipOf } from "./testdata/drivers.ts";
import { killWorkers } from "./testdata/kills.ts";
import { withProcesses } from "./testdata/processes.ts";
import { effectsIn, railways } from "./testdata/railways.ts";
import { atPlace, delay, eventually } from "./testdata/support.ts";

const keysOf = (log, run) => effectsIn(log).filter(({ id }) => id === run).map(({ key }) => key);

const faults = {
  async "ends every run right when workers are killed at random"(_, __, place) {
    const { runs, completed, undone, cancelled } = await killWorkers(place, { kills: 6, seed: 1 });
    assertEquals([runs, completed + undone + cancelled], [48, 48]);
  },

  async "makes its tables once when ten processes start at once"({ log }, spawn) {
    const callers = Array.from({ length: 10 }, () => spawn({ name: "order", id: "r" }).exit);
    for (const { stdout, stderr } of await Promise.all(callers)) {
      assertEquals([stdout, stderr], ['Railway "order" completed at phase "mail"\n', ""]);
    }
    assertEquals(keysOf(log, "r").length, 7);
  },

  async "lets a worker that slept past its lease write nothing"(
    { log, manage, work, store },
    spawn,
  ) {
    const runs = manage(railways(log).slow);
    await runs.start({}, { id: "r" });
    const sleeper = spawn({ name: "slow", lease: 1000, options: { concurrency: 1 } });
    await eventually(() => keysOf(log, "r").length);
    // A process that is stopped inside a SQLite transaction keeps the file locked.
    await eventually(async () => {
      sleeper.signal("SIGSTOP");
      const free = await Promise.race([store.delete("none").then(() => true), delay(500)]);
      if (!free) sleeper.signal("SIGCONT");
      return free;
    });
    work(runs);
    const { value } = await runs.outcome("r");
    const record = await store.load("r");
    sleeper.signal("SIGCONT");
    await eventually(() => keysOf(log, "r").includes("lost"));

    const own = effectsIn(log).filter(({ pid }) => pid === sleeper.pid).map(({ key }) => key);
    assertEquals(own, ["slow", "aborted", "lost"]);
    assert(value !== sleeper.pid);
    assertEquals(await store.load("r"), record);
  },

  async "lets a waiting caller take over from one that was killed"({ log, store }, spawn) {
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

  async "fails a run that kills its process, and finishes those beside it"({ log, manage }, spawn) {
    const runs = manage(railways(log).deadly);
    const ids = ["a", "b", "killer", "y", "z"];
    await Promise.all(ids.map((id) => runs.start(id === "killer", { id })));
    const ended = Promise.all(ids.map((id) => runs.outcome(id)));
    let outcomes;
    while (!outcomes) {
      outcomes = await Promise.race([
        ended,
        spawn({ name: "deadly", lease: 1000 }).exit.then(() => {}),
      ]);
    }
    assertEquals(outcomes.map(({ ok }) => ok), [true, true, false, true, true]);
    assertEquals(keysOf(log, "killer"), ["charge", "risk", "risk", "risk"]);
    const { status, report } = await runs.get("killer");
    assertEquals(status, "failed");
    assertStringIncludes(report, "it has killed its process 3 times");
  },
};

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
