// What a keeper's side calls. `keeper.ts` has what the engine calls in return.
import { hasEnded, openCheckpoint, type Saved } from "../_checkpoint/open.ts";
import { noProgress } from "../_checkpoint/progress.ts";
import { readCheckpoint } from "../_checkpoint/read.ts";
import { encodeValue } from "../_checkpoint/value_json.ts";
import { messageOf } from "../_core/text.ts";
import { indexOfPhase, listNames, type Plan } from "../_define/plan.ts";
import { invalidInput } from "../_define/schema.ts";
import { Run, type RunOptions } from "../_engine/run.ts";
import { fromInput, restore } from "../_engine/start.ts";
import type { Ending } from "../_outcome/ending.ts";
import { describe } from "../_outcome/report.ts";
import { misuse } from "../_shared/check.ts";
import { quote, show } from "../_shared/show.ts";
import { RailwayError } from "../error.ts";
import { headerOf } from "./header.ts";
import { KeptJournal } from "./journal.ts";
import type { Keeper, RunState, Turn } from "./keeper.ts";
import { work } from "./work.ts";

export { stateIn, withNotes } from "./header.ts";

/** The plan inside a railway. Throws if it is given anything else. */
export function planOf(action: string, railway: unknown): Plan {
  const { plan } = Object(railway);
  if (!Array.isArray(plan?.phases)) throw misuse(action, "railway", "a railway", railway);
  return plan;
}

/** The options of {@linkcode takeTurn}. */
export interface TurnOptions extends RunOptions {
  readonly id: string;
  /** Used, and checked by the railway's schema, only if the keeper has no record. */
  readonly input?: unknown;
}

/**
 * Takes a run as far as it can go now. A failed run goes on, with fresh retry budgets, and one whose
 * undo failed goes on undoing. It never rejects.
 */
export function takeTurn(plan: Plan, keeper: Keeper, options: TurnOptions): Promise<Turn> {
  return work(new Run(plan, options), keeper, { start: fromInput, argument: options.input });
}

/**
 * The record of a run that has not begun. It rejects with a `RailwayError` if the input is invalid
 * or cannot be stored.
 */
export async function firstRecord(
  plan: Plan,
  id: string,
  input: unknown,
): Promise<{ text: string; state: RunState }> {
  const run = new Run(plan, { id });
  await fromInput(run, input);
  if (run.status === "failed") throw run.error;
  const unused: Keeper = { load: () => Promise.resolve(undefined), save: () => Promise.resolve() };
  const journal = new KeptJournal(run, noProgress(), unused, id);
  try {
    journal.snapshot();
  } catch (cause) {
    throw journal.unstorable(cause);
  }
  return journal.write(run.next ? "queued" : "completed");
}

/**
 * What a wait's schema makes of a message, as the text for `Keeper.message` to give. It rejects with
 * a `RailwayError` if no wait has that name, or if the message is invalid or cannot be stored.
 */
export async function encodeMessage(plan: Plan, name: unknown, message: unknown): Promise<string> {
  const action = `send ${show(name)} to railway ${quote(plan.name)}`;
  const waits = plan.phases.filter(({ kind }) => kind === "waitFor");
  const wait = waits.find((phase) => phase.name === name);
  if (!wait) {
    const problem = `no waitFor has that name (names: ${listNames(waits)})`;
    throw new RailwayError("unknown-phase", `Cannot ${action}: ${problem}`);
  }
  const phase = wait.name;
  const validate = async () => await wait.schema?.["~standard"].validate(message);
  const verdict = await validate().catch((cause) => {
    const problem = `the schema threw ${describe(cause)}`;
    throw new RailwayError("threw", `Cannot ${action}: ${problem}`, { cause, phase });
  });
  if (verdict?.issues) throw invalidInput(action, "message", verdict.issues, phase);
  try {
    return JSON.stringify(encodeValue(verdict ? verdict.value : message, "message"));
  } catch (cause) {
    const problem = `${messageOf(cause)} (a message must be plain data)`;
    throw new RailwayError("store", `Cannot ${action}: ${problem}`, { cause, phase });
  }
}

/** The outcome of the call that saved a failed record. It has a checkpoint if `plan` has its phase. */
function failureOf(plan: Plan, saved: Saved): Ending {
  const run = new Run(plan, { id: saved.runId });
  const { story, phase, value, progress, status } = saved;
  run.remember(story.history);
  run.past = story;
  run.progress = progress;
  run.phase = phase;
  if (!hasEnded(status)) run.place(indexOfPhase(plan, phase), value);
  run.fail(story.error, []);
  return run.outcome();
}

/**
 * The outcome in a record that has ended or failed, or `undefined` if the run is unfinished. It runs
 * and migrates nothing. A record that cannot be read gives a failure that says why.
 */
export async function outcomeIn(plan: Plan, text: string): Promise<Ending | undefined> {
  const { status, version } = headerOf(text);
  if (status === "running") return undefined;
  // The checkpoint of a failed run keeps the version that its value fits.
  const asWritten = typeof version === "number" ? { ...plan, version } : plan;
  const run = new Run(plan, undefined);
  try {
    const opened = openCheckpoint(plan, text);
    if (opened.status !== "completed" && opened.status !== "stopped") {
      // Phases or a codec that this railway lacks cost the checkpoint, but do not hide the failure.
      return await readCheckpoint(asWritten, text).then(
        (saved) => failureOf(asWritten, saved),
        () => failureOf({ ...plan, phases: [] }, opened),
      );
    }
    restore(run, await readCheckpoint(plan, text));
  } catch (refusal) {
    run.fail(refusal);
  }
  return run.outcome();
}

/** The report of a record that has failed or is undone, or what is wrong with it. Never throws. */
export function reportIn(plan: Plan, text: string): string | undefined {
  try {
    const saved = openCheckpoint(plan, text);
    const failed = ["failed", "undone", "cancelled"].includes(saved.status);
    return failed ? failureOf(plan, saved).report() : undefined;
  } catch (refusal) {
    return messageOf(refusal);
  }
}
