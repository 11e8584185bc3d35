import { Queue, QueueEvents, Worker } from "bullmq";
import { laneProcessor, queueLane } from "../../lanes/bullmq.ts";
import { lane } from "../../mod.ts";
import { type Connection, withRedis } from "../../tests/support/redis.ts";
import { numbers } from "../input.ts";
import type { Race } from "../race.ts";

const inputs = numbers(2_000);
const IN_FLIGHT = 50;
const double = (n: number): number => n * 2;

type Processor = (job: { data: number }) => Promise<unknown>;

function serve(name: string, processor: Processor, connection: Connection) {
  const events = new QueueEvents(name, { connection, lastEventId: "0" });
  const queue = new Queue(name, { connection });
  const worker = new Worker(name, processor, {
    connection,
    concurrency: IN_FLIGHT,
  });
  // `waitUntilFinished` adds listeners for each job in flight.
  for (const emitter of [events, queue]) emitter.setMaxListeners(0);
  return {
    queue,
    events,
    close: () => Promise.all([worker, events, queue].map((x) => x.close())),
  };
}

let ours: ReturnType<typeof serve>;
let theirs: ReturnType<typeof serve>;

export const race: Race = {
  title: `An item through a BullMQ queue, ${IN_FLIGHT} in flight`,
  operations: inputs.length,
  rounds: 3,
  targets: [],
  around: (measure) =>
    withRedis(async (connection) => {
      ours = serve("lane", laneProcessor(lane(double)), connection);
      theirs = serve("plain", (job) => Promise.resolve(double(job.data)), connection);
      try {
        return await measure();
      } finally {
        await Promise.all([ours.close(), theirs.close()]);
      }
    }),
  contenders: {
    async "Trackside"() {
      const { queue, events } = ours;
      const remote = queueLane<number, number>({
        queue,
        events,
        concurrency: IN_FLIGHT,
      });
      let sum = 0;
      for await (const n of remote.run(inputs)) sum += n;
      return sum;
    },
    async "by hand"() {
      const { queue, events } = theirs;
      const pending = inputs.values();
      let sum = 0;
      await Promise.all(Array.from({ length: IN_FLIGHT }, async () => {
        for (const n of pending) {
          const job = await queue.add("item", n);
          const doubled: number = await job.waitUntilFinished(events);
          sum += doubled;
        }
      }));
      return sum;
    },
  },
};
