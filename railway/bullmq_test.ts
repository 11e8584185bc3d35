import {
  assert,
  assertEquals,
  assertNotEquals,
  assertStrictEquals,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import {
  DelayedError,
  Queue,
  RateLimitError,
  UnrecoverableError,
  WaitingError,
  Worker,
} from "bullmq";
import { deepStrictEqual } from "node:assert";
import { readFileSync } from "node:fs";
import { describe, it } from "node:test";
import { z } from "zod";
import { skipRedis, withRedis } from "../tests/support/redis.ts";
import { processor } from "./bullmq.ts";
import { fail, railway, stop } from "./mod.ts";
import * as fixture from "./testdata/format_1/value.ts";
import { gate, hang, throwing } from "./testdata/support.ts";

/**
 * A test with a real queue. `run(process, data)` adds a job with three attempts, serves it with
 * `process`, and gives the job as Redis has it once it has completed or failed for good.
 */
function check(behaviour, test) {
  it(behaviour, { skip: skipRedis }, () =>
    withRedis(async (connection) => {
      const queue = new Queue("jobs", { connection });
      let process, ended;
      const worker = new Worker("jobs", (job, token, signal) => process(job, token, signal), {
        connection,
      });
      worker.on("completed", () => ended.open());
      worker.on("failed", (job, error) => job.finishedOn && ended.open(error));
      worker.on("error", (error) => ended.reject(error));
      const run = async (serve, data = {}) => {
        [process, ended] = [serve, gate()];
        const { id } = await queue.add("job", data, { attempts: 3 });
        const error = await ended.promise;
        return Object.assign(await queue.getJob(id), { error });
      };
      try {
        await test(run, worker);
      } finally {
        await worker.close();
        await queue.close();
      }
    }));
}

const track = railway("track");

describe("processor()", () => {
  check("does not spend an attempt on progress that cannot be shown", async (run) => {
    const process = processor(track.phase("a", () => "done"));
    const job = await run((job) => process(Object.assign(job, { updateProgress: throwing("no") })));
    assertEquals([job.returnvalue, job.attemptsMade], ["done", 1]);
  });

  check("keeps the report, and retries, when retryIf throws", async (run) => {
    const retryIf = throwing(new TypeError("oops"));
    const job = await run(processor(track.phase("a", () => fail("down")), { retryIf }));
    assertEquals(job.attemptsMade, 3);
    assertStringIncludes(
      job.failedReason,
      "3. down\nThe processor's retryIf then threw TypeError: oops",
    );
  });

  check("returns the value of a completed or stopped run, whatever the data is", async (run) => {
    for (const data of [{ n: 1 }, [1], "text", 7]) {
      assertEquals(
        (await run(processor(track.phase("a", (input) => ({ input }))), data)).returnvalue,
        { input: data },
      );
    }
    assertEquals(
      (await run(processor(track.phase("a", () => stop("enough"))))).returnvalue,
      "enough",
    );
  });

  check(
    "resumes a retry at the failed phase, with its exact input and the same id",
    async (run) => {
      const seen = [];
      const flaky = railway("flaky", { schema: z.strictObject({ n: z.number() }) })
        .phase("a", () => (seen.push("a"), new Set([1n])))
        .phase("b", (set, { runId }) => seen.push([set, runId]) < 3 ? fail("busy") : "done");
      const job = await run(processor(flaky), { n: 1 });
      const b = [new Set([1n]), `jobs:${job.id}:${job.timestamp}`];
      assertEquals([job.returnvalue, job.attemptsMade, seen], ["done", 2, ["a", b, b]]);
      await run(processor(flaky), { n: 1 });
      assertNotEquals(seen.at(-1)[1], b[1]);
    },
  );

  check("shows the phase and the report, and keeps the job's own data", async (run) => {
    let tries = 0;
    const phases = [];
    const failing = track.phase("a", (data) => void (data.n = 2n)).phase(
      "b",
      () => fail(`no ${++tries}`),
    ).phase("c", Number);
    const job = await run(
      processor(failing, {
        onEvent: (event) => event.type === "start" && phases.push(event.phase),
      }),
      { n: 1 },
    );
    assertEquals(
      job.failedReason,
      'Railway "track" failed at phase "b"\nCaused by:\n  1. no 3\n  2. no 2\n  3. no 1',
    );
    assertEquals(
      [job.progress, job.data.n, phases],
      [{ phase: "b", step: 2, steps: 3 }, 1, ["a", "b", "b", "b"]],
    );
  });

  check("does not retry what would only fail again", async (run) => {
    const { checkpoint } = railway("other").phase("a", () => fail(1)).runSync(1);
    for (
      const [process, data, reason] of [
        [
          processor(railway("r", { schema: z.object({ n: z.number() }) })),
          {},
          "the input is invalid (n: ",
        ],
        [processor(track), { "~railway": { format: 1 } }, "damaged"],
        [processor(track), { "~railway": checkpoint }, '"other"'],
        [processor(track.phase("a", () => [Number])), {}, "value[0] is a function"],
        [processor(track.phase("a", () => 1n)), {}, "the run finished, but BullMQ needs JSON"],
        [
          processor(track.phase("a", () => fail("declined")), {
            retryIf: (error) => error !== "declined",
          }),
          {},
          "declined",
        ],
      ]
    ) {
      const job = await run(process, data);
      assertStringIncludes(job.failedReason, reason);
      assertEquals(job.attemptsMade, 1);
      if ("~railway" in data) assertEquals(job.data, JSON.parse(JSON.stringify(data)));
    }
  });

  check("retries when the checkpoint could not be saved", async (run) => {
    const process = processor(track.phase("a", () => "done"));
    const job = await run((job) => {
      if (job.attemptsMade === 0) {
        job.updateData = () => Promise.reject(new Error("connection lost"));
      }
      return process(job);
    });
    assertEquals([job.returnvalue, job.attemptsMade], ["done", 2]);
  });

  check("hands an UnrecoverableError to BullMQ as it is, past the phase's retry", async (run) => {
    class Fraud extends UnrecoverableError {}
    for (const error of [new UnrecoverableError("never"), new Fraud("never")]) {
      for (
        const f of [
          throwing(error),
          () => fail(error),
          () => track.phase("inner", throwing(error)).run(),
        ]
      ) {
        let calls = 0;
        const job = await run(
          processor(track.phase("a", () => (calls++, f()), { retry: { attempts: 3 } })),
        );
        assertStrictEquals(job.error, error);
        assertEquals([job.failedReason, job.attemptsMade, calls], ["never", 1, 1]);
      }
    }
  });

  check("lets a phase put its job back, and resumes there with no failure", async (run) => {
    for (
      const putBack of [
        (job, token) => job.moveToDelayed(Date.now() + 1, token).then(throwing(new DelayedError())),
        (job, token) => job.moveToWait(token).then(throwing(new WaitingError())),
        throwing(new RateLimitError()),
      ]
    ) {
      const ran = [];
      const job = await run((job, token) =>
        processor(
          track.phase("a", () => void ran.push("a"))
            .phase("b", () => ran.push("b") === 2 ? putBack(job, token) : "done", {
              retry: { attempts: 3, delay: 3_600_000 },
            }),
        )(job)
      );
      assertEquals([job.returnvalue, job.attemptsMade, ran], ["done", 1, ["a", "b", "b"]]);
      assertEquals(job.data["~railway"].failures, []);
    }
  });

  check("aborts the phase when the worker cancels the job", async (run, worker) => {
    const signals = [];
    const process = processor(track.phase("a", (_, { signal }) => {
      if (signals.push(signal) === 2) return "done";
      worker.cancelAllJobs("shutting down");
      return hang();
    }));
    assertEquals(process.length, 3);
    const job = await run(process);
    assertEquals([job.returnvalue, signals[0].reason], ["done", "shutting down"]);
  });

  check("continues a checkpoint that was put on the queue", async (run) => {
    const { checkpoint } = track.phase("b", () => fail("down")).runSync(new Date(5));
    const resuming = track.phase("a", throwing("ran")).phase(
      "b",
      (date, { runId }) => [date.getTime(), runId],
    );
    assertEquals((await run(processor(resuming), { "~railway": checkpoint })).returnvalue, [
      5,
      checkpoint.runId,
    ]);
  });

  check("still opens job data of format 1", async (run) => {
    const data = JSON.parse(
      readFileSync(new URL("testdata/format_1/job_data.json", import.meta.url), "utf8"),
    );
    let received;
    const job = await run(
      processor(fixture.checkout.phase("look", (value) => (received = value, "done"))),
      data,
    );
    deepStrictEqual(received, { input: fixture.value, runId: "orders:7:1709208000000" });
    assert(job.returnvalue === "done" && job.data.cart === "c-1");
  });

  it("names a wrong argument", () => {
    assertThrows(
      () => processor(undefined),
      TypeError,
      "railway must be an object with run(), got undefined",
    );
    assertThrows(
      () => processor(track, { retryIf: true }),
      TypeError,
      "retryIf must be a function, got true",
    );
  });
});
