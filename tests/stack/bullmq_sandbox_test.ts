import { assertEquals, assertStringIncludes } from "@std/assert";
import process from "node:process";
import { sender } from "../../railway/bullmq.ts";
import { railway } from "../../railway/mod.ts";
import { onBackends } from "../../railway/testdata/queues.ts";

const file = new URL("../../railway/testdata/sandboxed.mjs", import.meta.url);

onBackends("a sandboxed processor", (check, backend) => {
  check("saves before it goes on, fails in words, and waits", async (q) => {
    const onPostgres = backend === "Postgres";
    const add = (does, withQueue) =>
      q.add({ does, withQueue, onPostgres, connection: q.connection });
    // So that the sandbox gives up on an answer after half a second, while Redis is still paused.
    const env = { ...process.env, NODE_ENV: onPostgres ? "production" : "test" };
    q.work(file, { workerForkOptions: { execArgv: ["--import=tsx"], env } });

    const saved = await q.ended(await add("save", onPostgres));
    assertEquals([saved.failedReason, saved.attemptsMade], [undefined, 1]);

    assertStringIncludes((await q.ended(await add("bigint"))).failedReason, '{"short":"5"}');

    const fraud = await q.ended(await add("fraud"));
    assertEquals([fraud.failedReason, fraud.attemptsMade], ["never", 1]);

    assertStringIncludes((await q.ended(await add("wait"))).failedReason, "needs the option queue");

    const id = await add("wait", true);
    await q.parked(id);
    await sender(railway("track").waitFor("approval"), q.queue).send(id, "approval", "yes");
    assertEquals((await q.ended(id)).returnvalue, "yes");
  });
});
