// A worker overwrites its job's data, so a message cannot be put there. Each one is a delayed job
// of its own on the same queue. Its id is made from the run's job and the wait's name, and BullMQ
// ignores a second job with one id, so the first message wins on every backend.
import { isRecord } from "../_core/kind.ts";
import { isPastMessages, RECORD } from "./job_data.ts";
import { type ActiveJob, findJob, type RailwayQueue, type StoredJob } from "./shapes.ts";

/** How long a message lies before it checks that its run is still there to read it. */
export const MESSAGE_DELAY: number = 24 * 60 * 60_000;

/** What a message's job holds under the record's key. */
export interface Letter {
  /** Makes a worker that knows only format 1 refuse the job, and not take it for an input. */
  readonly format: 2;
  readonly messageFor: { readonly id: string; readonly timestamp: number | undefined };
  /** Tells a sender whether the stored message is the one that it sent. */
  readonly receipt: string;
  /** The encoded message. Without one, the wait has timed out and takes none any more. */
  readonly message?: string | undefined;
}

/** The letter in a job's data, if the job is a message. */
export function letterIn(data: unknown): Letter | undefined {
  const letter = isRecord(data) ? data[RECORD] : undefined;
  // Only `Mailbox.post` writes that key.
  return isRecord(letter) && isRecord(letter["messageFor"])
    ? letter as unknown as Letter
    : undefined;
}

/** The messages of one run's job. */
export class Mailbox {
  readonly #queue: RailwayQueue;
  readonly #owner: Letter["messageFor"];
  readonly #jobName: string;

  constructor(queue: RailwayQueue, job: Pick<ActiveJob, "id" | "timestamp" | "name">) {
    this.#queue = queue;
    this.#owner = { id: job.id ?? "", timestamp: job.timestamp };
    this.#jobName = job.name ?? "message";
  }

  /** The run's job as it is now, unless it was removed. A new job may have been given its id. */
  async owner(): Promise<StoredJob | undefined> {
    const job = await findJob(this.#queue, this.#owner.id);
    return job?.timestamp === this.#owner.timestamp ? job : undefined;
  }

  /** Whether the run may still read a message. */
  async isOpen(): Promise<boolean> {
    const job = await this.owner();
    return job !== undefined && !isPastMessages(job.data);
  }

  async read(name: string): Promise<Letter | undefined> {
    return letterIn((await findJob(this.#queue, this.#idOf(name)))?.data);
  }

  /** Stores a letter unless the wait has one, and gives its receipt either way. */
  async post(name: string, message: string | undefined): Promise<string> {
    const receipt = crypto.randomUUID();
    const letter: Letter = { format: 2, messageFor: this.#owner, receipt, message };
    // It has the name of the run's job, so a worker that picks its processor by name finds ours.
    // These options also replace the queue's defaults, which are meant for runs.
    await this.#queue.add(this.#jobName, { [RECORD]: letter }, {
      jobId: this.#idOf(name),
      delay: MESSAGE_DELAY,
      removeOnComplete: true,
      removeOnFail: false,
      deduplication: undefined,
      parent: undefined,
    });
    return receipt;
  }

  /** Removes a letter. One that is left behind removes itself when its delay is over. */
  async discard(name: string): Promise<void> {
    try {
      await (await findJob(this.#queue, this.#idOf(name)))?.remove();
    } catch {
      // A worker holds it, or the queue is out of reach.
    }
  }

  /** Makes the run's job due now, if it is parked. */
  async wake(job: StoredJob): Promise<void> {
    if (!await job.isDelayed()) return;
    try {
      await job.promote();
    } catch {
      // The worker that parked it saw the message too, or its time has come.
    }
  }

  #idOf(name: string): string {
    const { id, timestamp } = this.#owner;
    // BullMQ refuses a colon in an id. JSON first, as only it takes half a surrogate pair.
    const spell = (text: string) => encodeURIComponent(JSON.stringify(text).slice(1, -1));
    return `message/${spell(id)}/${timestamp}/${spell(name)}`;
  }
}
