import { hasEnded, type Saved } from "../_checkpoint/open.ts";
import { needsFormat2, noProgress } from "../_checkpoint/progress.ts";
import { readCheckpoint } from "../_checkpoint/read.ts";
import { checkMethods } from "../_core/check.ts";
import { indexOfPhase, listNames, type Plan } from "../_define/plan.ts";
import { checkFunction, misuse } from "../_shared/check.ts";
import { quote, show } from "../_shared/show.ts";
import { unlessAborted } from "../_shared/wait.ts";
import { RailwayError } from "../error.ts";
import type { RailwayRunOptions } from "../options.ts";
import { validate } from "./phase.ts";
import { Run } from "./run.ts";
import { perform, type Steps } from "./steps.ts";

/** The options of a call, without their types. */
export type CallOptions = RailwayRunOptions<string, Record<string, unknown>>;

/** A way to put a run at its first phase, or to fail it. It gives a promise if it must wait. */
export type Start = (run: Run, argument: unknown) => Promise<void> | undefined;

/** The position of a phase. If there is none, it fails the run and gives -1. */
function find(run: Run, verb: string, name: unknown): number {
  const { plan } = run;
  const index = indexOfPhase(plan, name);
  if (index === -1) {
    refusePhase(run, verb, `no phase is named ${show(name)} (phases: ${listNames(plan.phases)})`);
  }
  return index;
}

function refusePhase(run: Run, verb: string, problem: string): void {
  const message = `Cannot ${verb} railway ${quote(run.plan.name)}: ${problem}`;
  run.fail(new RailwayError("unknown-phase", message));
}

/** A run that is not yet at any phase. Throws if an option is of the wrong type. */
export function newRun(plan: Plan, options: CallOptions | undefined): Run {
  const run = new Run(plan, options);
  if (!options) return run;
  const { signal, until, onEvent, store, id } = options;
  const action = "run a railway";
  if (signal !== undefined && typeof signal?.addEventListener !== "function") {
    throw misuse(action, "signal", "an AbortSignal", signal);
  }
  if (onEvent !== undefined) checkFunction(action, "onEvent", onEvent);
  if (store !== undefined) checkMethods(action, "store", store, "load", "save");
  if ((store !== undefined || id !== undefined) && typeof id !== "string") {
    throw misuse(store ? `${action} with a store` : action, "id", "a string", id);
  }
  if (until !== undefined) run.end = find(run, "run", until) + 1;
  return run;
}

/** Puts the run at the named phase, with `value` as that phase's input. */
function enter(run: Run, verb: string, name: unknown, value: unknown): void {
  const index = find(run, verb, name);
  if (index > run.end) {
    const until = show(run.plan.phases[run.end - 1]?.name);
    refusePhase(run, verb, `until names ${until}, but the run is already at ${show(name)}`);
  } else if (index !== -1) run.place(index, value);
}

/** Puts the run at the first phase, with what the railway's schema makes of `input`. */
export function* admit(run: Run, input: unknown): Steps {
  const { schema } = run.plan;
  const valid = schema ? yield* validate(run, schema, input) : { value: input };
  if (valid) run.place(0, valid.value);
}

/** Starts from the input of `run`. */
export const fromInput: Start = (run, input) => {
  if (run.plan.schema) return perform(admit(run, input));
  run.place(0, input);
  return undefined;
};

/** Starts as `runFrom` does. The phases before that one did not run, and so are never undone. */
export function fromPhase(name: unknown): Start {
  return (run, value) => {
    enter(run, "run", name, value);
    if (run.plan.format === 2 && run.status === "running") {
      const skipped = run.plan.phases.slice(0, run.index).map((phase) => phase.name);
      run.progress = { ...noProgress(), skipped };
    }
    return undefined;
  };
}

/**
 * Follows work that finds where the run stands, until the run is aborted. One that was aborted
 * from the start waits, so that its outcome still has a checkpoint.
 */
export function locating<T>({ signal }: Run, pending: PromiseLike<T>): PromiseLike<T> {
  return unlessAborted(pending, signal?.aborted ? undefined : signal);
}

/** Reads a checkpoint or a store's record. If it is refused, fails the run and gives `undefined`. */
export async function read(
  run: Run,
  source: unknown,
  leavesNewer?: boolean,
): Promise<Saved | undefined> {
  try {
    return await locating(run, readCheckpoint(run.plan, source, leavesNewer));
  } catch (refusal) {
    if (!run.failIfAborted()) run.fail(refusal);
    return undefined;
  }
}

/** Puts the run where `saved` left off. */
export function restore(run: Run, saved: Saved): void {
  const { status, phase, value, story, progress } = saved;
  run.remember(story.history);
  run.past = story;
  if (run.plan.format === 2 || needsFormat2(progress) || progress.retries.size > 0) {
    run.progress = progress;
  }
  if (progress.undoing) {
    run.phase = phase;
    // `until` has no say in a run that does not go forward.
    run.end = run.plan.phases.length;
  }
  if (!hasEnded(status)) return enter(run, "resume", phase, value);
  run.phase = phase;
  run.value = value;
  if (status === "completed" || status === "stopped") run.status = status;
  else run.fail(story.error, []);
}

/** Starts from the argument of `resume` or `undo`. */
export const fromCheckpoint: Start = async (run, checkpoint) => {
  const saved = await read(run, checkpoint);
  if (!saved) return;
  run.knownId ??= saved.runId;
  restore(run, saved);
};
