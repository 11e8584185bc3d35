import { quote } from "../_shared/show.ts";
import { readFailedReason } from "./job_format.ts";
import type { LaneQueue, LaneQueueEvents } from "./shapes.ts";

/** Where jobs are, and how often to ask after them. */
export interface JobSite {
  readonly queue: LaneQueue;
  readonly events: LaneQueueEvents;
  readonly pollInterval: number;
}

/**
 * Adds a job and gives its return value. Events bring the news quickly, but they can be missed
 * (read too late, or trimmed) and `clean`, `drain` and `obliterate` send none for a job. So the job
 * itself is asked after as well, less often the longer it takes.
 */
export function watchJob(
  id: string,
  add: () => Promise<unknown>,
  { queue, events, pollInterval, signal }: JobSite & { signal: AbortSignal },
): Promise<unknown> {
  const removed = (): Error =>
    new Error(
      `job ${quote(id)} was removed from queue ${quote(queue.name)} before its result was read`,
    );
  let timer: ReturnType<typeof setTimeout> | undefined;
  let watching = true;
  let unlisten: () => void;

  return new Promise((resolve, reject) => {
    const listeners = Object.entries({
      [`completed:${id}`]: (event: { returnvalue: unknown }) => resolve(event.returnvalue),
      [`failed:${id}`]: (event: { failedReason?: string }) =>
        reject(readFailedReason(event.failedReason ?? "")),
      [`removed:${id}`]: () => reject(removed()),
    });
    const onAbort = (): void => reject(signal.reason);
    for (const [event, listener] of listeners) events.on(event, listener);
    signal.addEventListener("abort", onAbort);
    unlisten = () => {
      for (const [event, listener] of listeners) events.off(event, listener);
      signal.removeEventListener("abort", onAbort);
    };

    function pollAfter(delay: number, wasMissing = false): void {
      if (watching) {
        timer = setTimeout(() => poll(delay, wasMissing).catch(reject), delay);
      }
    }

    async function poll(delay: number, wasMissing: boolean): Promise<void> {
      const job = await queue.getJob(id);
      if (!job && wasMissing) throw removed();
      // It may have been removed on finishing, with its event still on the way.
      if (!job) return pollAfter(pollInterval, true);
      const state = job.finishedOn ? await job.getState() : undefined;
      if (state === "completed") resolve(job.returnvalue);
      else if (state === "failed") {
        reject(readFailedReason(job.failedReason ?? ""));
      } else pollAfter(Math.min(2 * delay, 8 * pollInterval));
    }

    add().then(() => pollAfter(pollInterval), reject);
  }).finally(() => {
    watching = false;
    clearTimeout(timer);
    unlisten();
  });
}
