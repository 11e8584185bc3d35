import { hasEnded, openCheckpoint } from "../_checkpoint/open.ts";
import { checkObject } from "../_core/check.ts";
import { indexOfPhase, listNames, type Plan } from "../_define/plan.ts";
import { quote } from "../_shared/show.ts";
import type { Run } from "./run.ts";
import type { CallOptions } from "./start.ts";
import { abandon } from "./steps.ts";
import { offered } from "./wait.ts";

/** The position that a checkpoint goes forward from, or -1 if it does not or that cannot be told. */
export function positionIn(plan: Plan, checkpoint: unknown): number {
  try {
    const { version, status, phase, progress } = openCheckpoint(plan, checkpoint);
    const goesForward = version === plan.version && !hasEnded(status) && !progress.undoing;
    return goesForward ? indexOfPhase(plan, phase) : -1;
  } catch {
    // The run itself reports the damage.
    return -1;
  }
}

/**
 * Throws unless each of `messages` is for a wait, and each wait from position `from` on has one.
 * With `from` at -1, no wait needs one.
 */
export function checkMessages(run: Run, messages: CallOptions["messages"], from: number): void {
  const { plan, end } = run;
  const action = `run railway ${quote(plan.name)}`;
  const isWait = ({ kind }: Plan["phases"][number]) => kind === "waitFor";
  if (messages !== undefined) checkObject(action, "messages", messages);
  for (const [name, message] of Object.entries(messages ?? {})) {
    // A promise may reject long before the run gets to its wait.
    abandon(message);
    const waits = plan.phases.filter(isWait);
    if (waits.some((wait) => wait.name === name)) continue;
    const problem = `no waitFor is named ${quote(name)} (names: ${listNames(waits)})`;
    throw new TypeError(`Cannot ${action}: ${problem}`);
  }
  const deaf = from === -1 ? undefined : plan.phases.slice(from, end).filter(isWait)
    .find(({ name }) => offered(messages, name) === undefined);
  if (!deaf) return;
  throw new TypeError(
    `Cannot ${action}: no message can reach ${quote(deaf.name)}; ` +
      "give it one in the option messages, or use a SQL store",
  );
}
