import { readCheckpoint, type Saved } from "../_checkpoint/read.ts";
import { checkMethods } from "../_core/check.ts";
import { indexOfPhase, type Plan } from "../_define/plan.ts";
import { checkFunction, misuse } from "../_shared/check.ts";
import { quote, show } from "../_shared/show.ts";
import { unlessAborted } from "../_shared/wait.ts";
import { RailwayError } from "../error.ts";
import type { RailwayRunOptions } from "../options.ts";
import { validate } from "./phase.ts";
import { Run } from "./run.ts";
import { perform, type Steps } from "./steps.ts";

/** A way to put a run at its first phase, or to fail it. It gives a promise if it must wait. */
export type Start = (run: Run, argument: unknown) => Promise<void> | undefined;

/** The position of a phase. If there is none, it fails the run and gives -1. */
function find(run: Run, verb: string, name: unknown): number {
  const { plan } = run;
  const index = indexOfPhase(plan, name);
  if (index === -1) {
    const known = plan.phases.map((phase) => quote(phase.name)).join(", ") || "none";
    refusePhase(run, verb, `no phase is named ${show(name)} (phases: ${known})`);
  }
  return index;
}

function refusePhase(run: Run, verb: string, problem: string): void {
  const message = `Cannot ${verb} railway ${quote(run.plan.name)}: ${problem}`;
  run.fail(new RailwayError("unknown-phase", message));
}

/** A run that is not yet at any phase. Throws if an option is of the wrong type. */
export function newRun(plan: Plan, options: RailwayRunOptions<string> | undefined): Run {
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
export function enter(run: Run, verb: string, name: unknown, value: unknown): undefined {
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

/**
 * Follows work that finds where the run stands, until the run is aborted. One that was aborted
 * from the start waits, so that its outcome still has a checkpoint.
 */
export function locating<T>({ signal }: Run, pending: PromiseLike<T>): PromiseLike<T> {
  return unlessAborted(pending, signal?.aborted ? undefined : signal);
}

/** Reads a checkpoint or a store's record. If it is refused, fails the run and gives `undefined`. */
export async function read(run: Run, source: unknown): Promise<Saved | undefined> {
  try {
    return await locating(run, readCheckpoint(run.plan, source));
  } catch (refusal) {
    if (!run.failIfAborted()) run.fail(refusal);
    return undefined;
  }
}

/** Puts the run where `saved` left off. */
export function restore(run: Run, saved: Saved): void {
  run.remember(saved.history);
  if (saved.finished === undefined) return enter(run, "resume", saved.phase, saved.value);
  run.status = saved.finished;
  run.phase = saved.phase;
  run.value = saved.value;
}

/** Starts from the argument of `resume`. */
export const fromCheckpoint: Start = async (run, checkpoint) => {
  const saved = await read(run, checkpoint);
  if (!saved) return;
  run.knownId ??= saved.runId;
  restore(run, saved);
};
