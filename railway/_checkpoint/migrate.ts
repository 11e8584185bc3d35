import { isRecord } from "../_core/kind.ts";
import { messageOf } from "../_core/text.ts";
import { phaseNamed, type Plan } from "../_define/plan.ts";
import { show } from "../_shared/show.ts";
import type { FinishedPhase } from "../options.ts";
import { refusal, type Saved } from "./open.ts";
import type { Finished, Progress } from "./progress.ts";

/** An entry as `migrate` sees it. A fan-out's output has a hole for each item that is not there. */
function shown({ phase, input, output, items }: Finished): FinishedPhase {
  if (!items) return { phase, input, output };
  const outputs: unknown[] = [];
  for (const [index, item] of items) outputs[index] = item;
  return { phase, input, output: outputs };
}

/** Undoes {@linkcode shown}, or throws what is wrong with the entry. */
function taken(plan: Plan, entry: unknown): Finished {
  if (!isRecord(entry) || typeof entry["phase"] !== "string" || !("output" in entry)) {
    throw new TypeError(`${show(entry)} in finished, not { phase, input, output }`);
  }
  const { phase, input, output } = entry;
  if (phaseNamed(plan, phase)?.kind !== "each") return { phase, input, output };
  if (!Array.isArray(output)) {
    throw new TypeError(`${show(output)} as the output of fan-out ${show(phase)}, not an array`);
  }
  const items = new Map<number, unknown>();
  output.forEach((item, index) => items.set(index, item));
  return { phase, input, items };
}

function withFinished(plan: Plan, progress: Progress, phase: string, given: unknown): Progress {
  if (!Array.isArray(given)) throw new TypeError(`${show(given)} as finished, not an array`);
  const finished = Array.from(given, (entry) => taken(plan, entry));
  // This is the one way to give a run an output that it could not store.
  const own = finished.find((entry) => entry.phase === phase);
  const undoing = progress.undoing && {
    ...progress.undoing,
    unstored: progress.undoing.unstored.filter((item) =>
      item === null ? !own : !own?.items?.has(item)
    ),
  };
  return { ...progress, finished, undoing };
}

/** Brings an unfinished run to the railway's version. Rejects with a `"bad-checkpoint"` error. */
export async function migrate(plan: Plan, saved: Saved & { phase: string }): Promise<Saved> {
  const { version, phase, value, progress } = saved;
  const versions = `the checkpoint has version ${version}, the railway has version ${plan.version}`;
  if (!plan.migrate) throw refusal(plan, `${versions}, and there is no migrate option`);

  const old = { version, phase, value, finished: progress.finished.map(shown) };
  // A railway of format 1 may keep the whole argument, as its three fields. So there the list, which
  // is empty, is hidden and lasts only for the call.
  const isLent = plan.format === 1 && saved.format === 1;
  if (isLent) Object.defineProperty(old, "finished", { enumerable: false });
  let given: unknown;
  try {
    given = await plan.migrate(old);
  } catch (cause) {
    throw refusal(plan, `${versions}, and migrate threw: ${messageOf(cause)}`, { cause });
  }
  if (isLent) Reflect.deleteProperty(old, "finished");
  if (!isRecord(given) || typeof given["phase"] !== "string" || !("value" in given)) {
    throw refusal(plan, `${versions}, and migrate gave ${show(given)}, not { phase, value }`);
  }
  try {
    return {
      ...saved,
      phase: given["phase"],
      value: given["value"],
      progress: given["finished"] === undefined
        ? progress
        : withFinished(plan, progress, given["phase"], given["finished"]),
    };
  } catch (problem) {
    throw refusal(plan, `${versions}, and migrate gave ${messageOf(problem)}`);
  }
}
