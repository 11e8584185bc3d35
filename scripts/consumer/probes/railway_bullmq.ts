import { railway } from "@trackside/std/railway";
import { processor } from "@trackside/std/railway/bullmq";

export const serve = processor(
  railway<{ n: number }>("probe").phase("double", ({ n }) => n * 2),
);
// @ts-expect-error The types arrived: a processor takes a job.
const _never = () => serve(21);

// The entry is typed by shape, so this shows that it needs no `bullmq` to be installed.
const progress: object[] = [];
const value = await serve({
  id: "1",
  data: { n: 21 },
  updateData: () => Promise.resolve(),
  updateProgress: (step) => Promise.resolve(void progress.push(step)),
});

export const actual = [value, progress];
export const expected = [42, [{ phase: "double", step: 1, steps: 1 }]];
