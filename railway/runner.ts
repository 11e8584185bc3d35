/**
 * Starts, works on, signals and lists one railway's runs in a SQL store, from any number of
 * processes. A run whose process dies is taken up by another.
 *
 * @module
 */
import type { MessagesOf, RunArguments } from "./_define/infer.ts";
import { planOf } from "./_durable/turn.ts";
import { cancel, prune, retry, send, start } from "./_runner/commands.ts";
import { get, list, outcome } from "./_runner/queries.ts";
import type {
  ListOptions,
  RunInfo,
  RunnerWorker,
  RunStatus,
  WorkOptions,
} from "./_runner/types.ts";
import { startWorker } from "./_runner/worker.ts";
import { misuse } from "./_shared/check.ts";
import { checkOptions } from "./_shared/check_options.ts";
import { RUNS, type Runs } from "./_sql/runs.ts";
import type { SqlStore } from "./_sql/store.ts";
import type { RailwayError } from "./error.ts";
import type { Outcome } from "./outcome.ts";
import type { Railway } from "./railway.ts";

export type { ListOptions, RunInfo, RunnerWorker, RunStatus, WorkOptions };

/**
 * One railway's runs in a store. A method that needs the database and cannot reach it rejects with
 * a `RailwayError` of kind `"store"`. `send`, `outcome`, `cancel` and `retry` reject with a
 * `RangeError` if the railway has no run with that id.
 *
 * @typeParam Messages What each `waitFor` takes, by its name.
 */
export interface Runner<In, Out, S = unknown, E = unknown, Messages = Record<never, never>> {
  /**
   * Checks the input, stores the run for a worker, and gives its id. An id that exists is left as it
   * is, so it is safe to call again. Invalid input rejects with a `RailwayError`.
   */
  start(...args: RunArguments<In, { id?: string | undefined }>): Promise<string>;

  /**
   * Starts a worker in this process. It runs what is due: new runs, woken ones, and those that a
   * dead process left. It leaves alone the runs of a newer version or at an unknown phase.
   *
   * @throws {TypeError} If an option is unknown or of the wrong type.
   * @throws {RangeError} If a number is out of range.
   */
  work(options?: WorkOptions): RunnerWorker;

  /**
   * Stores a message for the `waitFor` of that name, also before the run gets there. Gives `true` if
   * it was the first of its name, and `false` if not, or if the run is cancelled, undoing or ended.
   * A name that is unknown, or a message that the schema refuses, rejects with a `RailwayError`.
   */
  send<Name extends keyof Messages & string>(
    id: string,
    name: Name,
    message: Messages[Name],
  ): Promise<boolean>;

  /**
   * Waits until the run has ended or failed, in whichever process, and gives its outcome. It waits
   * through an outage. If `signal` aborts, it rejects with the reason, and the run goes on.
   */
  outcome(
    id: string,
    options?: { signal?: AbortSignal | undefined },
  ): Promise<Outcome<Out, S, E | RailwayError>>;

  /** Shows a run, or gives `undefined` if the railway has none with that id. */
  get(id: string): Promise<RunInfo | undefined>;

  /** Shows a page of runs, in the order of their ids. Ids that `start` made sort by age. */
  list(options?: ListOptions): Promise<RunInfo[]>;

  /**
   * Saves the wish to cancel a run. A worker then undoes what has finished, also for a failed run.
   * Gives `false` for a run that has ended or is undoing.
   */
  cancel(id: string): Promise<boolean>;

  /**
   * Makes a run due again that failed, or that `until` or its caller's signal halted. Its retry
   * budgets are fresh. Gives `false` for any other run.
   */
  retry(id: string): Promise<boolean>;

  /**
   * Deletes the completed, stopped, undone and cancelled runs that ended at least `olderThan`
   * milliseconds ago, and gives their number. Their ids can then start new runs.
   */
  prune(options: { olderThan: number }): Promise<number>;
}

/**
 * Manages the runs of `railway` in a store from `sqliteStore` or `postgresStore`. Several railways
 * can share a store, if their ids differ.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { railway } from "@trackside/railway";
 * import { runner } from "@trackside/railway/runner";
 * import { sqliteStore } from "@trackside/railway/sqlite-store";
 *
 * const expense = railway<{ amount: number }>("expense")
 *   .waitFor("approver")
 *   .phase("pay", ({ amount, approver }) => `${amount} approved by ${approver}`);
 *
 * const store = sqliteStore(":memory:");
 * const expenses = runner(expense, { store });
 * const worker = expenses.work();
 *
 * const id = await expenses.start({ amount: 40 });
 * await expenses.send(id, "approver", "Ada");
 * const outcome = await expenses.outcome(id);
 *
 * assertEquals(outcome.ok && outcome.value, "40 approved by Ada");
 * await worker.stop();
 * await store.close();
 * ```
 *
 * @throws {TypeError} If `railway` is no railway, `store` is no SQL store, or an option is unknown.
 */
export function runner<In, Out, S, E, Phases extends [string, unknown, unknown]>(
  railway: Railway<In, Out, S, E, Phases>,
  options: { store: SqlStore },
): Runner<In, Out, S, E, MessagesOf<Phases>> {
  const action = "make a runner";
  const plan = planOf(action, railway);
  checkOptions(action, options, ["store"]);
  const runs: Runs | undefined = Object(options.store)[RUNS];
  if (!runs) throw misuse(action, "store", "from sqliteStore or postgresStore", options.store);
  return {
    start: (...[input, options = {}]) => start(plan, runs, input, options),
    work: (options = {}) => startWorker(plan, runs, options),
    send: (id, name, message) => send(plan, runs, id, [name, message]),
    // The engine knows no types. The railway's own say what its records hold.
    outcome: (id, options = {}) => outcome(plan, runs, id, options) as Promise<never>,
    get: (id) => get(plan, runs, id),
    list: (options = {}) => list(plan, runs, options),
    cancel: (id) => cancel(plan, runs, id),
    retry: (id) => retry(plan, runs, id),
    prune: (options) => prune(plan, runs, options),
  };
}
