// The runner's methods that only read.
import { readCheckpoint } from "../_checkpoint/read.ts";
import type { Plan } from "../_define/plan.ts";
import { outcomeIn, reportIn } from "../_durable/turn.ts";
import { Run } from "../_engine/run.ts";
import type { Ending } from "../_outcome/ending.ts";
import { checkNumber, integerFrom, misuse, outOfRange } from "../_shared/check.ts";
import { checkOptions } from "../_shared/check_options.ts";
import { quote } from "../_shared/show.ts";
import { unlessAborted } from "../_shared/wait.ts";
import type { State, Stored, Summary } from "../_sql/rows.ts";
import type { Runs } from "../_sql/runs.ts";
import { ENDED, STATUSES } from "../_sql/statements.ts";
import { actionOn, attempt } from "../_sql/store.ts";
import { fromColumn, idOf, keyOf, toColumn } from "../_sql/text.ts";
import { RailwayError } from "../error.ts";
import { checkKnown } from "./commands.ts";
import type { ListOptions, RunInfo } from "./types.ts";

function infoOf(plan: Plan, row: Summary): RunInfo {
  const report = row.record === null ? undefined : reportIn(plan, fromColumn(row.record));
  return {
    id: idOf(row),
    railway: plan.name,
    version: row.version,
    status: row.status,
    phase: row.phase === null ? undefined : fromColumn(row.phase),
    createdAt: new Date(row.created_at),
    updatedAt: new Date(row.updated_at),
    ...row.wake_at !== null && { wakeAt: new Date(row.wake_at) },
    ...report !== undefined && { report },
  };
}

export async function get(plan: Plan, runs: Runs, given: string): Promise<RunInfo | undefined> {
  const action = actionOn("get", given);
  const { id } = await keyOf(given);
  const [row] = await attempt(action, () => runs.rows<Summary>({ statement: "get", id }));
  return row?.railway === toColumn(plan.name) ? infoOf(plan, row) : undefined;
}

export async function list(plan: Plan, runs: Runs, options: ListOptions): Promise<RunInfo[]> {
  const action = `list runs of railway ${quote(plan.name)}`;
  checkOptions(action, options, ["status", "limit", "after"]);
  const { status, limit = 100, after } = options;
  if (status !== undefined && !STATUSES.includes(status)) {
    const refuse = typeof status === "string" ? outOfRange : misuse;
    throw refuse(action, "status", `one of ${STATUSES.map(quote).join(", ")}`, status);
  }
  checkNumber(action, "limit", limit, integerFrom(1));
  if (after !== undefined && typeof after !== "string") {
    throw misuse(action, "after", "the id of a run", after);
  }
  const step = {
    statement: status === undefined ? "listAll" : "list",
    railway: toColumn(plan.name),
    status,
    after: after === undefined ? "" : (await keyOf(after)).id,
    count: Math.min(limit, Number.MAX_SAFE_INTEGER),
  };
  const rows = await attempt(action, () => runs.rows<Summary>(step));
  return rows.map((row) => infoOf(plan, row));
}

export async function outcome(
  plan: Plan,
  runs: Runs,
  given: string,
  options: { signal?: AbortSignal | undefined },
): Promise<Ending> {
  const action = actionOn("wait for", given);
  checkOptions(action, options, ["signal"]);
  const { signal } = options;
  if (signal !== undefined && typeof signal?.addEventListener !== "function") {
    throw misuse(action, "signal", "an AbortSignal", signal);
  }
  const { id } = await keyOf(given);
  const isOver = ({ railway, leased, status }: State) =>
    railway !== toColumn(plan.name) || !leased && (status === "failed" || ENDED.includes(status));

  async function finalRow(): Promise<Stored | undefined> {
    for (;;) {
      const seen = await runs.watch.until(id, isOver, signal);
      if (!seen || "record" in seen) return seen;
      const row = await unlessAborted(runs.unlessOutage(runs.find(id)), signal);
      if (row === undefined || row && isOver(row)) return row;
    }
  }
  const row = await attempt(action, finalRow).catch((error) => {
    throw signal?.aborted ? signal.reason : error;
  });
  checkKnown(action, plan, row);
  const text = fromColumn(row.record);
  return await outcomeIn(plan, text) ?? await unrecordedFailure(plan, given, text);
}

/** The outcome of a run whose row has failed while its record was left as it is. */
async function unrecordedFailure(plan: Plan, id: string, text: string): Promise<Ending> {
  const run = new Run(plan, { id });
  const unknown = `Cannot go on with run ${
    quote(id)
  }: it failed, and the store could not record why`;
  run.fail(
    await readCheckpoint(plan, text).then(
      () => new RailwayError("store", unknown),
      (refusal) => refusal,
    ),
  );
  return run.outcome();
}
