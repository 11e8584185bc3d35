import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { DelayedError, UnrecoverableError } from "bullmq";
import { processor } from "../bullmq.ts";
import { fail, railway } from "../mod.ts";
import { eventually, onBackends } from "../testdata/queues.ts";
import { throwing } from "../testdata/support.ts";

const track = railway("track");
const DAY = 86_400_000;

/** A railway that charges and then runs `ship`, and the list of what it has done. */
function order(ship, undo = () => {}) {
  const did = [];
  const line = track
    .phase("charge", () => void did.push("charge"), { undo: () => (did.push("refund"), undo()) })
    .phase("ship", () => (did.push("ship"), ship()));
  return { did, line };
}

onBackends("processor()", (check, backend) => {
  check("undoes on the last attempt, and never goes forward again", async (q) => {
    const { did, line } = order(() => fail("no van"));
    q.work(processor(line));
    const id = await q.add();
    const job = await q.ended(id);
    assertEquals(did, ["charge", "ship", "ship", "ship", "refund"]);
    assertStringIncludes(job.failedReason, "no van");

    await job.retry("failed", { resetAttemptsMade: true });
    assertEquals([(await q.ended(id)).attemptsMade, did.length], [1, 5]);
  });

  check("does not retry a job whose inner railway has turned back", async (q) => {
    for (const undo of [() => {}, () => fail("bank")]) {
      const { did, line } = order(() => fail("no van"), undo);
      const worker = q.work(processor(track.phase("inner", () => line.run())));
      const job = await q.ended(await q.add());
      assertEquals([did, job.attemptsMade], [["charge", "ship", "refund"], 1]);
      await worker.close();
    }
  });

  check("undoes at once when the job will not be retried", async (q) => {
    let asked = 0;
    const declines = { retryIf: () => (asked++, false) };
    for (
      const [ship, options, workerOptions] of [
        [() => fail("no van"), declines],
        [throwing(new UnrecoverableError("no van"))],
        [() => fail("no van"), {}, { maxStartedAttempts: 1 }],
      ]
    ) {
      const { did, line } = order(ship);
      const worker = q.work(processor(line, options), workerOptions);
      const job = await q.ended(await q.add());
      assertEquals([did, job.attemptsMade], [["charge", "ship", "refund"], 1]);
      assertStringIncludes(job.failedReason, "no van");
      await worker.close();
    }
    assertEquals(asked, 1);
  });

  check("goes on undoing at job.retry(), after an undo has failed", async (q) => {
    let refunds = 0;
    const { did, line } = order(() => fail("no van"), () => ++refunds === 1 ? fail("no bank") : {});
    q.work(processor(line, { retryIf: () => false }));
    const id = await q.add();
    const job = await q.ended(id);
    assertStringIncludes(job.failedReason, "no bank");
    await job.retry();
    await q.ended(id);
    assertEquals(did, ["charge", "ship", "refund", "refund"]);
  });

  check("undoes nothing when a phase puts its job back on the last attempt", async (q) => {
    let putBack;
    const { did, line } = order(() => did.length === 2 ? putBack() : "sent");
    q.work((job, token) => {
      putBack = () => job.moveToDelayed(Date.now(), token).then(throwing(new DelayedError()));
      return processor(line)(job, token);
    });
    assertEquals((await q.ended(await q.add({}, {}))).returnvalue, "sent");
    assertEquals(did, ["charge", "ship", "ship"]);
  });

  check("repeats no finished item at a retry", async (q) => {
    const shipped = [];
    const ship = (n) => shipped.push(n) === 3 ? fail("jam") : n * 2;
    q.work(processor(track.each("parcels", ({ items }) => items, ship)));
    const job = await q.ended(await q.add({ items: [1, 2, 3, 4] }));
    assertEquals([job.returnvalue.parcels, shipped], [[2, 4, 6, 8], [1, 2, 3, 3, 4]]);
  });

  check("parks a sleeping job until its saved time, and uses no attempt or slot", async (q) => {
    q.work(processor(track.sleep("settle", ({ ms }) => ms).phase("a", () => "awake")));
    const long = await q.add({ ms: 365 * DAY }, {});
    await (await q.parked(long)).promote();
    await eventually(async () => (await q.job(long)).attemptsStarted === 2);
    const again = await q.parked(long);
    assert(again.delay > 364 * DAY && again.attemptsMade === 0);
    assertEquals((await q.ended(await q.add({ ms: 50 }, {}))).returnvalue, "awake");
  });

  check("does not repeat a phase whose output cannot be stored", async (q) => {
    const { did, line } = order(() => new URL("https://example.com"));
    q.work(processor(line.phase("mail", String)));
    const job = await q.ended(await q.add());
    assertEquals([did.filter((step) => step === "ship"), job.attemptsMade], [["ship"], 1]);
  });

  check(
    "leaves a newer format, a newer version or an unknown phase to another worker",
    async (q) => {
      const at = (line) => line.runSync(1).checkpoint.toJSON();
      const newer = railway("track", { version: 2 });
      const records = [
        at(track.phase("added", () => fail(1))),
        at(newer.phase("a", () => fail(1))),
        { format: 3 },
      ];
      const old = q.work(processor(track.phase("a", () => "old")));
      const ids = await Promise.all(records.map((record) => q.add({ "~railway": record }, {})));
      for (const [index, id] of ids.entries()) {
        await eventually(async () => (await q.job(id)).attemptsStarted > 1);
        const job = await q.job(id);
        assertEquals([job.data, job.attemptsMade], [{ "~railway": records[index] }, 0]);
        assertEquals((await q.logs(id)).map((row) => row.split(".")[0]), [
          "Left for another worker",
        ]);
      }
      await old.close();

      const migrate = ({ phase, value }) => ({ phase, value });
      const current = railway("track", { version: 2, migrate }).phase("added", () => {});
      q.work(processor(current.phase("a", () => "new")));
      for (const id of ids.slice(0, 2)) assertEquals((await q.ended(id)).returnvalue, "new");
    },
  );

  check("keeps the user's frames in each stack, and not the whole report", async (q) => {
    function callTheBank() {
      throw new Error("the bank is down");
    }
    q.work(processor(track.phase("a", () => void callTheBank())));
    const { stacktrace } = await q.ended(await q.add({}, { attempts: 12 }));
    assertStringIncludes(stacktrace[0], "the bank is down");
    assertStringIncludes(stacktrace[0], "callTheBank");
    assertEquals(stacktrace.at(-1).split("the bank is down").length, 2);
  });

  check("keeps the order of keys, and any text, between attempts", async (q) => {
    for (const text of ["plain", "a\0b", "\ud83d"]) {
      const seen = [];
      const worker = q.work(processor(
        track.phase("a", () => (seen.push("a"), { zebra: text, ant: 1 }))
          .phase("b", (value) => seen.push(Object.entries(value)) === 2 ? fail(text) : "done"),
      ));
      assertEquals((await q.ended(await q.add())).returnvalue, "done");
      const entries = [["zebra", text], ["ant", 1]];
      assertEquals(seen, ["a", entries, entries]);
      await worker.close();
    }
  });

  check("reads a record that is text, and keeps format 1 an object", async (q) => {
    const { checkpoint } = track.phase("a", () => fail(1)).runSync(7);
    q.work(processor(track.phase("a", (n) => n + 1)));
    const { returnvalue, data } = await q.ended(
      await q.add({ "~railway": JSON.stringify(checkpoint) }),
    );
    assertEquals([returnvalue, data["~railway"].format, data["~railway"].value], [8, 1, 8]);
  });

  check("fails in words when an error has a NUL or half a surrogate pair", async (q) => {
    for (const Class of [Error, UnrecoverableError]) {
      const worker = q.work(processor(track.phase("a", throwing(new Class("bad \0 \ud83d end")))));
      assertStringIncludes((await q.ended(await q.add({}, {}))).failedReason, " end");
      await worker.close();
    }
  });

  if (backend === "Postgres") {
    check("says why it cannot return a NUL", async (q) => {
      q.work(processor(track.phase("a", () => "a\0b")));
      const job = await q.ended(await q.add());
      assertStringIncludes(
        job.failedReason,
        "the run finished, but BullMQ needs JSON (on Postgres",
      );
      assertEquals(job.attemptsMade, 1);
    });
  }

  check("says in the log when copied or edited data is not used, and only then", async (q) => {
    let tries = 0;
    q.work(processor(track.phase("a", ({ to }) => ++tries < 3 ? fail("down") : to)));
    const id = await q.add({ to: "first", a: 1 }, { attempts: 2 });
    const failed = await q.ended(id);
    assertEquals(await q.logs(id), []);

    await failed.updateData({ ...failed.data, to: "edited" });
    await failed.retry();
    const done = await q.ended(id);
    const copy = await q.add({ ...done.data });
    assertEquals([done.returnvalue, (await q.ended(copy)).returnvalue], ["first", "first"]);
    for (const each of [id, copy]) {
      const [row, ...more] = await q.logs(each);
      assertStringIncludes(row, "The rest of its data is not used as input");
      assertEquals(more, []);
    }
  });
});
