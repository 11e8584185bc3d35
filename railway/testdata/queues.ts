// Tests that run on both of BullMQ's backends, each with a queue of its own on one shared server.
import { createPostgresBackend, Queue, Worker } from "bullmq";
import { after, before, describe, it } from "node:test";
import { setTimeout } from "node:timers/promises";
import { skipPostgres, startPostgres } from "../../tests/support/postgres.ts";
import { skipRedis, withRedis } from "../../tests/support/redis.ts";
import { gate } from "./support.ts";

/** Asks until the answer is truthy, and gives it. BullMQ has no event for most of a job's states. */
export async function eventually(ask) {
  for (const end = Date.now() + 60_000; Date.now() < end; await setTimeout(10)) {
    const answer = await ask();
    if (answer) return answer;
  }
  throw new Error(`Cannot wait any longer for ${ask}`);
}

/** How to start a server of each of BullMQ's backends. */
export const backends = {
  Redis: {
    skip: skipRedis,
    async start() {
      const [started, done] = [gate(), gate()];
      const stopped = withRedis((connection) => (started.open(connection), done.promise));
      const connection = await Promise.race([started.promise, stopped]);
      return { connection, close: () => (done.open(), stopped) };
    },
  },
  Postgres: {
    skip: skipPostgres,
    factory: createPostgresBackend,
    async start() {
      const { connection, close } = await startPostgres();
      return { connection: { ...connection, migrate: true }, close };
    },
  },
};

async function withQueue(name, connection, factory, test) {
  const queue = new Queue(name, { connection }, factory);
  const workers = [];
  const errors = [];
  const job = (id) => queue.getJob(id);
  const reaches = async (id, ...states) => {
    await eventually(async () => states.includes(await queue.getJobState(id)));
    return job(id);
  };
  try {
    await queue.waitUntilReady();
    await test({
      queue,
      connection,
      job,
      add: async (data = {}, options = { attempts: 3 }) => (await queue.add("job", data, options)).id,
      work(process, options) {
        const worker = new Worker(name, process, { connection, ...options }, factory);
        workers.push(worker.on("error", (error) => errors.push(error)));
        return worker;
      },
      ended: (id) => reaches(id, "completed", "failed"),
      parked: (id) => reaches(id, "delayed"),
      logs: async (id) => (await queue.getJobLogs(id)).logs,
    });
    if (errors.length > 0) throw errors[0];
  } finally {
    await Promise.all(workers.map((worker) => worker.close()));
    await queue.close();
  }
}

/** Calls `define(check, backend)` for each backend, where `check` is an `it` that lends a queue. */
export function onBackends(subject, define) {
  for (const [backend, { skip, start, factory }] of Object.entries(backends)) {
    describe(`${subject} on ${backend}`, () => {
      let server;
      let count = 0;
      before(async () => server = skip ? undefined : await start());
      after(() => server?.close());
      const check = (behaviour, test) =>
        it(behaviour, { skip }, () => withQueue(`q${++count}`, server.connection, factory, test));
      define(check, backend);
    });
  }
}
