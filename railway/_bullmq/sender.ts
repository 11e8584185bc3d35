import { checkMethods } from "../_core/check.ts";
import type { MessagesOf } from "../_define/infer.ts";
import { encodeMessage, planOf } from "../_durable/turn.ts";
import { misuse } from "../_shared/check.ts";
import { quote, show } from "../_shared/show.ts";
import type { Railway } from "../railway.ts";
import { fieldsIn, isPastMessages, notesIn } from "./job_data.ts";
import { letterIn, Mailbox } from "./mailbox.ts";
import { findJob, type RailwayQueue } from "./shapes.ts";

/** Sends messages to the jobs of one railway. `Messages` has the type of each, by its name. */
export interface RailwaySender<Messages> {
  /**
   * Gives a job the message that its `waitFor` of that name is waiting for, or will wait for.
   * Resolves to true if it was the first of that name, and to false if it was not, or if the run
   * is undoing or has ended. Rejects for an unknown job or name, and for what the schema refuses.
   */
  send<Name extends keyof Messages & string>(
    jobId: string,
    name: Name,
    message: Messages[Name],
  ): Promise<boolean>;
}

/**
 * Makes a sender of messages to the `waitFor`s of a railway whose jobs are on `queue`.
 *
 * @example
 * ```ts
 * import { railway } from "@trackside/railway";
 * import { type RailwayQueue, sender } from "@trackside/railway/bullmq";
 *
 * const order = railway<{ cents: number }>("order").waitFor("approval");
 *
 * export function approve(queue: RailwayQueue, jobId: string): Promise<boolean> {
 *   return sender(order, queue).send(jobId, "approval", { by: "the manager" });
 * }
 * ```
 */
export function sender<In, Out, S, E, Phases extends [string, unknown, unknown]>(
  railway: Railway<In, Out, S, E, Phases>,
  queue: RailwayQueue,
): RailwaySender<MessagesOf<Phases>> {
  const plan = planOf("make a sender", railway);
  checkMethods("make a sender", "queue", queue, "add", "getJob");

  return {
    async send(jobId, name, message) {
      if (typeof jobId !== "string") throw misuse("send a message", "jobId", "a string", jobId);
      const text = await encodeMessage(plan, name, message);
      const refusal = (problem: string) =>
        new RangeError(`Cannot send ${quote(name)} to job ${quote(jobId)}: ${problem}`);

      const job = await findJob(queue, jobId);
      if (!job || letterIn(job.data)) throw refusal(`queue ${quote(queue.name)} has no such job`);
      const { railway: owner = plan.name } = fieldsIn(job.data);
      if (owner !== plan.name) {
        throw refusal(`it is a run of railway ${show(owner)}, not of ${quote(plan.name)}`);
      }
      return !isPastMessages(job.data) && deliver(new Mailbox(queue, job), name, text);
    },
  };
}

/** Posts a message, and tells whether it was the first. The run may be moving on meanwhile. */
async function deliver(mailbox: Mailbox, name: string, text: string): Promise<boolean> {
  const earlier = await mailbox.read(name);
  const receipt = earlier ? undefined : await mailbox.post(name, text);
  const stored = earlier ?? await mailbox.read(name);

  // Read after the message is stored: a worker that parks the job later will see the message.
  const job = await mailbox.owner();
  if (job && !isPastMessages(job.data)) {
    if (!stored) throw new Error(`Cannot send ${quote(name)}: the queue did not keep the message`);
    if (fieldsIn(job.data)["phase"] === name) await mailbox.wake(job);
    return stored.receipt === receipt;
  }
  if (receipt === undefined) return false;

  // The run is over. It removes its messages before its job can be removed, so one that outlasts
  // the job came too late.
  const wasRead = job
    ? notesIn(job.data).receipts?.includes(receipt) === true
    : (stored?.receipt ?? receipt) === receipt && !await mailbox.read(name);
  await mailbox.discard(name);
  return wasRead;
}
