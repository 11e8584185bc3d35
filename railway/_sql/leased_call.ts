import type { Keeper, LeasedCall } from "../_durable/keeper.ts";
import type { Ending } from "../_outcome/ending.ts";
import { unlessAborted } from "../_shared/wait.ts";
import { Refusal } from "./database.ts";
import { RowKeeper } from "./row_keeper.ts";
import type { State, Stored } from "./rows.ts";
import type { Runs } from "./runs.ts";
import { ENDED } from "./statements.ts";
import { fromColumn, type Key, keyOf, toColumn } from "./text.ts";

/** Whether a caller may take the run. One that a worker has parked stays the workers'. */
function isFree(runs: Runs, { leased, due_in, status }: State): boolean {
  if (leased) return due_in !== null && due_in <= 0 && runs.mayTakeOver;
  return status === "queued" || status === "failed";
}

/** Shows the engine a record that it has only to read: an ended run's, or another railway's. */
function readOnly(row: Stored): Keeper {
  return {
    load: () => Promise.resolve(fromColumn(row.record)),
    save: () => Promise.reject(new Refusal("its row does not agree with its record")),
  };
}

/** Works on the run, which stood as `before`. Gives `undefined` if another process got it first. */
async function work(
  runs: Runs,
  key: Key,
  call: LeasedCall,
  { before, waited }: { before: Stored | undefined; waited: boolean },
): Promise<Ending | undefined> {
  const { railway, version, signal } = call;
  const askedAt = performance.now();
  let row: Stored | undefined;
  if (before) {
    const { id, status, railway } = before;
    const holder = crypto.randomUUID();
    const take = { statement: "take", id, railway, status, holder, dueIn: runs.lease };
    // The statement gives the columns of a `Stored`.
    row = (await runs.write([take]))[0]?.[0] as Stored | undefined;
    if (!row) return undefined;
  }
  // A worker would have taken it, or may have had it while this call waited.
  const borrowed = before !== undefined && before.due_in !== null && (!before.leased || waited);
  const keeping = { railway, version, signal, askedAt, borrowed, patience: runs.patience };
  const keeper = new RowKeeper(runs, key, row, keeping);
  try {
    const turn = await call.take(keeper, keeper.lease.lost);
    if (keeper.forestalled) return undefined;
    if (keeper.refused) await keeper.release("failed", undefined, true);
    // After an outage the lease is left to expire. Otherwise, if it is still held, nothing was run.
    else if (turn.type !== "unsaved") await keeper.putBack(before);
    return turn.outcome;
  } finally {
    keeper.lease.end();
  }
}

/** Runs a call under its id's lease, or gives the outcome of whoever has that. */
export async function callWithLease(runs: Runs, call: LeasedCall): Promise<Ending> {
  const key = await keyOf(call.id);
  // A call that was aborted from the start still finds its record, so that it has a checkpoint.
  const signal = call.signal?.aborted ? undefined : call.signal;
  for (let waited = false;; waited = true) {
    const finding = runs.find(key.id);
    // Once it is waiting, an outage is one more thing to wait for.
    const row = await unlessAborted(waited ? runs.unlessOutage(finding) : finding, signal);
    if (row && (row.railway !== toColumn(call.railway) || ENDED.includes(row.status))) {
      return (await call.take(readOnly(row), new AbortController().signal)).outcome;
    }
    if (
      row?.status === "failed" && waited && !row.leased && !row.halted && call.purpose === "run"
    ) {
      const outcome = await call.outcomeIn(fromColumn(row.record));
      if (outcome) return outcome;
    }
    if (row === undefined || row && isFree(runs, row)) {
      const outcome = await work(runs, key, call, { before: row, waited });
      if (outcome) return outcome;
    }
    const isOver = (state: State) => isFree(runs, state) || ENDED.includes(state.status);
    await runs.watch.until(key.id, isOver, call.signal);
  }
}
