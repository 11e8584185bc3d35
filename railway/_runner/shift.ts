import type { Plan } from "../_define/plan.ts";
import type { Turn } from "../_durable/keeper.ts";
import { takeTurn } from "../_durable/turn.ts";
import { quote } from "../_shared/show.ts";
import { watch } from "../_shared/wait.ts";
import { RowKeeper } from "../_sql/row_keeper.ts";
import type { Stored } from "../_sql/rows.ts";
import type { Runs } from "../_sql/runs.ts";
import { storeError } from "../_sql/store.ts";
import { idOf } from "../_sql/text.ts";
import { RailwayError } from "../error.ts";
import type { RailwayEvent } from "../options.ts";
import { failRun } from "./fail_run.ts";
import { workers } from "./nudges.ts";
import { besideNoSuspect, enter, joinLine } from "./suspects.ts";

/** What all the turns of one worker share. */
export interface Shift {
  readonly plan: Plan;
  readonly runs: Runs;
  readonly maxCrashes: number;
  readonly onEvent: ((event: RailwayEvent) => unknown) | undefined;
  /** Aborts when the worker is asked to stop. */
  readonly stopping: AbortSignal;
  /** Aborts when it no longer waits for the database to come back. */
  readonly impatient: AbortSignal;
  /** Aborts when it no longer waits for the phases in flight. */
  readonly overdue: AbortSignal;
  /** Tells the user of a fault that the worker outlives. */
  report(error: unknown): void;
  /** Keeps a run out of this worker's next claims. Gives the milliseconds until others may take it. */
  decline(id: string): number;
}

function tooManyCrashes(subject: string, crashes: number): RailwayError {
  const often = crashes === 1 ? "once" : `${crashes} times`;
  const problem = `it has killed its process ${often} at this phase (maxCrashes), or blocked it`;
  return new RailwayError("threw", `Cannot go on with ${subject}: ${problem} past its lease`);
}

function nudgeAll(): void {
  for (const worker of workers) worker.nudge();
}

/** Lets go of a run whose turn did not end in a save, and says why if that is a fault. */
async function settle(shift: Shift, keeper: RowKeeper, row: Stored, turn: Turn): Promise<void> {
  const error = "outcome" in turn && !turn.outcome.ok ? turn.outcome.error : undefined;
  if (keeper.lease.lost.aborted) return shift.report(keeper.lease.lost.reason);
  if (!keeper.lease.held) return;
  if (turn.type === "refused") {
    if (turn.reason !== "newer" && turn.reason !== "unknown-phase") shift.report(error);
    return await (turn.reason === "damaged" || turn.reason === "other-railway"
      ? keeper.release("failed", undefined)
      : keeper.release("queued", shift.decline(row.id)));
  }
  if (turn.type === "unsaved") shift.report(error);
  // A worker that is not stopping waits out any outage. So the next turn would end the same way.
  if (!shift.stopping.aborted && await failRun(shift.plan, keeper, idOf(row), error)) return;
  await keeper.release("queued", 0);
}

/** Takes a claimed run as far as it goes, and tells whether it will be due again. Never rejects. */
export async function workOn(shift: Shift, row: Stored, askedAt: number): Promise<boolean> {
  const { plan, runs, maxCrashes, onEvent, stopping, overdue } = shift;
  const id = idOf(row);
  const subject = `run ${quote(id)} of railway ${quote(plan.name)}`;
  const guilty = row.alone === 1 && row.crashes >= maxCrashes;
  const suspect = !guilty && row.crashes >= Math.max(1, maxCrashes - 1);
  const trial = suspect ? joinLine(runs.patience, nudgeAll) : undefined;
  const keeper = new RowKeeper(runs, { id: row.id, longId: row.long_id ?? undefined }, row, {
    railway: plan.name,
    version: plan.version,
    askedAt,
    patience: Infinity,
    signal: shift.impatient,
    stopping,
    onError: (cause) => shift.report(storeError(`keep ${subject}`, cause)),
    onProgress: trial?.end,
  });

  const controller = new AbortController();
  const unwatch = [keeper.lease.lost, overdue]
    .map((signal) => watch(signal, () => controller.abort(signal.reason)));
  // With a limit of one, every run is one crash from it. That is no reason to run them one by one.
  const company = enter(maxCrashes === 1 && row.crashes === 0 ? keeper : undefined);
  try {
    await company.ready;
    await trial?.ready(stopping);
    if (guilty && await failRun(plan, keeper, id, tooManyCrashes(subject, row.crashes))) {
      return false;
    }
    let turn: Turn = { type: "handed-back" };
    if (!stopping.aborted) {
      if (trial) await keeper.markAlone("it moves on");
      const options = { id, signal: controller.signal, onEvent };
      turn = await besideNoSuspect(takeTurn(plan, keeper, options));
    }
    await settle(shift, keeper, row, turn);
    return turn.type !== "ended";
  } catch (error) {
    shift.report(error instanceof RailwayError ? error : storeError(`keep ${subject}`, error));
    // If the database refuses even a failure, the run is tried again later, and not at once.
    await keeper.release("queued", keeper.refused ? runs.lease : 0);
    return true;
  } finally {
    company.leave();
    trial?.end();
    keeper.lease.end();
    for (const stop of unwatch) stop();
  }
}
