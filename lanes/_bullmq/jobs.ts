import type { Body, ProcessContext } from "../_define/definition.ts";
import { isObject } from "../_shapes.ts";
import { sleep, startTimer } from "../_shared/wait.ts";
import { ignore } from "../_stages/stage.ts";
import { readReturnValue, writeData } from "./job_format.ts";
import { DISPOSABLE, removeOrphans } from "./orphans.ts";
import { type JobSite, saysClosed, watchJob } from "./watch_job.ts";

/** How long a run waits for the queue over what it can do without, in milliseconds. */
const PATIENCE = 2000;

/** How long it tries to add a job to a queue that has taken one before: a server may restart. */
const OUTAGE = 30_000;

/** How long it waits in those times before it asks again. */
const PAUSE = 100;

function patiently(work: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const cancel = startTimer(PATIENCE, resolve);
    work.catch(ignore).then(cancel).then(resolve);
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
  readonly #prefix: string;
  #count = 0;
  #hasAdded = false;

  constructor(site: JobSite, name: string, options: { readonly removeOnComplete?: unknown }) {
    const { removeOnComplete: rule } = { ...site.queue.defaultJobOptions, ...options };
    this.#site = site;
    this.#name = name;
    this.#removesCompleted = rule === true || (isObject(rule) ? rule["count"] : rule) === 0;
    this.#options = this.#removesCompleted ? { ...options, removeOnComplete: false } : options;
    this.#prefix = (this.#removesCompleted ? DISPOSABLE : "lane-") + crypto.randomUUID();
  }

  readonly capacity = (): number => 1;

  readonly process = async (item: unknown, { signal }: ProcessContext): Promise<unknown> => {
    const data = writeData(item);
    const id = `${this.#prefix}-${++this.#count}`;
    let adding: Promise<unknown> = Promise.resolve();
    let added = false;
    const add = (): Promise<unknown> =>
      adding = this.#add(id, data, signal).then(() => added = this.#hasAdded = true);
    let returned: unknown;
    try {
      returned = await watchJob(id, add, { ...this.#site, signal });
    } catch (error) {
      if (signal.aborted || !added) this.#keepTrackOf(this.#remove(id, adding));
      throw error;
    }
    if (this.#removesCompleted) this.#keepTrackOf(this.#remove(id, adding));
    return readReturnValue(returned);
  };

  start(): Promise<void> {
    if (this.#removesCompleted) this.#keepTrackOf(removeOrphans(this.#site.queue));
    return patiently(this.#site.events.waitUntilReady());
  }

  stop(): Promise<void> {
    return patiently(Promise.all(this.#removals));
  }

  /** An `add` whose answer was lost may have worked. Its id makes it safe to repeat. */
  async #add(jobId: string, data: unknown, signal: AbortSignal): Promise<void> {
    const { queue } = this.#site;
    let refusals = 0;
    for (let waited = 0;; waited += PAUSE) {
      try {
        return void await queue.add(this.#name, data, { ...this.#options, jobId });
      } catch (error) {
        const state = await queue.getJob(jobId)
          .then((job) => job ? "added" : "refused", () => "unknown");
        if (state === "added") return;
        // One refusal may be no more than an outage that ended between the two commands.
        refusals = state === "refused" ? refusals + 1 : 0;
        const patience = this.#hasAdded && !saysClosed(error) ? OUTAGE : PATIENCE;
        if (refusals > 1 || queue.closing || waited >= patience) throw error;
      }
      await sleep(PAUSE, signal);
    }
  }

  async #remove(id: string, adding: Promise<unknown>): Promise<void> {
    const { queue } = this.#site;
    await adding.catch(ignore);
    for (let waited = PAUSE;; waited += PAUSE) {
      const answered = await queue.remove(id).then(() => true, () => false);
      if (answered || queue.closing || waited >= PATIENCE) return;
      await sleep(PAUSE, undefined);
    }
  }

  /** A job that stays behind does no harm to this run, so a failure to remove it is not one. */
  #keepTrackOf(removing: Promise<unknown>): void {
    const removal: Promise<unknown> = removing.catch(ignore).then(() =>
      this.#removals.delete(removal)
    );
    this.#removals.add(removal);
  }
}
