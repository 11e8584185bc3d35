import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { memoryStore, railway } from "./mod.ts";
import { postgresStore } from "./postgres_store.ts";
import { runner } from "./runner.ts";

// What it does with a database is tested on both of them, in `tests/drivers`.

const line = railway("line").phase("a", () => {});
const unreachable = () => postgresStore({ query: () => Promise.reject(new Error("down")) });

describe("runner()", () => {
  it("refuses what is no railway or no SQL store", () => {
    assertThrows(() => runner({}, { store: unreachable() }), TypeError, "Cannot make a runner");
    assertThrows(() => runner(line), TypeError, "options must be an object");
    assertThrows(
      () => runner(line, { store: memoryStore() }),
      TypeError,
      "store must be from sqliteStore or postgresStore",
    );
  });

  it("refuses wrong arguments before it asks the database", async () => {
    const runs = runner(line, { store: unreachable() });
    assertThrows(() => runs.work({ concurency: 2 }), TypeError, 'no option is named "concurency"');
    assertThrows(() => runs.work({ concurrency: 0 }), RangeError, "concurrency must be");
    assertThrows(() => runs.work({ pollInterval: NaN }), RangeError, "pollInterval must be");
    assertThrows(() => runs.work({ maxCrashes: 0 }), RangeError, "maxCrashes must be");
    assertThrows(() => runs.work({ onError: 1 }), TypeError, "onError must be a function");
    await assertRejects(() => runs.start(1, { id: 7 }), TypeError, "id must be a string, got 7");
    await assertRejects(() => runs.get(), TypeError, "id must be a string");
    await assertRejects(() => runs.outcome("r", { signal: 1 }), TypeError, "an AbortSignal");
    await assertRejects(() => runs.list({ status: "done" }), RangeError, 'one of "queued"');
    await assertRejects(() => runs.list({ limit: -1 }), RangeError, "limit must be");
    await assertRejects(() => runs.prune({}), TypeError, "olderThan must be");
  });

  it("keeps a worker going through an outage, whatever onError throws", async () => {
    const heard = [];
    let worker;
    await new Promise((resolve) => {
      const onError = (error) => {
        if (heard.push(error.message) === 3) resolve();
        throw error;
      };
      worker = runner(line, { store: unreachable() }).work({ pollInterval: 1, onError });
    });
    await worker.stop();
    assertEquals(heard, Array(3).fill('Cannot claim runs of railway "line": down'));
  });

  it("prints each message of an outage once, without onError", async () => {
    const printed = [];
    const { error } = console;
    console.error = (message) => printed.push(message);
    let worker;
    try {
      await new Promise((resolve) => {
        let queries = 0;
        const query = () => {
          if (++queries === 6) resolve();
          return Promise.reject(new Error(queries % 2 ? "down" : "starting"));
        };
        worker = runner(line, { store: postgresStore({ query }) }).work({ pollInterval: 1 });
      });
      await worker.stop();
    } finally {
      console.error = error;
    }
    assertEquals(printed.map((message) => message.split(": ")[1]), ["down", "starting"]);
  });
});
