import { isThenable } from "../_core/kind.ts";
import type { Plan } from "../_define/plan.ts";
import type { Ending } from "../_outcome/ending.ts";
import { quote } from "../_shared/show.ts";
import type { RailwayRunOptions } from "../options.ts";
import { callPhase } from "./context.ts";
import { runDurably } from "./durable.ts";
import { runPhase } from "./phase.ts";
import type { Run } from "./run.ts";
import { admit, newRun, type Start } from "./start.ts";
import { abandon, perform, performSync } from "./steps.ts";

// Both loops below call a phase directly when it has no options and the run has no signal or
// listener. `runPhase` would do the same, at several times the cost.

/** Runs the railway from wherever `start` puts it. The promise never rejects. */
export function runAsync(
  plan: Plan,
  start: Start,
  argument: unknown,
  options: RailwayRunOptions<string> | undefined,
): Promise<Ending> {
  const run = newRun(plan, options);
  if (run.status === "failed") return Promise.resolve(run.outcome());
  if (options?.store) return runDurably(run, options.store, start, argument);
  const starting = start(run, argument);
  return starting ? starting.then(() => advance(run)) : advance(run);
}

async function advance(run: Run): Promise<Ending> {
  const unwatched = !run.signal && !run.onEvent;
  for (let phase = run.next; phase !== undefined; phase = run.next) {
    if (phase.bare && unwatched) {
      run.phase = phase.name;
      try {
        const returned = callPhase(run, phase, 1);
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

/** Runs the railway at once. Throws a `TypeError` at anything that would have to be awaited. */
export function runSync(
  plan: Plan,
  input: unknown,
  options: RailwayRunOptions<string> | undefined,
): Ending {
  if (options?.store) throw cannotWait(plan, "a store is asynchronous");
  for (const { name, timeout, retry } of plan.phases) {
    if (timeout === undefined && retry?.delay === undefined) continue;
    throw cannotWait(plan, `phase ${quote(name)} has a ${timeout ? "timeout" : "retry delay"}`);
  }
  const run = newRun(plan, options);
  if (run.status === "failed") return run.outcome();
  if (!plan.schema) run.place(0, input);
  else if (!performSync(admit(run, input))) {
    throw cannotWait(plan, "its schema gave a promise");
  }

  const unwatched = !run.signal && !run.onEvent;
  for (let phase = run.next; phase !== undefined; phase = run.next) {
    const { name } = phase;
    if (phase.bare && unwatched) {
      run.phase = name;
      try {
        const returned = callPhase(run, phase, 1);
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
    throw cannotWait(
      plan,
      `phase ${quote(name)}${phase.schema ? " or its schema" : ""} gave a promise`,
    );
  }
  return run.outcome();
}
