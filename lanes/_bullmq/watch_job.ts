import { explain } from "../_explain.ts";
import { quote } from "../_shared/show.ts";
import { watch } from "../_shared/wait.ts";
import { readFailedReason } from "./job_format.ts";
import type { LaneQueue, LaneQueueEvents } from "./shapes.ts";

/** Whether ioredis or pg says that its owner has closed a connection which the queue borrows. */
export function saysClosed(error: unknown): boolean {
  return /^Connection is closed|after calling end on the pool/.test(explain(error));
}

/** How often in a row that is taken for a connection that may yet be opened again. */
const MAX_CLOSED_ANSWERS = 10;

/** Where jobs are, and how often to ask after them. */
export interface JobSite {
  readonly queue: LaneQueue;
  readonly events: LaneQueueEvents;
  readonly pollInterval: number;
}

/**
 * Adds a job and gives its return value. Events bring the news quickly, but they can be missed
 * (read too late, or trimmed) and `clean`, `drain` and `obliterate` send none for a job. So the job
 * itself is asked after as well, less often the longer it takes. It goes on whether or not it can
 * be seen, so a look-up that fails is only made again.
 */
export function watchJob(
  id: string,
  add: () => Promise<unknown>,
  { queue, events, pollInterval, signal }: JobSite & { signal: AbortSignal },
): Promise<unknown> {
  const job = `job ${quote(id)}`;
  const removed = (): Error =>
    new Error(`${job} was removed from queue ${quote(queue.name)} before its result was read`);
  const closed = (): Error =>
    new Error(`queue ${quote(queue.name)} was closed before the result of ${job} was read`);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let unlisten: () => void;

  return new Promise((resolve, reject) => {
    const listeners = Object.entries({
      [`completed:${id}`]: (event: { returnvalue: unknown }) => resolve(event.returnvalue),
      [`failed:${id}`]: (event: { failedReason?: string }) =>
        reject(readFailedReason(event.failedReason ?? "")),
      [`removed:${id}`]: () => reject(removed()),
    });
    for (const [event, listener] of listeners) events.on(event, listener);
    const unwatch = watch(signal, () => reject(signal.reason));
    unlisten = () => {
      for (const [event, listener] of listeners) events.off(event, listener);
      unwatch();
    };

    let delay = pollInterval;
    let asking = true;
    let wasMissing = false;
    let closedAnswers = 0;

    async function lookUp(): Promise<void> {
      const found = await queue.getJob(id);
      closedAnswers = 0;
      // It may have been removed on finishing, with its event still on the way.
      if (!found && wasMissing) return reject(removed());
      wasMissing = !found;
      const state = found?.finishedOn ? await found.getState() : undefined;
      if (state === "completed") resolve(found?.returnvalue);
      else if (state === "failed") reject(readFailedReason(found?.failedReason ?? ""));
    }

    function noteFailure(error: unknown): void {
      closedAnswers = saysClosed(error) ? closedAnswers + 1 : 0;
      if (closedAnswers >= MAX_CLOSED_ANSWERS) reject(error);
    }

    // It keeps its own time: what is asked as a Postgres queue closes is never answered.
    function poll(): void {
      if (queue.closing) return reject(closed());
      if (!asking) {
        asking = true;
        delay = Math.min(2 * delay, 8 * pollInterval);
        lookUp().catch(noteFailure).then(() => asking = false);
      }
      timer = setTimeout(poll, delay);
    }

    add().then(() => asking = false, reject);
    timer = setTimeout(poll, delay);
  }).finally(() => {
    clearTimeout(timer);
    unlisten();
  });
}
