// Queue lanes against outages, strange errors and other users of a queue, on both backends.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { DelayedError, Queue, QueueEvents, UnrecoverableError, Worker } from "bullmq";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { after, before, describe, it } from "node:test";
import { setTimeout } from "node:timers/promises";
import { laneProcessor, queueLane } from "../lanes/bullmq.ts";
import { lane } from "../lanes/mod.ts";
import { drain, gate } from "../lanes/testdata/helpers.ts";
import { processor } from "../railway/bullmq.ts";
import { fail, railway } from "../railway/mod.ts";
import { backends as servers } from "../railway/testdata/queues.ts";
import { err } from "../result/mod.ts";

const backends = {
  ...servers,
  Redis: {
    ...servers.Redis,
    failFast: { enableOfflineQueue: false, maxRetriesPerRequest: 0, retryStrategy: () => 10 },
  },
};

async function until(holds) {
  while (!await holds()) await setTimeout(5);
}

/** A way to the test's own server that the test can cut. */
async function cable({ host, port }) {
  const sockets = new Set();
  let up = true;
  const server = createServer((near) => {
    if (!up) return near.destroy();
    const far = connect(port, host);
    for (const [from, to] of [[near, far], [far, near]]) {
      sockets.add(from.on("error", () => {}).on("close", () => to.destroy()));
      from.pipe(to);
    }
  }).listen(0, host);
  await once(server, "listening");
  const cut = () => (up = false, sockets.forEach((socket) => socket.destroy()));
  return {
    port: server.address().port,
    cut,
    mend: () => up = true,
    close: () => (cut(), server.close()),
  };
}

/** Counts the calls of a method that reject. */
function countFailures(queue, method) {
  const real = queue[method].bind(queue);
  const failures = { count: 0 };
  queue[method] = (...args) =>
    real(...args).catch((error) => (failures.count++, Promise.reject(error)));
  return failures;
}

for (const [backend, { skip, start, factory, failFast }] of Object.entries(backends)) {
  describe(`queueLane() on ${backend}`, () => {
    let server;
    let count = 0;
    before(async () => server = skip ? undefined : await start());
    after(() => server?.close());

    /** Lends a test a queue, whose lane hears no events and is behind a cable. */
    const check = (behaviour, test) =>
      it(behaviour, { skip }, async () => {
        const name = `q${++count}`;
        const { connection } = server;
        const line = await cable(connection);
        const behind = { ...connection, ...failFast, port: line.port };
        const queue = new Queue(name, { connection: behind }, factory).on("error", () => {});
        await queue.waitUntilReady();
        const events = new QueueEvents(name, { connection, autorun: false }, factory);
        const open = [queue, events];
        const serve = (process) => open.push(new Worker(name, process, { connection }, factory));
        const remote = (options) => queueLane({ queue, events, pollInterval: 5, ...options });
        try {
          await test({ queue, line, serve, remote });
        } finally {
          for (const each of open.reverse()) await each.close();
          line.close();
        }
      });

    check("asks again after look-ups that fail", async ({ queue, line, serve, remote }) => {
      const [begun, finish] = [gate(), gate()];
      serve(laneProcessor(lane((n) => (begun.open(), finish.promise.then(() => n * 2)))));
      const failures = countFailures(queue, "getJob");
      const items = remote().run([21]).toArray();
      await begun.promise;
      line.cut();
      await until(() => failures.count >= 2);
      line.mend();
      finish.open();
      assertEquals(await items, [42]);
    });

    check("adds a job again after a short outage, and runs it once", async (t) => {
      const calls = [];
      t.serve(laneProcessor(lane((n) => calls.push(n))));
      const failures = countFailures(t.queue, "getJob");
      t.line.cut();
      const items = t.remote().run(["a"]).toArray();
      await until(() => failures.count >= 1);
      t.line.mend();
      assertEquals([await items, calls], [[1], ["a"]]);
    });

    check("fails its item if the queue is closed under it", async ({ queue, remote }) => {
      const ended = drain(remote().run([1]));
      await until(() => queue.getWaitingCount());
      await queue.close();
      assertMatch((await ended).error.message, /closed|calling end/);
    });

    check(
      "removes its own jobs, old orphans too, and no other",
      async ({ queue, serve, remote }) => {
        const { now } = Date;
        Date.now = () => now() - 2 * 3_600_000;
        try {
          await queue.add("kept", 1, { jobId: "theirs", removeOnComplete: false });
          await queue.add("left", 1, { jobId: "lane-once-old" });
          serve(laneProcessor(lane({})));
          await remote({ name: "kept too" }).run([1]).toArray();
          await until(async () => await queue.getCompletedCount() === 3);
        } finally {
          Date.now = now;
        }
        await queue.add("another run's", 1, { jobId: "lane-once-new" });
        await until(async () => await queue.getCompletedCount() === 4);
        assertEquals(
          await remote({ jobOptions: { removeOnComplete: true } }).run([1, 2]).toArray(),
          [1, 2],
        );
        const names = (await queue.getCompleted()).map(({ name }) => name);
        assertEquals(names.sort(), ["another run's", "kept", "kept too"]);
      },
    );

    check("knows subclasses of BullMQ's errors", async ({ serve, remote }) => {
      class Declined extends UnrecoverableError {}
      class NotYet extends DelayedError {}
      const calls = [];
      serve(async (job, token) => {
        const isFirst = calls.push(job.data.item) === 1;
        if (isFirst) await job.moveToDelayed(Date.now(), token);
        const error = isFirst ? new NotYet() : new Declined("no funds");
        return laneProcessor(lane(() => Promise.reject(error)))(job);
      });
      const { error } = await drain(remote({ jobOptions: { attempts: 3 } }).run(["a"]));
      assertEquals([`${error.cause}`, calls], ["Declined: no funds", ["a", "a"]]);
    });

    check("brings back errors with a NUL or half a surrogate pair", async ({ serve, remote }) => {
      const odd = () => new RangeError("a\0b\ud800\\u0000");
      const tolerant = lane({ terminateOnError: false, process: () => Promise.reject(odd()) });
      serve(laneProcessor(lane((how, { goto }) => {
        if (how === "thrown") throw odd();
        return how === "tolerated" ? goto(tolerant, how) : err(odd());
      })));
      const run = remote({ terminateOnError: false, unwrapResults: true }).run([
        "thrown",
        "tolerated",
        "Err",
      ]);
      await run.toArray();
      const stored = backend === "Redis" ? odd().message : "a\\u0000b\\ud800\\u0000";
      assertEquals(run.errors.map(({ cause }) => cause.message), [odd().message, stored, stored]);
    });

    check(
      "carries a NUL in an item or output, or fails that item alone",
      async ({ serve, remote }) => {
        serve(laneProcessor(lane((item) => item === "make" ? "\0" : item)));
        const run = remote({ terminateOnError: false }).run(["\0", "make", "last"]);
        assertEquals(await run.toArray(), backend === "Redis" ? ["\0", "\0", "last"] : ["last"]);
        for (const { message } of run.errors) assertMatch(message, /Unicode|NUL/);
      },
    );

    check("tries an item again as a new job", async ({ serve, remote }) => {
      let calls = 0;
      serve(laneProcessor(lane(() => Promise.reject(new Error(`try ${++calls}`)))));
      const { error } = await drain(remote({ retry: { attempts: 2 } }).run([1]));
      assertEquals(error.history.map(({ message }) => message), ["try 2", "try 1"]);
    });

    check("is served by a railway's processor", async ({ serve, remote }) => {
      const reserved = [];
      let flaky = true;
      const declined = Object.assign(new RangeError("declined", { cause: new Error("why") }), {
        code: 402,
      });
      serve(processor(
        railway("order")
          .phase("reserve", (item) => (reserved.push(item), item))
          .phase("charge", (item) => {
            if (item === "flaky" && flaky) return flaky = false, fail("busy");
            return item === "bad" ? fail(declined) : item;
          }),
      ));
      const items = [{ id: 1 }, [2], undefined, "flaky", "bad"];
      const { items: outputs, error: { cause } } = await drain(
        remote({ jobOptions: { attempts: 2 } }).run(items),
      );
      assertEquals([outputs, reserved], [items.slice(0, 4), items]);
      assert(cause instanceof RangeError);
      assertEquals([cause.message, cause.code, cause.cause.message], ["declined", 402, "why"]);
    });
  });
}
