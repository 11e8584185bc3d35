import { assertEquals } from "@std/assert";
import { describe, it } from "node:test";
import { queueLane } from "../bullmq.ts";
import { drain } from "../testdata/helpers.ts";
import { onVirtualClock } from "../testdata/virtual_clock.ts";

/** A lane whose jobs complete at once. Each command first calls `check`, which may throw. */
function echo(check) {
  const jobs = new Map();
  const command = (name, act) => (...args) =>
    Promise.resolve(name).then(check).then(() => act(...args));
  const queue = {
    name: "echo",
    add: command("add", (_, { item }, { jobId }) => {
      jobs.set(jobId, { finishedOn: 1, returnvalue: item, getState: () => "completed" });
    }),
    getJob: command("getJob", (id) => jobs.get(id)),
    remove: command("remove", (id) => jobs.delete(id)),
  };
  const events = { name: "echo", on() {}, off() {}, waitUntilReady: () => Promise.resolve() };
  return queueLane({ queue, events });
}

describe("adding a job", () => {
  it("outlasts an outage that ends just after the add has failed", () =>
    onVirtualClock(async () => {
      let adds = 0;
      const remote = echo((name) => name === "add" && ++adds === 1 && Promise.reject("down"));
      assertEquals(await remote.run(["a"]).toArray(), ["a"]);
    }));

  it("fails with the reason of a queue that is up and refuses the job", () =>
    onVirtualClock(async (clock) => {
      const remote = echo((name) => name === "add" && Promise.reject("too large"));
      assertEquals([(await drain(remote.run(["a"]))).error.cause, clock.now], ["too large", 100]);
    }));

  const outages = {
    "outlasts a restart of the server": [1, 20_000, "down", ["a", "b"]],
    "gives up on a server that stays away": [1, 40_000, "down", ["a"]],
    "soon gives up on a server that it never reached": [0, 3000, "down", []],
    "soon gives up on a connection that was closed": [1, 3000, "Connection is closed.", ["a"]],
  };
  for (const [behaviour, [from, length, message, expected]] of Object.entries(outages)) {
    it(behaviour, () =>
      onVirtualClock(async (clock) => {
        let adds = 0;
        let end = 0;
        const remote = echo((name) => {
          if (name === "add" && adds++ === from) end = clock.now + length;
          if (clock.now < end) throw new Error(message);
        });
        const { items, error } = await drain(remote.run(["a", "b"]));
        assertEquals([items, error?.cause.message], [expected, items[1] ? undefined : message]);
      }));
  }
});
