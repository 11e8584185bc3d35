import type { Body, ProcessContext } from "../_define/definition.ts";
import { ignore } from "../_stages/stage.ts";
import { readReturnValue, writeData } from "./job_format.ts";
import { type JobSite, watchJob } from "./watch_job.ts";

/** How long a run waits for Redis over what it can do without, in milliseconds. */
const PATIENCE = 2000;

/** How long a completed job stays if its run died before removing it, in seconds. */
const ORPHAN_AGE = 3600;

function patiently(work: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE);
    work.catch(ignore).then(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}

/** The jobs of one lane in one run. */
export class Jobs implements Body {
  readonly keepsTime = false;
  readonly #site: JobSite;
  readonly #name: string;
  readonly #options: object;
  /** Whether to remove completed jobs here: BullMQ would do it before a missed result is read. */
  readonly #removesCompleted: boolean;
  readonly #removals = new Set<Promise<unknown>>();
  // Ids are made here, so that listening can begin before the job exists.
  readonly #prefix = `lane-${crypto.randomUUID()}`;
  #count = 0;

  constructor(site: JobSite, name: string, options: { readonly removeOnComplete?: unknown }) {
    const { removeOnComplete } = { ...site.queue.defaultJobOptions, ...options };
    this.#site = site;
    this.#name = name;
    this.#removesCompleted = removeOnComplete === true || removeOnComplete === 0;
    this.#options = this.#removesCompleted
      ? { ...options, removeOnComplete: { age: ORPHAN_AGE } }
      : options;
  }

  readonly capacity = (): number => 1;

  readonly process = async (item: unknown, { signal }: ProcessContext): Promise<unknown> => {
    const data = writeData(item);
    const jobId = `${this.#prefix}-${++this.#count}`;
    let added: Promise<unknown> = Promise.resolve();
    const add = (): Promise<unknown> =>
      added = this.#site.queue.add(this.#name, data, { ...this.#options, jobId });
    let returned: unknown;
    try {
      returned = await watchJob(jobId, add, { ...this.#site, signal });
    } catch (error) {
      if (signal.aborted) this.#remove(jobId, added);
      throw error;
    }
    if (this.#removesCompleted) this.#remove(jobId, added);
    return readReturnValue(returned);
  };

  start(): Promise<void> {
    return patiently(this.#site.events.waitUntilReady());
  }

  stop(): Promise<void> {
    return patiently(Promise.all(this.#removals));
  }

  /** A job that stays behind does no harm to this run, so a failure to remove it is not one. */
  #remove(id: string, added: Promise<unknown>): void {
    const removal: Promise<unknown> = added
      .then(() => this.#site.queue.remove(id))
      .catch(ignore)
      .then(() => this.#removals.delete(removal));
    this.#removals.add(removal);
  }
}
