import type { Runs } from "../_sql/runs.ts";

/** A worker, as others in its process see it. */
export interface Nudgeable {
  readonly railway: string;
  readonly runs: Runs;
  /** Looks for due runs now. */
  nudge(): void;
}

/** The workers of this process, until they stop. */
export const workers: Set<Nudgeable> = /* @__PURE__ */ new Set();

/** Follows a write that may make a run due, and spares this process's workers their next poll. */
export async function nudging<T>(railway: string, runs: Runs, writing: Promise<T>): Promise<T> {
  const ours = [...workers].filter((worker) => worker.railway === railway);
  // On the same store the claim queues behind the write, and shares its commit.
  for (const worker of ours) if (worker.runs === runs) worker.nudge();
  const result = await writing;
  for (const worker of ours) if (worker.runs !== runs) worker.nudge();
  return result;
}
