import { assert, assertEquals, assertInstanceOf, assertMatch, assertThrows } from "@std/assert";
import { Queue, QueueEvents, UnrecoverableError, Worker } from "bullmq";
import { once } from "node:events";
import { readFile, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { laneProcessor, queueLane } from "../lanes/bullmq.ts";
import { lane, SKIP } from "../lanes/mod.ts";
import { counter, drain, range, turn } from "../lanes/testdata/helpers.ts";
import { skipRedis, withRedis } from "./support/redis.ts";
import { inTempFolder, startScript } from "./support/runtime.ts";

/** Defines a test that has a queue, its events and a way to serve it, on a Redis of its own. */
function withQueue(name, { queue: queueOptions, events: eventOptions }, test) {
  it(name, { skip: skipRedis }, () =>
    withRedis(async (connection) => {
      const queue = new Queue("work", { connection, ...queueOptions });
      const events = new QueueEvents("work", { connection, ...eventOptions });
      const open = [queue, events];
      const serve = (served, options) =>
        open.push(
          new Worker("work", laneProcessor(served), { connection, concurrency: 10, ...options }),
        );
      try {
        await Promise.all(open.map((each) => each.waitUntilReady()));
        await test({ site: { queue, events }, queue, events, serve, connection });
      } finally {
        for (const each of open.reverse()) await each.close();
      }
    }));
}

async function waitingJobs(queue, count) {
  while (await queue.getWaitingCount() < count) await turn();
  return (await queue.getWaiting()).sort((a, b) => a.data.item - b.data.item);
}

const double = lane((n) => n * 2);
const deaf = { events: { autorun: false } };

describe("queueLane()", () => {
  withQueue("keeps order and back-pressure over 10,000 items and two processes", {}, async (t) => {
    const script = new URL("../lanes/testdata/queue_worker.ts", import.meta.url);
    const workers = [1, 2].map(() => startScript(script, [JSON.stringify(t.connection)]));
    const exits = workers.map((worker) => once(worker, "close"));
    try {
      await Promise.all(
        workers.map(({ stdout }, index) => Promise.race([once(stdout, "data"), exits[index]])),
      );
      assertEquals(workers.map(({ exitCode }) => exitCode), [null, null]);
      const source = counter(10_000);
      const run = queueLane({ ...t.site, concurrency: 100, terminateOnError: false }).run(
        source.sync(),
      );
      const results = [];
      let ahead = 0;
      for await (const result of run) {
        ahead = Math.max(ahead, source.read - results.push(result) - run.errors.length);
      }
      const refused = [2499, 4999, 7499, 9999];
      const expected = range(10_000).filter((n) => !refused.includes(n)).map((n) => n * n);
      assertEquals(results.map(({ square }) => square), expected);
      assertEquals(new Set(results.map(({ pid }) => pid)).size, 2);
      assert(ahead <= 201, `read ${ahead} items ahead`);
      assertEquals(
        run.errors.map(({ item, cause }) => [item, `${cause}`, cause.code]),
        refused.map((n) => [n, `RangeError: refused ${n}`, "E_ODD"]),
      );
      assertEquals(t.events.eventNames().filter((name) => name.includes(":")), []);
    } finally {
      for (const worker of workers) worker.kill("SIGKILL");
      await Promise.all(exits);
    }
  });

  withQueue("gives any number of outputs for an item", {}, async ({ site, serve }) => {
    serve(lane(function* (item) {
      yield* item === 0 ? [SKIP] : [item, [item ?? "nothing"]];
    }));
    const items = await queueLane(site).run([0, null, undefined, "a"])
      .toArray();
    assertEquals(items, [null, ["nothing"], undefined, ["nothing"], "a", ["a"]]);
  });

  withQueue("fails an item that is not JSON alone", {}, async ({ site, serve }) => {
    serve(double);
    const run = queueLane({ ...site, terminateOnError: false }).run([1, 2n, 3]);
    assertEquals([await run.toArray(), run.errors[0].item], [[2, 6], 2n]);
  });

  withQueue(
    "waits through retries, but not for an UnrecoverableError",
    {},
    async ({ site, serve }) => {
      const calls = [];
      serve(lane((item) => {
        calls.push(item);
        if (item === "hopeless") throw new UnrecoverableError("give up");
        if (calls.length < 3) throw new Error("not yet");
        return item;
      }));
      const remote = queueLane({ ...site, jobOptions: { attempts: 3 } });
      const { items, error } = await drain(remote.run(["flaky", "hopeless"]));
      assertEquals([items, `${error.cause}`], [["flaky"], "UnrecoverableError: give up"]);
      assertEquals(calls, ["flaky", "flaky", "flaky", "hopeless"]);
    },
  );

  withQueue("reports what the other side carried on past", {}, async ({ site, serve }) => {
    serve(lane({ terminateOnError: false, process: () => Promise.reject(new TypeError("odd")) }));
    assertInstanceOf((await drain(queueLane(site).run([1]))).error.cause, TypeError);
  });

  withQueue("settles jobs that no event reports", deaf, async ({ site, serve }) => {
    serve(lane((n) => n === 1 ? Promise.reject(new RangeError("no")) : n));
    const run = queueLane({ ...site, pollInterval: 5, terminateOnError: false }).run(range(3));
    assertEquals([await run.toArray(), `${run.errors[0].cause}`], [[0, 2], "RangeError: no"]);
  });

  const trimmed = { ...deaf, queue: { streams: { events: { maxLen: 10 } } } };
  withQueue("settles jobs whose events were trimmed before they were read", trimmed, async (t) => {
    const items = queueLane({ ...t.site, concurrency: 300 }).run(range(300))
      .toArray();
    await waitingJobs(t.queue, 300);
    t.serve(double);
    while (await t.queue.getCompletedCount() < 300) await turn();
    let heard = 0;
    t.events.opts.lastEventId = "0";
    t.events.on("completed", () => heard++).run();
    assertEquals(await items, range(300).map((n) => n * 2));
    assert(heard < 300, `heard of ${heard}`);
  });

  const forgetful = { ...deaf, queue: { defaultJobOptions: { removeOnComplete: true } } };
  withQueue("loses no result to removeOnComplete, and leaves no job", forgetful, async (t) => {
    t.serve(double);
    assertEquals(await queueLane({ ...t.site, pollInterval: 5 }).run([1, 2]).toArray(), [2, 4]);
    assertEquals(await t.queue.getJobs(), []);
  });

  withQueue("fails an item whose job a worker removed unheard", deaf, async ({ site, serve }) => {
    serve(double, { removeOnComplete: { count: 0 } });
    const { error } = await drain(queueLane({ ...site, pollInterval: 5 }).run([1]));
    assertMatch(error.message, /job "lane-.*" was removed from queue "work" before its result/);
  });

  const removals = {
    removed: (_, jobs) => Promise.all(jobs.map((job) => job.remove())),
    drained: (queue) => queue.drain(),
    cleaned: (queue) => queue.clean(0, 0, "wait"),
    obliterated: (queue) => queue.obliterate(),
  };
  for (const [how, remove] of Object.entries(removals)) {
    withQueue(`fails the items of jobs that are ${how}`, {}, async ({ site, queue }) => {
      const options = { concurrency: 2, pollInterval: 5, terminateOnError: false };
      const run = queueLane({ ...site, ...options }).run([1, 2]);
      const items = run.toArray();
      await remove(queue, await waitingJobs(queue, 2));
      assertEquals([await items, run.errors.map(({ item }) => item).sort()], [[], [1, 2]]);
      assertMatch(run.errors[0].message, /was removed/);
    });
  }

  withQueue("takes back waiting jobs on abort and on timeout", {}, async ({ site, queue }) => {
    const controller = new AbortController();
    const remote = queueLane({ ...site, concurrency: 3 });
    const ended = drain(remote.run(range(9), { signal: controller.signal }));
    await waitingJobs(queue, 3);
    controller.abort("enough");
    assertEquals([(await ended).error, await queue.getJobs()], ["enough", []]);
    const { error } = await drain(remote.extend({ timeout: 5 }).run([1]));
    assertEquals([error.cause.name, await queue.getJobs()], ["TimeoutError", []]);
  });

  withQueue("refuses options under which an item would get no job of its own", {}, ({ site }) => {
    assertThrows(() => queueLane({ ...site, jobOptions: { jobId: "a" } }), TypeError, "has jobId");
    assertThrows(() => queueLane({ queue: site.queue }), TypeError, "events must be a BullMQ");
    const events = Object.create(site.events, { name: { value: "other" } });
    assertThrows(() => queueLane({ ...site, events }), TypeError, 'for queue "other", not "work"');
  });
});

describe("the documented queue lane", () => {
  const here = (path) => new URL(`../lanes/${path}`, import.meta.url);
  const bullmq = pathToFileURL(createRequire(import.meta.url).resolve("bullmq"));

  /** Writes out a file's example. The doc tests have no Redis, so there it is only defined. */
  async function writeExample(file, folder) {
    const text = (await readFile(here(file), "utf8")).replace(/^ \* ?/gm, "");
    const code = text.split(/```(?:ts)?/).find((block) => block.includes('from "bullmq"'))
      .replace('"bullmq"', `"${bullmq}"`)
      .replace(
        /"@trackside\/(?:std\/)?lanes(?:\/(\w+))?"/g,
        (_, entry = "mod") => `"${here(`${entry}.ts`)}"`,
      );
    const path = join(folder, `${basename(file)}.mts`);
    await writeFile(path, code);
    return path;
  }

  it("gives the squares", { skip: skipRedis }, () =>
    inTempFolder(async (folder) => {
      const paths = await Promise.all(
        ["README.md", "_bullmq/queue_lane.ts"].map((file) => writeExample(file, folder)),
      );
      const [readme, comment] = await Promise.all(
        paths.map((path) => import(pathToFileURL(path).href)),
      );
      await withRedis(async (connection) => {
        const worker = readme.serve(connection);
        try {
          assertEquals(await readme.squares([1, 2, 3], connection), [1, 4, 9]);
          assertEquals(await comment.squares([4, 5], connection), [16, 25]);
        } finally {
          await worker.close();
        }
      });
    }));
});
