import { isThenable } from "../_core/kind.ts";
import type { Task } from "../_define/plan.ts";
import type { RailwayEvent } from "../options.ts";
import type { Run } from "./run.ts";
import { abandon } from "./steps.ts";

type Detail<Event = RailwayEvent> = Event extends unknown
  ? Omit<Event, "railway" | "runId" | "phase">
  : never;

/** Tells the run's `onEvent` about a task. */
export function emit(run: Run, { name, reverses }: Task, detail: Detail): void {
  const { onEvent } = run;
  if (!onEvent) return;
  try {
    const event = { ...detail, railway: run.plan.name, runId: run.id, phase: reverses ?? name };
    const heard = onEvent(reverses === undefined ? event : { ...event, undo: true });
    if (isThenable(heard)) abandon(heard);
  } catch {
    // Watching a run must not change it.
  }
}

/** The time, if anyone listens for durations. */
export function now(run: Run): number {
  return run.onEvent ? performance.now() : 0;
}

/** Tells that a task starts, and gives the time for {@linkcode emitEnd}. */
export function emitStart(run: Run, task: Task): number {
  const started = now(run);
  emit(run, task, { type: "start" });
  return started;
}

/** Tells how a task ended. One that paused has no `attempt`, and has not ended. */
export function emitEnd(run: Run, task: Task, attempt: number | undefined, started: number): void {
  if (!run.onEvent || attempt === undefined) return;
  const status = run.status === "running" ? "completed" : run.status;
  const failure = status === "failed" && { error: run.error };
  emit(run, task, { type: "end", status, attempt, duration: now(run) - started, ...failure });
}
