import { messageOf } from "../_core/text.ts";
import { INTERRUPTED, LEASE, type LeasedCall } from "../_durable/keeper.ts";
import { stateIn } from "../_durable/turn.ts";
import { checkNumber, misuse, type NumberRule, outOfRange } from "../_shared/check.ts";
import { checkOptions } from "../_shared/check_options.ts";
import { quote } from "../_shared/show.ts";
import { RailwayError } from "../error.ts";
import type { CheckpointStore } from "../store.ts";
import { type Database, Refusal, type Step } from "./database.ts";
import { callWithLease } from "./leased_call.ts";
import { columnsOf } from "./row_keeper.ts";
import type { State, Summary } from "./rows.ts";
import { RUNS, Runs } from "./runs.ts";
import { TABLE_NAME, type Tables, tablesOf } from "./schema.ts";
import { ENDED, STATUSES } from "./statements.ts";
import { fromColumn, idOf, keyOf, toColumn } from "./text.ts";

/** The options of `sqliteStore` and `postgresStore`. */
export interface SqlStoreOptions {
  /**
   * The table of runs, `"trackside_runs"` by default. The store's other tables begin with it. Up to
   * 48 ASCII letters, digits and underscores.
   */
  table?: string | undefined;
  /** For how many milliseconds a process that has died keeps its runs; 30,000 by default. */
  lease?: number | undefined;
}

/** A store in a SQL database. It gives an id to one process at a time, and a runner can use it. */
export interface SqlStore extends CheckpointStore {
  /** Ends the use of the store, and closes only what it opened itself. Stop its workers first. */
  close(): Promise<void>;
}

const DURATION: NumberRule = ["a number from 1 to 2 ** 53", (n) => n >= 1 && n <= 2 ** 53];

/** An error of the database, with what was being done. */
export function storeError(action: string, cause: unknown): RailwayError {
  return new RailwayError("store", `Cannot ${action}: ${messageOf(cause)}`, { cause });
}

/** Follows `work`, and words its failure as a {@linkcode storeError}. */
export async function attempt<T>(action: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    throw storeError(action, cause);
  }
}

/** Throws unless `id` is a string. Gives the words for doing `verb` to that run. */
export function actionOn(verb: string, id: unknown): string {
  if (typeof id !== "string") throw misuse(`${verb} a run`, "id", "a string", id);
  return `${verb} run ${quote(id)}`;
}

async function ids(runs: Runs, steps: Step[]): Promise<string[]> {
  const found: string[] = [];
  for (const step of steps) {
    for await (const page of runs.pages<State>(step)) for (const row of page) found.push(idOf(row));
  }
  return found;
}

/** Text that is no record stays its railway's, so that a worker reports it. */
async function stateOfDamage(
  runs: Runs,
  id: string,
): Promise<NonNullable<ReturnType<typeof stateIn>>> {
  const [old] = await runs.rows<Summary>({ statement: "get", id });
  const railway = old ? fromColumn(old.railway) : "";
  return {
    railway,
    version: old?.version ?? 0,
    status: "queued",
    phase: undefined,
    undoing: false,
  };
}

/** Stores a text that no holder of a lease wrote. If it is of an unfinished run, that is due. */
async function replace(runs: Runs, id: string, text: string): Promise<void> {
  const key = await keyOf(id);
  const state = stateIn(text) ?? await stateOfDamage(runs, key.id);
  const status = state.status === "running" ? "queued" : state.status;
  const columns = columnsOf(state, { ...state, status, halted: false });
  const [saved] = await runs.write([
    // Marked as halted, so that `resumeAll` looks at it.
    { ...columns, ...key, statement: "replace", halted: 1, record: toColumn(text) },
    { statement: "dropItems", id: key.id },
  ]);
  if (!saved?.length) throw new Refusal("it is running, and only its holder may save it");
}

async function remove(runs: Runs, given: string): Promise<void> {
  const { id } = await keyOf(given);
  await runs.write([
    { statement: "drop", id },
    { statement: "dropOrphanItems", ids: [id] },
    { statement: "dropOrphanMessages", ids: [id] },
  ]);
  runs.watch.poke(id);
}

/** A store on the database that `open` gives. Throws if an option is wrong. */
export function sqlStore(
  action: string,
  options: SqlStoreOptions,
  open: (tables: Tables) => Database,
): SqlStore {
  checkOptions(action, options, ["table", "lease"]);
  const { table = "trackside_runs", lease = 30_000 } = options;
  const wanted = "up to 48 letters, digits and underscores, with no digit first";
  if (typeof table !== "string") throw misuse(action, "table", wanted, table);
  if (!TABLE_NAME.test(table)) throw outOfRange(action, "table", wanted, table);
  checkNumber(action, "lease", lease, DURATION);
  const runs = new Runs(open(tablesOf(table)), Math.ceil(lease));

  const store: SqlStore = {
    async load(id) {
      return await attempt(actionOn("load", id), async () => runs.load((await keyOf(id)).id));
    },
    async save(id, text) {
      const action = actionOn("save", id);
      if (typeof text !== "string") throw misuse(action, "text", "a string", text);
      await attempt(action, () => replace(runs, id, text));
    },
    async delete(id) {
      await attempt(actionOn("delete", id), () => remove(runs, id));
    },
    list: () => attempt("list runs", () => ids(runs, [{ statement: "listIds" }])),
    close: () => runs.close(),
  };
  return Object.assign(store, {
    [RUNS]: runs,
    [LEASE]: (call: LeasedCall) => callWithLease(runs, call),
    [INTERRUPTED]: (name: string) =>
      ids(
        runs,
        STATUSES.filter((status) => !ENDED.includes(status))
          .map((status) => ({ statement: "listInterrupted", railway: toColumn(name), status })),
      ),
  });
}
