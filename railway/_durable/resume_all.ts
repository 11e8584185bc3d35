import { hasEnded } from "../_checkpoint/open.ts";
import { checkMethods } from "../_core/check.ts";
import { messageOf } from "../_core/text.ts";
import type { Plan } from "../_define/plan.ts";
import { Run } from "../_engine/run.ts";
import { newRun, type Start } from "../_engine/start.ts";
import { abandon } from "../_engine/steps.ts";
import type { Ending } from "../_outcome/ending.ts";
import { checkFunction } from "../_shared/check.ts";
import { checkOptions } from "../_shared/check_options.ts";
import { quote } from "../_shared/show.ts";
import { RailwayError } from "../error.ts";
import type { ResumeAllOptions } from "../options.ts";
import type { CheckpointStore } from "../store.ts";
import { claimOn, LOCATION, locationOf } from "./claims.ts";
import { headerOf } from "./header.ts";
import { INTERRUPTED } from "./keeper.ts";
import { hasLeases, runStored } from "./stored_run.ts";
import { failToLoad } from "./work.ts";

type Options = ResumeAllOptions<Record<string, unknown>>;

// Thousands of runs may go on at once, and a process can open only so many files.
const CALLS_AT_ONCE = 32;

/** The same store, with only so many loads and saves in flight. */
function throttled(store: CheckpointStore): CheckpointStore {
  const lanes: Promise<unknown>[] = [];
  let calls = 0;
  function inTurn<T>(call: () => Promise<T>): Promise<T> {
    const lane = calls++ % CALLS_AT_ONCE;
    return lanes[lane] = Promise.resolve(lanes[lane]).then(call, call);
  }
  const same: CheckpointStore = {
    load: (id) => inTurn(() => store.load(id)),
    save: (id, text) => inTurn(() => store.save(id, text)),
    delete: (id) => store.delete(id),
    list: () => store.list(),
  };
  return Object.assign(same, { [LOCATION]: locationOf(store) });
}

/**
 * Whether a record is of a run that its process left, by dying or by aborting it. One that cannot be
 * told from this railway's counts too, so that its damage is reported.
 */
function isInterrupted(plan: Plan, text: string): boolean {
  const { railway, status, halted, failures } = headerOf(text);
  if ((typeof railway === "string" && railway !== plan.name) || hasEnded(status)) return false;
  if (typeof railway !== "string" || (status !== "failed" && status !== undefined)) return true;
  return halted === true || wasAborted(Array.isArray(failures) && failures[0]);
}

/** Tells a halted run by its newest failure, since the first release did not mark its record. */
function wasAborted(failure: unknown): boolean {
  const { name, kind, message } = Object(Object(failure).value);
  return name === "RailwayError" && kind === "aborted" && /the run was aborted$/.test(message);
}

async function idsIn(plan: Plan, store: CheckpointStore): Promise<string[]> {
  try {
    return await (hasLeases(store) ? store[INTERRUPTED]?.(plan.name) : undefined) ??
      await store.list();
  } catch (cause) {
    const message = `Cannot list the runs of railway ${quote(plan.name)}: ${messageOf(cause)}`;
    throw new RailwayError("store", message, { cause });
  }
}

/** Continues one run if it is interrupted, and otherwise gives `undefined`. */
async function resumeOne(plan: Plan, id: string, options: Options): Promise<Ending | undefined> {
  const { store, signal, onEvent } = options;
  const run = new Run(plan, { id, signal, onEvent });
  try {
    const text = await store.load(id) ?? undefined;
    if (text === undefined || claimOn(store, id) || !isInterrupted(plan, text)) return undefined;
  } catch (cause) {
    return failToLoad(run, id, cause).outcome;
  }
  if (signal?.aborted) return undefined;

  let messages: Record<string, unknown> | undefined;
  try {
    messages = options.messages?.(id);
  } catch (thrown) {
    run.threw(thrown, "its messages option");
    return run.outcome();
  }
  Object.values(messages ?? {}).forEach(abandon);
  // A run is started only if it has no record, which here means that it has just been deleted.
  let deleted = false;
  const start: Start = (run) => {
    deleted = true;
    return void run.fail(
      new RailwayError("bad-checkpoint", `Cannot resume ${quote(id)}: it is gone`),
    );
  };
  const outcome = await runStored(run, store, { start, argument: undefined, messages });
  return deleted ? undefined : outcome;
}

async function resumeEach(plan: Plan, options: Options): Promise<Map<string, Ending>> {
  const ids = await idsIn(plan, options.store);
  const store = hasLeases(options.store) ? options.store : throttled(options.store);
  const entries = await Promise.all(ids.map(async (id) => {
    const outcome = await resumeOne(plan, id, { ...options, store });
    return outcome ? [[id, outcome] as const] : [];
  }));
  return new Map(entries.flat());
}

/** Continues all of a railway's interrupted runs, side by side. Throws at once for a wrong option. */
export function resumeAll(plan: Plan, options: Options): Promise<Map<string, Ending>> {
  const action = `resume the runs of railway ${quote(plan.name)}`;
  checkOptions(action, options, ["store", "signal", "onEvent", "messages"]);
  const { store, signal, onEvent, messages } = options;
  checkMethods(action, "store", store, "load", "save", "list");
  if (messages !== undefined) checkFunction(action, "messages", messages);
  newRun(plan, { signal, onEvent });
  return resumeEach(plan, options);
}
