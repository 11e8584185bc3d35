// BullMQ's own `age` would also remove the jobs that others keep in the queue.

import type { LaneQueue } from "./shapes.ts";

/** Begins the id of a job that is to be removed once it has completed. */
export const DISPOSABLE = "lane-once-";

/** How long such a job stays if no run reads it, in milliseconds. */
const ORPHAN_AGE = 3_600_000;

/** How many of a queue's completed jobs are looked at, oldest first. */
const REACH = 10_000;

const sweptAt = /* @__PURE__ */ new WeakMap<LaneQueue, number>();

/** Removes the disposable jobs that ended runs have left behind. It looks once an hour at most. */
export async function removeOrphans(queue: LaneQueue): Promise<void> {
  const before = Date.now() - ORPHAN_AGE;
  if (!queue.getRanges || (sweptAt.get(queue) ?? -Infinity) > before) return;
  sweptAt.set(queue, Date.now());
  for (const id of await queue.getRanges(["completed"], 0, REACH - 1, true)) {
    if (!id.startsWith(DISPOSABLE)) continue;
    const finishedOn = (await queue.getJob(id))?.finishedOn;
    if (finishedOn === undefined) continue;
    if (finishedOn > before) return;
    await queue.remove(id);
  }
}
