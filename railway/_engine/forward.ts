import { addFinished, type Finished, leavePhase } from "../_checkpoint/progress.ts";
import type { Phase } from "../_define/plan.ts";
import { runEach } from "./each.ts";
import { isCancelling, type Journey } from "./journey.ts";
import { runPhase } from "./phase.ts";
import { attempt, hasFailed } from "./retry.ts";
import type { Steps } from "./steps.ts";
import { alone, runSleep, runWait } from "./wait.ts";

/** Where a run stood before a phase. */
export interface Stand {
  readonly index: number;
  readonly value: unknown;
  readonly items: Map<number, unknown>;
}

export function standOf({ run, progress }: Journey): Stand {
  return { index: run.index, value: run.value, items: progress.items };
}

function workOf(journey: Journey, phase: Phase, interrupted: boolean): Steps<number | undefined> {
  const { run } = journey;
  if (phase.kind === "each") return runEach(journey, phase, interrupted);
  if (phase.kind === "sleep") return runSleep(journey, phase);
  if (phase.kind === "waitFor") return runWait(journey, phase);
  return attempt(run, phase, alone(journey, null));
}

/** Fails the run because what `phase` gave cannot be stored. The record stays before that phase. */
function failToStore(journey: Journey, phase: Phase, before: Stand, cause: unknown): void {
  const { run, progress, journal } = journey;
  const undoes = !!phase.undo && run.status === "running" && run.phase === phase.name;
  const next = run.status === "running" ? run.plan.phases[run.index] : undefined;
  journey.unstorable = undoes ? "undo" : "keep";
  if (undoes && phase.kind === "phase") journey.unstored = new Map([[null, run.value]]);
  const ran = run.phase === phase.name ? phase.name : undefined;
  // In memory the value is fine, so where nothing else is at stake the checkpoint can go on from it.
  if (next && phase.kind === "phase" && !phase.undo) run.phase = next.name;
  else run.place(before.index, before.value);
  progress.inFlight = undoes;
  run.fail(journal?.unstorable(cause, ran));
}

/** What the undo of a phase that has just finished will need: with a store, as it is now. */
function entryOf({ run, progress, journal }: Journey, phase: Phase, before: Stand): Finished {
  const held = phase.kind === "each" ? { items: progress.items } : { output: run.value };
  if (!journal) return { phase: phase.name, input: before.value, ...held };
  return journal.copy({ phase: phase.name, input: journal.value(), ...held });
}

/** Keeps what a phase that has just ended leaves behind, and takes the snapshot for the next. */
function leave(journey: Journey, phase: Phase, before: Stand): void {
  const { run, progress, journal } = journey;
  const { name } = phase;
  const skipped = run.phase !== name;
  try {
    const keeps = phase.undo && !skipped && run.status === "running";
    const entry = keeps ? entryOf(journey, phase, before) : undefined;
    journal?.snapshot();
    if (entry) addFinished(progress, entry);
  } catch (cause) {
    return failToStore(journey, phase, before, cause);
  }
  if (skipped && !progress.skipped.includes(name)) progress.skipped.push(name);
  leavePhase(progress);
}

/**
 * Runs phases, saving before each, until the run ends, fails, pauses, is cancelled or is to be
 * handed back. It gives where the run stood before the last phase that it entered.
 */
export function* goForward(journey: Journey): Steps<Stand> {
  const { run, progress, journal, halt } = journey;
  let before = standOf(journey);
  for (let phase = run.next; phase !== undefined; phase = run.next) {
    const interrupted = progress.inFlight && !!phase.undo;
    // What may have had its effect is run to its end, so that it can be undone.
    if (journal?.stopping || (isCancelling(journey) && !interrupted)) break;
    before = standOf(journey);
    progress.inFlight = interrupted || (!!phase.undo && !halt?.aborted);
    if (journal && !(yield journal.save("running"))) {
      progress.inFlight = interrupted;
      if (journal.left) break;
      continue;
    }

    // `when` has agreed once already if the phase has got anywhere.
    const begun = progress.items.size > 0 || progress.retries.size > 0 ||
      progress.deadline !== undefined;
    run.signal = journal && !phase.undo ? journal.interruption : halt;
    const work = workOf(journey, phase, interrupted);
    if (phase.bare && !run.onEvent) {
      // All that `runPhase` would do, for a few percent less of a stored run's time.
      run.phase = phase.name;
      if (!run.failIfAborted()) yield* work;
    } else yield* runPhase(run, begun ? { ...phase, when: undefined } : phase, work);
    run.signal = halt;

    if (journal?.left) break;
    if (run.status === "stopped" || run.index > before.index) leave(journey, phase, before);
    else {
      if (!hasFailed(run)) run.failIfAborted();
      progress.inFlight &&= !!halt?.aborted || journey.unstored !== undefined;
      break;
    }
  }
  return before;
}
