// The runner's methods that change runs.
import type { Plan } from "../_define/plan.ts";
import { encodeMessage, firstRecord } from "../_durable/turn.ts";
import { checkNumber, type NumberRule } from "../_shared/check.ts";
import { checkOptions } from "../_shared/check_options.ts";
import { quote } from "../_shared/show.ts";
import type { Step } from "../_sql/database.ts";
import { columnsOf } from "../_sql/row_keeper.ts";
import type { State } from "../_sql/rows.ts";
import type { Runs } from "../_sql/runs.ts";
import { ENDED } from "../_sql/statements.ts";
import { actionOn, attempt } from "../_sql/store.ts";
import { fromColumn, keyOf, toColumn } from "../_sql/text.ts";
import { nudging } from "./nudges.ts";
import { newRunId } from "./run_id.ts";

const AGE: NumberRule = ["a number of milliseconds, 0 or more", (n) => n >= 0];

/** Throws unless the row is there, and is of this railway. */
export function checkKnown<T extends { railway: string }>(
  action: string,
  plan: Plan,
  row: T | undefined,
): asserts row is T {
  if (row?.railway === toColumn(plan.name)) return;
  const problem = row
    ? `the id belongs to railway ${quote(fromColumn(row.railway))}`
    : `railway ${quote(plan.name)} has no run with that id`;
  throw new RangeError(`Cannot ${action}: ${problem}`);
}

/** Performs steps on a run, and tells whether the step at `deciding` found anything to do. */
async function command(
  { plan, runs, action, id }: { plan: Plan; runs: Runs; action: string; id: string },
  steps: readonly Step[],
  deciding = 0,
): Promise<boolean> {
  const railway = toColumn(plan.name);
  const operation = steps.map((step) => ({ ...step, id, railway }));
  const rows = await attempt(action, () => nudging(plan.name, runs, runs.write(operation)));
  if (rows[deciding]?.length) return true;
  const [row] = await attempt(action, () => runs.rows<State>({ statement: "look", ids: [id] }));
  checkKnown(action, plan, row);
  return false;
}

/** Like `command`, and a caller in this process that holds the run hears of it at once. */
async function tell(...args: Parameters<typeof command>): Promise<boolean> {
  const done = await command(...args);
  args[0].runs.watch.poke(args[0].id);
  return done;
}

export async function start(
  plan: Plan,
  runs: Runs,
  input: unknown,
  options: { id?: string | undefined },
): Promise<string> {
  checkOptions("start a run", options, ["id"]);
  const { id = newRunId() } = options;
  const action = actionOn("start", id);
  const { text, state } = await firstRecord(plan, id, input);
  const key = await keyOf(id);
  const columns = columnsOf({ railway: plan.name, version: plan.version }, state);
  const insert = { ...columns, ...key, statement: "insert", record: text };
  await command({ plan, runs, action, id: key.id }, [insert]);
  return id;
}

export async function send(
  plan: Plan,
  runs: Runs,
  given: string,
  [name, message]: [string, unknown],
): Promise<boolean> {
  const action = actionOn("send a message to", given);
  const record = toColumn(await encodeMessage(plan, name, message));
  const { id } = await keyOf(given);
  return await tell({ plan, runs, action, id }, [
    { statement: "lockOpen" },
    { statement: "addMessage", name: toColumn(name), record },
    { statement: "countMessage" },
    { statement: "wake", phase: toColumn(name) },
  ], 1);
}

export async function cancel(plan: Plan, runs: Runs, given: string): Promise<boolean> {
  const action = actionOn("cancel", given);
  const { id } = await keyOf(given);
  return await tell({ plan, runs, action, id }, [{ statement: "cancel" }, {
    statement: "enqueue",
  }]);
}

export async function retry(plan: Plan, runs: Runs, given: string): Promise<boolean> {
  const action = actionOn("retry", given);
  const { id } = await keyOf(given);
  return await tell({ plan, runs, action, id }, [{ statement: "halted" }, {
    statement: "enqueue",
  }]);
}

export async function prune(
  plan: Plan,
  runs: Runs,
  options: { olderThan: number },
): Promise<number> {
  const action = `prune runs of railway ${quote(plan.name)}`;
  checkOptions(action, options, ["olderThan"]);
  checkNumber(action, "olderThan", options.olderThan, AGE);
  const age = Math.min(Math.ceil(options.olderThan), Number.MAX_SAFE_INTEGER);
  const railway = toColumn(plan.name);
  return await attempt(action, async () => {
    let count = 0;
    for (const status of ENDED) {
      // A page a transaction, so that no worker waits long.
      for await (const page of runs.pages<State>({ statement: "listOld", railway, status, age })) {
        const ids = page.map((row) => row.id);
        const [dropped = []] = await runs.write([
          { statement: "dropOld", ids, status, age },
          { statement: "dropOrphanItems", ids },
          { statement: "dropOrphanMessages", ids },
        ]);
        count += dropped.length;
      }
    }
    return count;
  });
}
