import { isThenable } from "../_core/kind.ts";
import type { Phase, Plan } from "../_define/plan.ts";
import type { Ending } from "../_outcome/ending.ts";
import { quote } from "../_shared/show.ts";
import { callTask } from "./context.ts";
import type { JourneyOptions } from "./journey.ts";
import { runPhase } from "./phase.ts";
import type { Run } from "./run.ts";
import { admit, type CallOptions, newRun } from "./start.ts";
import { abandon, perform, performSync } from "./steps.ts";
import { journeyOf, travel } from "./travel.ts";

// Both loops below are for a run in memory that cannot undo, fan out or wait. They call a phase
// directly when it has no options and the run has no signal or listener. `travel` and `runPhase`
// would do the same, at several times the cost.

/** Takes a run in memory on from where it has been put. The promise never rejects. */
export function advance(run: Run, options: JourneyOptions | undefined): Promise<Ending> {
  const isPlain = run.plan.format === 1 && !run.progress && !options?.givingUp;
  return isPlain || run.status !== "running" ? advancePlainly(run) : advanceFully(run, options);
}

async function advanceFully(run: Run, options: JourneyOptions = {}): Promise<Ending> {
  await perform(travel(journeyOf(run, options)));
  return run.outcome();
}

async function advancePlainly(run: Run): Promise<Ending> {
  const unwatched = !run.signal && !run.onEvent;
  for (let phase = run.next; phase !== undefined; phase = run.next) {
    if (phase.bare && unwatched) {
      run.phase = phase.name;
      try {
        const returned = callTask(run, phase, 1);
        run.accept(isThenable(returned) ? await returned : returned);
      } catch (thrown) {
        run.threw(thrown);
      }
    } else {
      const waiting = perform(runPhase(run, phase));
      if (waiting) await waiting;
    }
  }
  return run.outcome();
}

function cannotWait(plan: Plan, problem: string): TypeError {
  return new TypeError(`Cannot run railway ${quote(plan.name)} with runSync: ${problem}; use run`);
}

function gavePromise({ name, schema }: Phase): string {
  return `phase ${quote(name)}${schema ? " or its schema" : ""} gave a promise`;
}

function travelSync(run: Run): Ending {
  const journey = journeyOf(run, { sync: true });
  if (performSync(travel(journey))) return run.outcome();
  const { undoing, finished } = journey.progress;
  const [undone, phase] = [undoing && finished.at(-1), run.plan.phases[run.index]];
  throw cannotWait(
    run.plan,
    undone || !phase
      ? `the undo of ${quote(`${undone?.phase}`)} gave a promise`
      : gavePromise(phase),
  );
}

/** Runs the railway at once. Throws a `TypeError` at anything that would have to be awaited. */
export function runSync(plan: Plan, input: unknown, options: CallOptions | undefined): Ending {
  if (options?.store) throw cannotWait(plan, "a store is asynchronous");
  for (const phase of plan.phases) {
    if (phase.bare) continue;
    const { name, kind, timeout, retry } = phase;
    if (kind === "sleep" || kind === "waitFor") {
      throw cannotWait(plan, `phase ${quote(name)} waits`);
    }
    if (timeout === undefined && retry?.delay === undefined) continue;
    throw cannotWait(plan, `phase ${quote(name)} has a ${timeout ? "timeout" : "retry delay"}`);
  }
  const run = newRun(plan, options);
  if (run.status === "failed") return run.outcome();
  if (!plan.schema) run.place(0, input);
  else if (!performSync(admit(run, input))) {
    throw cannotWait(plan, "its schema gave a promise");
  }
  if (plan.format === 2 && run.status === "running") return travelSync(run);

  const unwatched = !run.signal && !run.onEvent;
  for (let phase = run.next; phase !== undefined; phase = run.next) {
    if (phase.bare && unwatched) {
      run.phase = phase.name;
      try {
        const returned = callTask(run, phase, 1);
        if (!isThenable(returned)) {
          run.accept(returned);
          continue;
        }
        abandon(returned);
      } catch (thrown) {
        run.threw(thrown);
        continue;
      }
    } else if (performSync(runPhase(run, phase))) continue;
    throw cannotWait(plan, gavePromise(phase));
  }
  return run.outcome();
}
