import { assertEquals, assertRejects, assertStringIncludes, assertThrows } from "@std/assert";
import { readFileSync } from "node:fs";
import { it } from "node:test";
import { z } from "zod";
import { processor, sender } from "../bullmq.ts";
import { railway } from "../mod.ts";
import { order as stored } from "../testdata/format_2_jobs/railway.ts";
import { eventually, onBackends } from "../testdata/queues.ts";
import { gate } from "../testdata/support.ts";

const track = railway("track");
const approving = (line, options) =>
  line.waitFor("approval", options).phase("end", ({ approval }) => approval);
const order = approving(track);

/** A job whose method first waits for `before`. */
function interrupted(job, method, before) {
  const original = job[method].bind(job);
  job[method] = async (...args) => (await before(...args), original(...args));
  return job;
}

onBackends("sender()", (check, backend) => {
  check("still opens a parked job of format 2, and its message", async (q) => {
    const file = new URL(
      `../testdata/format_2_jobs/${backend.toLowerCase()}.json`,
      import.meta.url,
    );
    for (const { name, data, opts } of JSON.parse(readFileSync(file, "utf8"))) {
      await q.queue.add(name, data, opts);
    }
    const refunds = [];
    q.work(processor(stored((output) => void refunds.push(output))));
    const { failedReason } = await q.ended("order-7");
    assertStringIncludes(failedReason, "approved at 1970-01-01T00:00:00.005Z, but no van");
    assertEquals(refunds, [{ receipt: "r-900", cents: 900n }]);
  });

  check("wakes a parked job, at no cost in attempts, and leaves nothing behind", async (q) => {
    const line = track.waitFor("a:b").phase("end", (value) => typeof value["a:b"].big);
    q.work(processor(line));
    const id = await q.add({}, { jobId: "order/é" });
    await q.parked(id);
    assertEquals(await sender(line, q.queue).send(id, "a:b", { big: 5n, text: "\0" }), true);
    const job = await q.ended(id);
    assertEquals([job.returnvalue, job.attemptsMade], ["bigint", 1]);
    assertEquals(await sender(line, q.queue).send(id, "a:b", 2), false);
    assertEquals(await q.queue.getJobCountByTypes("delayed", "waiting", "completed"), 1);
  });

  check("keeps the first of many messages sent before the job starts", async (q) => {
    const id = await q.add();
    const { send } = sender(order, q.queue);
    const firsts = await Promise.all([0, 1, 2, 3, 4, 5].map((n) => send(id, "approval", n)));
    assertEquals(firsts.filter(Boolean).length, 1);
    q.work(processor(order));
    assertEquals((await q.ended(id)).returnvalue, firsts.indexOf(true));
  });

  check("keeps a message that comes just as the job parks", async (q) => {
    const send = (job) => sender(order, q.queue).send(job.id, "approval", "yes");
    q.work((job, token) =>
      processor(order)(interrupted(job, "moveToDelayed", () => send(job)), token)
    );
    assertEquals((await q.ended(await q.add())).returnvalue, "yes");
  });

  check("tells a slow sender whether the run read its message", async (q) => {
    q.work(processor(order));
    const send = (queue, id, text) => sender(order, queue).send(id, "approval", text);
    const queueWith = (add) => ({ name: q.queue.name, getJob: q.job, add });
    for (const options of [{}, { removeOnComplete: true }]) {
      const gone = (id) =>
        eventually(async () => ["completed", "unknown"].includes(await q.queue.getJobState(id)));

      const won = await q.add({}, options);
      await q.parked(won);
      const slowAfter = queueWith(async (...args) => {
        await q.queue.add(...args);
        await (await q.job(won)).promote().catch(() => {});
        await gone(won);
      });
      assertEquals(await send(slowAfter, won, "mine"), true);

      const lost = await q.add({}, options);
      const slowBefore = queueWith(async (...args) => {
        await send(q.queue, lost, "theirs");
        await gone(lost);
        await q.queue.add(...args);
      });
      assertEquals(await send(slowBefore, lost, "mine"), false);
    }
    assertEquals(await q.queue.getDelayedCount(), 0);
  });

  check("skips the other attempts at a timeout, and a retry takes a later message", async (q) => {
    const line = approving(track, { timeout: 20 });
    q.work(processor(line));
    const id = await q.add();
    const job = await q.ended(id);
    assertStringIncludes(job.failedReason, '"approval"');
    assertEquals(job.attemptsMade, 1);
    assertEquals(await sender(line, q.queue).send(id, "approval", "late"), true);
    await job.retry();
    assertEquals((await q.ended(id)).returnvalue, "late");
  });

  check("refuses a message from the moment that a timeout starts the undoing", async (q) => {
    const refunded = gate();
    const line = approving(track.phase("charge", () => {}, { undo: () => refunded.open() }), {
      timeout: 20,
    });
    const answers = [];
    q.work((job, token) =>
      processor(line)(
        interrupted(job, "updateData", async (data) => {
          if (!JSON.stringify(data).includes("RailwayError")) return;
          answers.push(await sender(line, q.queue).send(job.id, "approval", "late"));
        }),
        token,
      )
    );
    await q.ended(await q.add());
    await refunded.promise;
    assertEquals([new Set(answers), await q.queue.getDelayedCount()], [new Set([false]), 0]);
  });

  check("keeps a promoted message while its job lives, and drops it afterwards", async (q) => {
    const line = order.sleep("long", 86_400_000);
    q.work(processor(line));
    const id = await q.add({}, { delay: 86_400_000 });
    await sender(line, q.queue).send(id, "approval", "yes");
    const [message] = (await q.queue.getDelayed()).filter((job) => job.id !== id);
    await message.promote();
    await eventually(async () => (await q.job(message.id)).attemptsStarted === 1);
    await q.parked(message.id);

    await q.queue.remove(id);
    await message.promote();
    await eventually(async () => !await q.job(message.id));
  });

  check("rejects an unknown job or name, another railway's job and a bad message", async (q) => {
    const { send } = sender(approving(track, { schema: z.string() }), q.queue);
    const id = await q.add();
    const other = await q.add({ "~railway": { format: 1, railway: "other" } });
    await assertRejects(() => send("99", "approval", "a"), RangeError, "has no such job");
    await assertRejects(() => send(1, "approval", "a"), TypeError, "jobId must be a string, got 1");
    await assertRejects(() => send(other, "approval", "a"), RangeError, 'railway "other"');
    await assertRejects(() => send(id, "aproval", "a"), Error, '"aproval"');
    await assertRejects(() => send(id, "approval", 5), Error, "expected string");
    assertEquals(await send(id, "approval", "a"), true);
  });
});

it("sender() names a wrong argument", () => {
  assertThrows(() => sender(order, "orders"), TypeError, "queue must be an object with add()");
});
