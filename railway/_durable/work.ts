import { FORMAT, hasEnded, openCheckpoint, refusal, type Saved } from "../_checkpoint/open.ts";
import { noProgress } from "../_checkpoint/progress.ts";
import { readCheckpoint } from "../_checkpoint/read.ts";
import { indexOfPhase, type Plan } from "../_define/plan.ts";
import type { JourneyOptions } from "../_engine/journey.ts";
import type { Run } from "../_engine/run.ts";
import { fromCheckpoint, locating, read, restore, type Start } from "../_engine/start.ts";
import { perform } from "../_engine/steps.ts";
import { journeyOf, travel } from "../_engine/travel.ts";
import type { Ending } from "../_outcome/ending.ts";
import { quote } from "../_shared/show.ts";
import { kindOf } from "../error.ts";
import { headerOf } from "./header.ts";
import { KeptJournal, storeError } from "./journal.ts";
import type { Keeper, Refusal, Turn } from "./keeper.ts";

/** What a turn is asked to do. */
export interface TurnRequest extends Pick<JourneyOptions, "messages" | "givingUp"> {
  /** How the run begins if it has no record. */
  readonly start: Start;
  readonly argument: unknown;
}

function whyRefused(plan: Plan, text: string, error: unknown): Refusal {
  if (kindOf(error) === "unknown-phase") return "unknown-phase";
  const { format, railway, version } = headerOf(text);
  if (typeof railway === "string" && railway !== plan.name) return "other-railway";
  if (typeof format === "number" && format > FORMAT) return "newer";
  try {
    openCheckpoint(plan, text);
  } catch {
    return "damaged";
  }
  return version === plan.version ? "damaged" : Number(version) > plan.version ? "newer" : "older";
}

/**
 * The store's record, unless `checkpoint` is of the same run and further on, as it is after a
 * failed save. Going back to the record would repeat work that is known to have finished.
 */
async function furthest({ plan }: Run, saved: Saved, checkpoint: unknown): Promise<Saved> {
  const at = indexOfPhase(plan, saved.phase);
  if (hasEnded(saved.status) || saved.progress.undoing || at === -1) return saved;
  const given = await readCheckpoint(plan, checkpoint).catch(() => saved);
  const index = indexOfPhase(plan, given.phase);
  const ahead = given.progress.undoing || index > at ||
    (index === at && given.progress.items.size > saved.progress.items.size);
  return ahead && !hasEnded(given.status) && given.runId === saved.runId ? given : saved;
}

/** Fails a run whose record could not be loaded, and tells what that makes of the turn. */
export function failToLoad(run: Run, id: string, cause: unknown): Turn & { outcome: Ending } {
  if (kindOf(cause) === "bad-checkpoint") {
    run.fail(cause);
    return { type: "refused", outcome: run.outcome(), reason: "damaged" };
  }
  if (run.failIfAborted()) return { type: "ended", outcome: run.outcome(), final: false };
  run.fail(storeError(run, id, "load", cause));
  return { type: "unsaved", outcome: run.outcome() };
}

/** Loads a run, takes it as far as it can go, and saves it on the way. Never rejects. */
export async function work(run: Run, keeper: Keeper, request: TurnRequest): Promise<Turn> {
  const { id, plan } = run;
  const { start, argument, messages, givingUp } = request;
  let text: string | undefined;
  try {
    text = await locating(run, keeper.load()) ?? undefined;
  } catch (cause) {
    return failToLoad(run, id, cause);
  }

  let record: Saved | undefined;
  if (text === undefined && givingUp && argument === undefined) {
    run.fail(refusal(plan, `the store has no run ${quote(id)} to undo`));
  } else if (text === undefined) await start(run, argument);
  else {
    const saved = await read(run, text, keeper.leavesNewer);
    if (saved) {
      // A record that was moved to another id or job is still the same run.
      run.knownId = saved.runId ?? id;
      const from = start === fromCheckpoint ? await furthest(run, saved, argument) : saved;
      restore(run, from);
      if (from === saved) record = saved;
    }
    if (run.status === "failed" && !hasEnded(saved?.status) && kindOf(run.error) !== "aborted") {
      return { type: "refused", outcome: run.outcome(), reason: whyRefused(plan, text, run.error) };
    }
  }
  if (run.status !== "running") {
    return { type: "ended", outcome: run.outcome(), final: !!run.progress?.undoing };
  }

  const journal = new KeptJournal(run, run.progress ??= noProgress(), keeper, id, record);
  const journey = journeyOf(run, { journal, messages, givingUp });
  try {
    await perform(travel(journey));
  } finally {
    journal.close();
  }
  if (journal.left === "parked" || journal.left === "handed-back") return { type: journal.left };
  const outcome = run.outcome();
  return journal.left
    ? { type: "unsaved", outcome }
    : { type: "ended", outcome, final: journey.final };
}
