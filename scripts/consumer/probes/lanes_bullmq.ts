import { lane } from "@trackside/std/lanes";
import { laneProcessor, queueLane } from "@trackside/std/lanes/bullmq";

export const serve = laneProcessor(lane((n: number) => n * n));
// @ts-expect-error The types arrived: a queue lane needs a queue.
const _never = () => queueLane({});

// The entry is typed by shape, so this shows that it needs no `bullmq` to be installed.
export const actual = [await serve({ data: 3 }), typeof queueLane];
export const expected = [
  { "trackside.lane": 1, outputs: [{ value: 9 }] },
  "function",
];
