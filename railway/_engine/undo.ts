import {
  addFinished,
  type Finished,
  type Item,
  leavePhase,
  type Undoing,
} from "../_checkpoint/progress.ts";
import { type Phase, phaseNamed, type Task, taskName } from "../_define/plan.ts";
import { quote } from "../_shared/show.ts";
import { kindOf, RailwayError } from "../error.ts";
import { extended } from "./context.ts";
import { itemsOf } from "./each.ts";
import { emitEnd, emitStart } from "./events.ts";
import type { Journey } from "./journey.ts";
import { attempt, hasFailed } from "./retry.ts";
import { NOWHERE, type Run } from "./run.ts";
import { settled, type Steps } from "./steps.ts";
import { alone } from "./wait.ts";

/** The kinds that say that the work went wrong, and not what surrounds it. */
const OF_THE_WORK: readonly unknown[] = [undefined, "threw", "timeout", "invalid-input"];

/** Whether an entry has anything to undo. A railway can drop an `undo` while runs are under way. */
function isUndoable({ plan }: Run, entry: Finished): boolean {
  return !!phaseNamed(plan, entry.phase)?.undo && entry.items?.size !== 0;
}

/** A phase with an `undo` that the run has passed, under a version that kept nothing of it. */
function unrecorded({ run, progress }: Journey): Phase | undefined {
  return run.plan.phases.slice(0, run.index).reverse().find(({ name, undo }) =>
    undo && !progress.skipped.includes(name) && !progress.finished.some((e) => e.phase === name)
  );
}

function lacksOutput(run: Run, name: string, why: string): void {
  const message = `Cannot undo phase ${quote(name)} of railway ${quote(run.plan.name)}: ${why}`;
  run.remember([new RailwayError("bad-checkpoint", message, { phase: name })]);
}

/** Whether the failure that the run has just ended its phase with starts the undoing. */
export function* startsUndo(journey: Journey, phase: Phase): Steps<boolean> {
  const { run, progress, journal, halt, unstorable } = journey;
  const { error, inner } = run;
  const hasEffects = unstorable === "undo" || (phase.undo && progress.items.size > 0) ||
    progress.finished.some((entry) => isUndoable(run, entry)) || unrecorded(journey);
  if (!hasEffects || halt?.aborted || inner === "undoing") return false;
  if (inner === "undone") return true;
  // Without its undo, a phase whose output cannot be stored would have its effect at every retry.
  if (unstorable !== "undo" && !OF_THE_WORK.includes(kindOf(error))) return false;
  try {
    const { undoOnFailure = progress.timedOut.size === 0 } = phase;
    const wanted = typeof undoOnFailure === "function" ? undoOnFailure(error) : undoOnFailure;
    if (!(yield* settled(wanted, halt))) return false;
    if (journal && !journey.final && !(yield* settled(journal.givesUp(error), halt))) return false;
  } catch (thrown) {
    run.threw(thrown, "its undoOnFailure option");
    return false;
  }
  return !halt?.aborted;
}

/** Decides, in memory, that the failed run is undone. It cannot be if its record lacks an output. */
export function turnBack(journey: Journey, cancelled: boolean): void {
  const { run, progress, journal, unstored } = journey;
  const lacking = unrecorded(journey);
  if (lacking) {
    const why = "the run passed it before it had an undo, so its output was not kept";
    return lacksOutput(run, lacking.name, why);
  }
  const { items } = progress;
  const phase = run.plan.phases[run.index]?.name;
  if (phase !== undefined && items.size > 0) {
    addFinished(progress, { phase, input: journal ? journal.value() : run.value, items });
  }
  progress.finished = progress.finished.filter((entry) => isUndoable(run, entry));
  leavePhase(progress);
  progress.undoing = {
    error: run.error,
    cancelled,
    undone: [],
    unstored: [...unstored?.keys() ?? []],
  };
}

/** Whether all that had to be undone is. */
function isUndone({ progress }: Journey): boolean {
  return progress.finished.length === 0 && progress.undoing?.unstored.length === 0;
}

/** What one call of an `undo` reverses. */
interface Effect {
  readonly phase: Phase;
  readonly item: Item;
  readonly input: unknown;
  readonly output: unknown;
  /** A fan-out's items. */
  list(): readonly unknown[];
}

/** Runs one undo, and tells whether it is done. If it failed for good, the run is saved as failed. */
function* reverse(journey: Journey, undoing: Undoing, effect: Effect): Steps<boolean> {
  const { run, journal } = journey;
  const { phase: { name, undo, timeout, retry }, item: index, input, output } = effect;
  if (journal?.stopping) {
    if (yield journal.save("queued")) journal.left = "handed-back";
    return false;
  }
  const reverses = taskName(name, index);
  const { error } = undoing;
  const f: Task["f"] = (_, context) => {
    if (index === null) return undo?.(output, extended(context, { input, error }));
    const item = effect.list()[index];
    const more = { input, error, index, item };
    return undo?.(output === undefined ? item : output, extended(context, more));
  };
  const task = {
    name: `${reverses}/undo`,
    reverses,
    f,
    unary: true,
    timeout,
    // `retryIf` is about the phase's own errors, which an undo does not have.
    retry: retry && { attempts: retry.attempts, delay: retry.delay },
    undo: undefined,
  };

  const fork = run.fork(task.name);
  if (!fork.failIfAborted()) {
    const started = emitStart(fork, task);
    const attempts = yield* attempt(fork, task, alone(journey, index));
    if (fork.status === "stopped") fork.status = "running";
    emitEnd(fork, task, attempts, started);
    if (attempts === undefined && (journal?.left || !fork.failIfAborted())) return false;
  }
  run.remember(fork.story.history);
  if (hasFailed(fork)) return yield* saveFailure(journey), false;
  undoing.undone.push(reverses);
  return true;
}

/** Saves the run as failed, with fresh retry budgets. A worker that is stopping just lets go. */
export function* saveFailure(journey: Journey, unlessMessage?: string): Steps<boolean> {
  const { progress, journal, halt } = journey;
  progress.retries.clear();
  if (!journal) return true;
  if (journal.stopping && halt?.aborted) journal.left = "handed-back";
  return !!journal.left || (yield* settled(journal.save("failed", unlessMessage)));
}

/** Saves how far the undoing is. Tells whether that was saved. */
export function* saveUndoing(journey: Journey, unlessMessage?: string): Steps<boolean> {
  const status = isUndone(journey) ? "undone" : "running";
  return !journey.journal || (yield* settled(journey.journal.save(status, unlessMessage)));
}

function lazyList({ lists }: Journey, phase: Phase, input: unknown): Effect["list"] {
  let list = lists?.get(phase.name);
  return () => list ??= itemsOf(phase, input);
}

/** Undoes the tasks whose outputs only this process has. They are the newest. */
function* undoUnstored(journey: Journey, undoing: Undoing, phase: Phase): Steps<boolean> {
  const { run, journal, unstored } = journey;
  for (const item of [...undoing.unstored].reverse()) {
    if (!unstored?.has(item)) {
      const why = "it did run, but its output could not be stored, and is lost";
      lacksOutput(run, taskName(phase.name, item), why);
      return yield* saveFailure(journey), false;
    }
    const input = journal?.value();
    const list = lazyList(journey, phase, input);
    const effect = { phase, item, input, output: unstored.get(item), list };
    if (!(yield* reverse(journey, undoing, effect))) return false;
    undoing.unstored.pop();
    if (!(yield* saveUndoing(journey))) return false;
  }
  return true;
}

/** Undoes a finished phase, or a fan-out's items one at a time, and tells whether all are done. */
function* undoEntry(journey: Journey, undoing: Undoing, entry: Finished): Steps<boolean> {
  const { run, journal } = journey;
  const phase = phaseNamed(run.plan, entry.phase);
  if (!phase?.undo) return true;
  // What an undo does to its arguments must not reach the record.
  const { input, output, items } = journal?.copy(entry) ?? entry;
  const list = lazyList(journey, phase, input);
  if (!items) return yield* reverse(journey, undoing, { phase, item: null, input, output, list });
  for (const [item, output] of [...items].reverse()) {
    if (!(yield* reverse(journey, undoing, { phase, item, input, output, list }))) return false;
    entry.items?.delete(item);
    // The last item is saved with the end of the entry.
    if (journal && entry.items?.size) yield journal.note("undone", item);
    if (journal?.left) return false;
  }
  return true;
}

/** Undoes all that is left to undo, newest first. The decision to do so has been saved. */
export function* undoAll(journey: Journey, undoing: Undoing): Steps {
  const { run, progress } = journey;
  // A run that was cancelled after its last phase still needs a phase for its checkpoint.
  run.index = Math.min(run.index, run.plan.phases.length - 1);
  const failed = run.plan.phases[run.index];
  if (failed && !(yield* undoUnstored(journey, undoing, failed))) return;
  for (let entry = progress.finished.at(-1); entry; entry = progress.finished.at(-1)) {
    if (!(yield* undoEntry(journey, undoing, entry))) return;
    progress.finished.pop();
    if (!(yield* saveUndoing(journey))) return;
  }
  run.index = NOWHERE;
}
