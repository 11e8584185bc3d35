import { openCheckpoint } from "../_checkpoint/open.ts";
import { either } from "../_engine/journey.ts";
import { Run } from "../_engine/run.ts";
import { locating } from "../_engine/start.ts";
import type { Ending } from "../_outcome/ending.ts";
import { unlessAborted } from "../_shared/wait.ts";
import { kindOf } from "../error.ts";
import type { CheckpointStore } from "../store.ts";
import { type Claim, claim, claimOn } from "./claims.ts";
import { type Keeper, LEASE, type LeasingStore, type Turn } from "./keeper.ts";
import { PooledMessages } from "./pooled_messages.ts";
import { outcomeIn } from "./turn.ts";
import { failToLoad, type TurnRequest, work } from "./work.ts";

/** Whether a store keeps processes apart, and holds messages. */
export function hasLeases(store: unknown): store is LeasingStore {
  return LEASE in Object(store);
}

function toTheEnd(turn: Turn): Turn & { outcome: Ending } {
  if ("outcome" in turn) return turn;
  throw new TypeError(`its keeper left it ${turn.type}, though the call waits for it`);
}

function runPlainly(run: Run, store: CheckpointStore, request: TurnRequest): Promise<Ending> {
  const { id } = run;
  const keeper: Keeper = { load: () => store.load(id), save: (text) => store.save(id, text) };
  return work(run, keeper, request).then((turn) => toTheEnd(turn).outcome);
}

async function runLeased(call: Run, store: LeasingStore, request: TurnRequest): Promise<Ending> {
  const { id, plan, onEvent } = call;
  try {
    return await store[LEASE]({
      id,
      railway: plan.name,
      version: plan.version,
      signal: call.signal,
      purpose: request.givingUp ? "undo" : "run",
      outcomeIn: (text) => outcomeIn(plan, text),
      take(keeper, lost) {
        const { signal, release } = either(call.signal, lost);
        const run = new Run(plan, { id, signal, onEvent });
        run.end = call.end;
        return work(run, keeper, request).then(toTheEnd).finally(release);
      },
    });
  } catch (cause) {
    return failToLoad(call, id, cause).outcome;
  }
}

/** Whether the run that went first did just what `run` was asked to, so that its outcome serves. */
function answers({ run: first }: Claim, outcome: Ending, run: Run, request: TurnRequest): boolean {
  // A run that had no message for its wait fails as aborted, and this call may have that message.
  const mayMend = request.messages && !outcome.ok && kindOf(outcome.error) === "aborted";
  if (request.givingUp || mayMend) return false;
  return first.plan.name === run.plan.name && first.plan.version === run.plan.version &&
    first.end === run.end && (outcome.ok || (!!outcome.checkpoint && !first.signal?.aborted));
}

/** Runs with a store, after any other run of the same id in this process. Never rejects. */
export async function runStored(
  run: Run,
  store: CheckpointStore,
  request: TurnRequest,
): Promise<Ending> {
  const { id } = run;
  for (let first = claimOn(store, id); first; first = claimOn(store, id)) {
    try {
      if (first.run.plan.name !== run.plan.name) {
        // Refused before waiting: `first` may be an outer railway that is waiting for this one.
        const text = await locating(run, store.load(id)) ?? undefined;
        if (text !== undefined) openCheckpoint(run.plan, text);
      } else if (first.run.plan.version === run.plan.version && !run.signal?.aborted) {
        first.pool?.add(request.messages);
      }
      const outcome = await unlessAborted(first.ended, run.signal);
      if (answers(first, outcome, run, request)) return outcome;
    } catch (cause) {
      return failToLoad(run, id, cause).outcome;
    }
  }
  const leases = hasLeases(store);
  const pool = run.plan.format === 2
    ? new PooledMessages(run.plan, request.messages, leases)
    : undefined;
  const pooled = pool ? { ...request, messages: pool.messages } : request;
  return await claim(
    store,
    { run, pool },
    () => leases ? runLeased(run, store, pooled) : runPlainly(run, store, pooled),
  );
}
