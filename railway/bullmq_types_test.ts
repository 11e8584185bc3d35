import { assertType, type IsExact } from "@std/testing/types";
import { type Job, type Processor, type Queue, type SandboxedJob, Worker } from "bullmq";
import { z } from "zod";
import { processor, type RailwayJob, sender } from "./bullmq.ts";
import { fail, railway, type RailwayError, stop } from "./mod.ts";

interface Order {
  total: number;
}

declare const job: Job<Order, number, "order">;
declare const sandboxed: SandboxedJob<Order, number>;
export const jobs: RailwayJob[] = [job, sandboxed];

const checkout = railway<Order>("checkout")
  .phase("check", ({ total }) => total === 0 ? stop("free") : total)
  .phase("charge", (total) => Promise.resolve(total > 9 ? fail("declined") : total));

const process = processor(checkout, {
  retryIf(error) {
    assertType<IsExact<typeof error, "declined" | RailwayError>>(true);
    return error !== "declined";
  },
});
assertType<IsExact<ReturnType<typeof process>, Promise<number | string>>>(true);

export const typed: Processor<Order, number | string> = process;
// @ts-expect-error: a stopped run returns a string
export const mistyped: Processor<Order, number> = process;

declare const connection: { host: string; port: number };
new Worker<Order, number | string>("orders", process, { connection });
new Worker("orders", processor(checkout), { connection }).on("completed", (_job, value) => {
  assertType<IsExact<typeof value, number | string>>(true);
});

declare const queue: Queue<Order, number, "order">;
const approved = checkout.phase("wrap", (total) => ({ total }))
  .waitFor("approval", { schema: z.object({ by: z.string() }) });
new Worker("orders", processor(approved, { queue }), { connection });

const { send } = sender(approved, queue);
export const first: Promise<boolean> = send("1", "approval", { by: "the manager" });
// @ts-expect-error: the message does not fit the schema
send("1", "approval", { by: 5 });
// @ts-expect-error: no wait has this name
send("1", "charge", { by: "the manager" });
