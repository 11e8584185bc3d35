import { copyProgress, noProgress } from "../_checkpoint/progress.ts";
import { kindOf, RailwayError } from "../error.ts";
import { goForward, type Stand, standOf } from "./forward.ts";
import { isCancelling, type Journey, type JourneyOptions } from "./journey.ts";
import type { Run } from "./run.ts";
import { settled, type Steps } from "./steps.ts";
import { saveFailure, saveUndoing, startsUndo, turnBack, undoAll } from "./undo.ts";

/** The journey of a run that has been put at a phase. */
export function journeyOf(run: Run, options: JourneyOptions): Journey {
  return {
    journal: options.journal,
    messages: options.messages,
    sync: options.sync ?? false,
    givingUp: options.givingUp ?? false,
    run,
    progress: run.progress ??= noProgress(),
    halt: run.signal,
    lists: undefined,
    unstored: undefined,
    unstorable: undefined,
    final: false,
  };
}

/** Names the phase that the run stands at, for a failure that comes before it is entered. */
function standAt(run: Run): string | undefined {
  return run.phase = run.plan.phases[run.index]?.name ?? run.phase;
}

/** Fails the run because a person ended it. */
function failAsEnded(run: Run, how: string): void {
  // If the wish cut a phase short, this failure takes the place of that abort.
  if (run.status === "failed" && kindOf(run.failures?.at(-1)) === "aborted") run.failures?.pop();
  const phase = standAt(run);
  run.fail(new RailwayError("aborted", `Cannot ${run.action}: the run was ${how}`, { phase }));
}

/** Saves a run that has not failed, and tells whether that was saved. */
function* saveSuccess({ run, progress, journal }: Journey, before: Stand): Steps<boolean> {
  if (!journal) return true;
  if (run.status === "running" && run.index < run.plan.phases.length) {
    const handsBack = run.next !== undefined;
    const saved = yield* settled(journal.save("queued"));
    if (saved && handsBack) journal.left = "handed-back";
    return saved;
  }
  const status = run.status === "stopped" ? "stopped" : "completed";
  if (yield journal.save(status)) return true;
  if (journal.left) {
    // The outcome's checkpoint is where the store still has the run.
    run.place(before.index, before.value);
    progress.items = before.items;
  }
  return false;
}

/**
 * Decides what becomes of a run that goes no further, and saves that. It gives false, with the
 * decision taken back, if a message or a wish to cancel came first, or if the write failed.
 */
function* conclude(journey: Journey, before: Stand): Steps<boolean> {
  const { run, progress, journal, halt, givingUp } = journey;
  const phase = run.status === "failed" ? run.plan.phases[run.index] : undefined;
  const timedOut = !givingUp && phase?.kind === "waitFor" && kindOf(run.error) === "timeout";
  journey.final = timedOut || !!journey.unstorable || (!!run.inner && !halt?.aborted);
  const undoes = !!phase && !isCancelling(journey) &&
    (givingUp ? !run.failIfAborted() : yield* startsUndo(journey, phase));
  // A phase that may have had its effect is first run to its end, by a worker that is not stopping.
  const owes = progress.inFlight && run.status === "running";
  const cancelled = isCancelling(journey) && !owes;
  if (!phase && !cancelled) return yield* saveSuccess(journey, before);

  const unlessMessage = timedOut && !cancelled ? phase.name : undefined;
  const told = run.failures?.length ?? 0;
  const forward = (undoes || cancelled) && copyProgress(progress);
  if (cancelled) failAsEnded(run, "cancelled");
  if (forward) turnBack(journey, cancelled);
  if (yield* (progress.undoing ? saveUndoing : saveFailure)(journey, unlessMessage)) return true;

  if (forward) Object.assign(progress, forward);
  if (unlessMessage !== undefined && !journal?.left && !isCancelling(journey)) {
    run.failures?.splice(told - 1);
    run.status = "running";
  }
  return false;
}

/** Goes forward until what becomes of the run is decided and saved, or the turn is over. */
function* goAndConclude(journey: Journey): Steps {
  const { run, journal } = journey;
  if (journey.givingUp) {
    standAt(run);
    if (run.past?.history.length) run.fail(run.past.error, []);
    else failAsEnded(run, "given up");
  }
  let concluded = false;
  while (!concluded && !journal?.left) {
    const before = run.status === "running" ? yield* goForward(journey) : standOf(journey);
    concluded = !journal?.left && (yield* conclude(journey, before));
  }
}

function* thereAndBack(journey: Journey): Steps {
  const { run, progress, journal, halt } = journey;
  if (progress.undoing) {
    run.fail(progress.undoing.error, []);
    yield* saveUndoing(journey);
  } else yield* goAndConclude(journey);
  if (!progress.undoing) return;
  if (!journal?.left) yield* undoAll(journey, progress.undoing);
  journey.final = !halt?.aborted;
}

/** Takes a run as far as it can go: forward, and back if it must. Nothing here throws. */
export function* travel(journey: Journey): Steps {
  const { run, journal } = journey;
  try {
    journal?.snapshot();
    yield* thereAndBack(journey);
  } catch (cause) {
    // Only reading or encoding the run's value can throw: phases and saves catch their own.
    journey.final = true;
    standAt(run);
    if (journal) run.fail(journal.unstorable(cause));
    else run.threw(cause, "its value");
  }
}
