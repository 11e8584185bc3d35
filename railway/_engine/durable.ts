import { encodeFailure } from "../_checkpoint/failure_json.ts";
import { openCheckpoint, readCheckpoint, type Saved } from "../_checkpoint/read.ts";
import { writeCheckpoint } from "../_checkpoint/write.ts";
import { messageOf } from "../_core/text.ts";
import { indexOfPhase } from "../_define/plan.ts";
import type { Ending } from "../_outcome/ending.ts";
import { quote } from "../_shared/show.ts";
import { unlessAborted } from "../_shared/wait.ts";
import { kindOf, RailwayError } from "../error.ts";
import type { CheckpointStore } from "../store.ts";
import { type Claim, claim, claimOn } from "./claims.ts";
import { runPhase } from "./phase.ts";
import type { Run } from "./run.ts";
import { fromCheckpoint, locating, read, restore, type Start } from "./start.ts";
import { perform } from "./steps.ts";

type StoredRecord = Record<string, unknown>;

/** One run's record in a store. A store that fails, fails the run; nothing here rejects. */
class Journal {
  readonly #run: Run;
  readonly #store: CheckpointStore;
  readonly #id: string;

  constructor(run: Run, store: CheckpointStore) {
    this.#run = run;
    this.#store = store;
    this.#id = run.id;
  }

  async load(): Promise<string | undefined> {
    const run = this.#run;
    try {
      return await locating(run, this.#store.load(this.#id)) ?? undefined;
    } catch (cause) {
      if (kindOf(cause) === "bad-checkpoint") run.fail(cause);
      else if (!run.failIfAborted()) this.#fail("load", cause);
      return undefined;
    }
  }

  /**
   * Saves what `write` gives, and gives it back unless either of them failed. An abort does not cut
   * it short: a save that was left running could land on top of a later run's.
   */
  async save(status: Run["status"], write: () => StoredRecord): Promise<StoredRecord | undefined> {
    try {
      const record = write();
      await this.#store.save(this.#id, JSON.stringify({ ...record, status }));
      return record;
    } catch (cause) {
      return this.#fail("save", cause);
    }
  }

  #fail(verb: string, cause: unknown): undefined {
    const { plan, phase } = this.#run;
    const subject = `run ${quote(this.#id)} of railway ${quote(plan.name)}`;
    const message = `Cannot ${verb} ${subject}: ${messageOf(cause)}`;
    this.#run.fail(new RailwayError("store", message, { cause, phase }));
  }
}

function snapshot(run: Run, phase: string | undefined): StoredRecord {
  return writeCheckpoint(run.plan, {
    runId: run.id,
    phase,
    value: run.value,
    history: run.history,
  });
}

/** Saves the run as unfinished, at the phase that it stands before. */
async function saveBefore(
  run: Run,
  journal: Journal,
  phase: string,
): Promise<StoredRecord | undefined> {
  const previous = run.phase;
  run.phase = phase;
  const record = await journal.save("running", () => snapshot(run, phase));
  if (record) run.phase = previous;
  return record;
}

/** Runs the phases of a run that has been placed, saving before each and after the last. */
async function advance(run: Run, journal: Journal): Promise<void> {
  let { index, value } = run;
  for (let phase = run.next; phase !== undefined; phase = run.next) {
    ({ index, value } = run);
    const before = await saveBefore(run, journal, phase.name);
    if (!before) return;
    await perform(runPhase(run, phase));
    if (run.status === "failed") {
      // The value stays as it was saved, whatever the failed attempts did to it.
      await journal.save("failed", () => ({ ...before, failures: run.history.map(encodeFailure) }));
      return;
    }
  }
  const following = run.status === "running" ? run.plan.phases[run.index] : undefined;
  if (following) return void await saveBefore(run, journal, following.name);

  const status = run.status === "running" ? "completed" : run.status;
  // If the end cannot be recorded, the outcome's checkpoint is where the store still has the run.
  if (!await journal.save(status, () => snapshot(run, run.phase))) run.place(index, value);
}

/** Whether the run that went first did just what `run` was asked to, so that its outcome serves. */
function answers({ run: first }: Claim, outcome: Ending, run: Run): boolean {
  return first.plan.name === run.plan.name && first.plan.version === run.plan.version &&
    first.end === run.end && (outcome.ok || (!!outcome.checkpoint && !first.signal?.aborted));
}

/**
 * The store's record, unless `checkpoint` is of the same run at a later phase, as it is after a
 * failed save. Going back to the record would repeat a phase that is known to have finished.
 */
async function furthest({ plan }: Run, saved: Saved, checkpoint: unknown): Promise<Saved> {
  const at = indexOfPhase(plan, saved.phase);
  if (saved.finished || at === -1) return saved;
  const given = await readCheckpoint(plan, checkpoint).catch(() => saved);
  const ahead = !given.finished && indexOfPhase(plan, given.phase) > at;
  return ahead && given.runId === saved.runId ? given : saved;
}

/** Runs with a store, after any other run of the same id in this process. Never rejects. */
export async function runDurably(
  run: Run,
  store: CheckpointStore,
  start: Start,
  argument: unknown,
): Promise<Ending> {
  const journal = new Journal(run, store);
  for (let first = claimOn(store, run.id); first; first = claimOn(store, run.id)) {
    try {
      if (first.run.plan.name !== run.plan.name) {
        // Refused before waiting: `first` may be an outer railway that is waiting for this one.
        const text = await journal.load();
        if (run.status === "failed") return run.outcome();
        if (text !== undefined) openCheckpoint(run.plan, text);
      }
      const outcome = await unlessAborted(first.ended, run.signal);
      if (answers(first, outcome, run)) return outcome;
    } catch (refusal) {
      if (!run.failIfAborted()) run.fail(refusal);
      return run.outcome();
    }
  }

  return claim(store, run, async () => {
    const text = await journal.load();
    if (text !== undefined) {
      const saved = await read(run, text);
      if (!saved) return;
      // A record that was moved to another id or job is still the same run.
      run.knownId = saved.runId ?? run.id;
      restore(run, start === fromCheckpoint ? await furthest(run, saved, argument) : saved);
    } else if (run.status === "running") await start(run, argument);
    if (run.status === "running") await advance(run, journal);
  });
}
