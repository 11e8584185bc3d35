// A sandboxed processor. A job's data says what it is to do, and how to reach its queue.
import { createPostgresBackend, Queue, UnrecoverableError } from "bullmq";
import { processor } from "../bullmq.ts";
import { fail, railway } from "../mod.ts";

class Fraud extends UnrecoverableError {}

export default async function (job, token, signal) {
  const { does, connection, onPostgres, withQueue } = job.data;
  const queue = new Queue(job.queueName, { connection }, onPostgres ? createPostgresBackend : undefined);
  const storedPhase = async (_, { phase }) => {
    const record = (await queue.getJob(job.id)).data["~railway"];
    return record?.phase === phase ? undefined : fail(`${phase} ran ahead of its record`);
  };
  const track = railway("track");
  const railways = {
    save: ["a", "b", "c", "d"].reduce((line, name) => line.phase(name, storedPhase), track),
    bigint: track.phase("a", () => fail({ short: 5n })),
    fraud: track.phase("a", () => Promise.reject(new Fraud("never"))),
    wait: track.waitFor("approval").phase("a", ({ approval }) => approval),
  };
  if (does === "save" && !onPostgres) {
    await (await queue.backend.client).call("CLIENT", "PAUSE", "900", "WRITE");
  }
  try {
    return await processor(railways[does], withQueue ? { queue } : {})(job, token, signal);
  } finally {
    await queue.close();
  }
}
