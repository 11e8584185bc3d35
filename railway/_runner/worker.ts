import { messageOf } from "../_core/text.ts";
import type { Plan } from "../_define/plan.ts";
import { checkFunction, checkNumber, integerFrom, type NumberRule } from "../_shared/check.ts";
import { checkOptions } from "../_shared/check_options.ts";
import { printable, quote } from "../_shared/show.ts";
import { startTimer } from "../_shared/wait.ts";
import { LOCK_WAIT } from "../_sql/lease.ts";
import type { Stored } from "../_sql/rows.ts";
import type { Runs } from "../_sql/runs.ts";
import { storeError } from "../_sql/store.ts";
import { toColumn } from "../_sql/text.ts";
import { type Nudgeable, workers } from "./nudges.ts";
import { type Shift, workOn } from "./shift.ts";
import { besideNoSuspect, isHeldUp } from "./suspects.ts";
import type { RunnerWorker, WorkOptions } from "./types.ts";

const INTERVAL: NumberRule = ["a number above 0", (n) => n > 0];
const TIMEOUT: NumberRule = ["a number, 0 or more", (n) => n >= 0];

/** How many records one claim reads. */
const MOST_CLAIMED = 500;

/** How many runs that are not for it a worker remembers, and for how many milliseconds. */
const MOST_DECLINED = 1000;
const DECLINED_FOR = 30_000;

/** Prints each message once a minute at most, since every run and poll of an outage repeats it. */
function logger(): (error: unknown) => void {
  const printed = new Set<string>();
  let since = performance.now();
  return (error) => {
    if (performance.now() - since > 60_000) {
      printed.clear();
      since = performance.now();
    }
    const message = messageOf(error);
    if (!printed.has(message)) console.error(printable(message));
    printed.add(message);
  };
}

/** Claims the runs that are due, and works on them until it is stopped. */
class Worker implements Nudgeable {
  readonly railway: string;
  readonly runs: Runs;
  readonly #shift: Shift;
  readonly #concurrency: number;
  readonly #pollInterval: number;
  readonly #phases: string[];
  readonly #stopping = new AbortController();
  readonly #impatient = new AbortController();
  readonly #overdue = new AbortController();
  readonly #turns = new Set<Promise<void>>();
  readonly #declined = new Map<string, number>();
  readonly #done: Promise<unknown>;
  /** Whether runs may be due that there was no room for. */
  #behind = false;
  #nudged = false;
  #wake: (() => void) | undefined;

  constructor(plan: Plan, runs: Runs, options: WorkOptions) {
    const action = `work on railway ${quote(plan.name)}`;
    checkOptions(action, options, [
      "concurrency",
      "pollInterval",
      "maxCrashes",
      "onEvent",
      "onError",
    ]);
    const { concurrency = 10, pollInterval = 250, maxCrashes = 3, onEvent, onError = logger() } =
      options;
    checkNumber(action, "concurrency", concurrency, integerFrom(1));
    checkNumber(action, "pollInterval", pollInterval, INTERVAL);
    if (maxCrashes !== Infinity) checkNumber(action, "maxCrashes", maxCrashes, integerFrom(1));
    if (onEvent !== undefined) checkFunction(action, "onEvent", onEvent);
    checkFunction(action, "onError", onError);

    this.railway = plan.name;
    this.runs = runs;
    this.#concurrency = concurrency;
    this.#pollInterval = pollInterval;
    this.#phases = plan.phases.map((phase) => toColumn(phase.name));
    this.#shift = {
      plan,
      runs,
      maxCrashes,
      onEvent,
      stopping: this.#stopping.signal,
      impatient: this.#impatient.signal,
      overdue: this.#overdue.signal,
      // Whatever the listener throws or rejects with is dropped: it must not end the worker.
      report: (error) => void new Promise((resolve) => resolve(onError(error))).catch(() => {}),
      decline: (id) => {
        if (this.#declined.size >= MOST_DECLINED) return DECLINED_FOR;
        this.#declined.set(id, performance.now() + DECLINED_FOR);
        return 0;
      },
    };
    workers.add(this);
    this.#done = this.#poll().then(() => Promise.all(this.#turns));
  }

  nudge(): void {
    this.#nudged = true;
    this.#wake?.();
  }

  async stop(options: { timeout?: number | undefined } = {}): Promise<void> {
    const action = `stop a worker of railway ${quote(this.railway)}`;
    checkOptions(action, options, ["timeout"]);
    const { timeout = Infinity } = options;
    checkNumber(action, "timeout", timeout, TIMEOUT);
    this.#stopping.abort();
    this.nudge();

    const timers = [
      startTimer(Math.min(timeout, this.runs.patience), () => this.#impatient.abort()),
    ];
    const givenUp = new Promise<void>((giveUp) => {
      timers.push(
        startTimer(timeout, () => {
          this.#overdue.abort(new Error(`The worker was stopped, after waiting ${timeout} ms`));
        }),
        // Time to hand the runs back. If the database does not answer, their leases will expire.
        startTimer(timeout + 2 * LOCK_WAIT, giveUp),
      );
    });
    await Promise.race([this.#done, givenUp]);
    for (const cancel of timers) cancel();
  }

  async #poll(): Promise<void> {
    while (!this.#stopping.signal.aborted && !this.runs.closed) {
      this.#nudged = false;
      const room = this.#concurrency - this.#turns.size;
      this.#behind = true;
      const dueIn = room > 0 && !isHeldUp() ? await besideNoSuspect(this.#claim(room)) : Infinity;
      if (this.#nudged) continue;
      let cancel: (() => void) | undefined;
      await new Promise<void>((wake) => {
        this.#wake = wake;
        cancel = startTimer(Math.min(dueIn, this.#pollInterval), wake);
      });
      cancel?.();
    }
    workers.delete(this);
  }

  /** Starts up to `count` runs, and gives the milliseconds until the next is due. */
  async #claim(count: number): Promise<number> {
    const { plan, runs } = this.#shift;
    const railway = toColumn(plan.name);
    const askedAt = performance.now();
    for (const [id, until] of this.#declined) if (until < askedAt) this.#declined.delete(id);
    const claim = {
      statement: "claim",
      railway,
      version: plan.version,
      migrates: Number(plan.migrate !== undefined),
      phases: this.#phases,
      ids: [...this.#declined.keys()],
      takesOver: Number(runs.mayTakeOver),
      holder: crypto.randomUUID(),
      dueIn: runs.lease,
      count: Math.min(count, MOST_CLAIMED),
    };
    try {
      const [rows = [], [next] = []] = await runs.write(
        [claim, { statement: "nextDue", railway }],
        LOCK_WAIT,
      );
      this.#behind = rows.length === count;
      // The statement gives the columns of a `Stored`.
      for (const row of rows as Stored[]) this.#begin(row, askedAt);
      return rows.length === MOST_CLAIMED ? 0 : Number(next?.["due_in"] ?? Infinity);
    } catch (cause) {
      this.#shift.report(storeError(`claim runs of railway ${quote(plan.name)}`, cause));
      return Infinity;
    }
  }

  #begin(row: Stored, askedAt: number): void {
    const turn = workOn(this.#shift, row, askedAt).then((dueAgain) => {
      this.#turns.delete(turn);
      if (dueAgain || this.#behind) this.nudge();
    });
    this.#turns.add(turn);
  }
}

/** Starts a worker. Throws if an option is wrong. */
export function startWorker(plan: Plan, runs: Runs, options: WorkOptions): RunnerWorker {
  const worker = new Worker(plan, runs, options);
  return { stop: (options) => worker.stop(options) };
}
