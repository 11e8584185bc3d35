import { quote } from "../_shared/show.ts";
import { sleep, startTimer } from "../_shared/wait.ts";
import { RailwayError } from "../error.ts";
import type { Operation, Row, Step } from "./database.ts";
import type { State } from "./rows.ts";
import type { Runs } from "./runs.ts";
import { idOf, type Key } from "./text.ts";

/** How long a holder waits for a lock before it counts as an outage, and between its tries. */
export const LOCK_WAIT = 1000;
const LONGEST_BACKOFF = 500;

/** How a holder bears an outage. */
export interface Endurance {
  /** For how many milliseconds a write is tried again. */
  readonly patience: number;
  /** Ends those tries. */
  readonly signal: AbortSignal | undefined;
  /** Hears of each one that fails. */
  readonly onError?: (error: unknown) => void;
}

/** One process's hold on one run: it is renewed while it lasts, and fences every write. */
export class Lease {
  readonly holder: string;
  readonly #runs: Runs;
  readonly #key: Key;
  readonly #endurance: Endurance;
  readonly #lost = new AbortController();
  /** When the lease was last extended, or would have been but for an outage. */
  #awakeAt = performance.now();
  #renewing = false;
  /** From when the last write is sent, the run may rightly be another's already. */
  #leaving = false;
  #stop: (() => void) | undefined;

  constructor(runs: Runs, key: Key, holder: string, endurance: Endurance) {
    this.holder = holder;
    this.#runs = runs;
    this.#key = key;
    this.#endurance = endurance;
  }

  /** Aborts when the run may be another's. */
  get lost(): AbortSignal {
    return this.#lost.signal;
  }

  /** Whether it has begun, and has been neither given up nor lost. */
  get held(): boolean {
    return this.#stop !== undefined;
  }

  /** Starts to renew a lease that the database has granted. `hear` learns what others do. */
  begin(hear: (state: State) => void): void {
    const unwatch = this.#runs.watch.listen(this.#key.id, {
      hear: (state) => {
        if (!this.owns(state)) return this.#loseUnlessLeaving();
        // After an outage the next beat could come too late to keep others from taking over.
        if ((state.due_in ?? 0) < this.#runs.lease / 2) void this.#renew();
        hear(state);
      },
      fail: () => void this.#renew(),
      isHolder: true,
    });
    const beat = () => {
      cancel = startTimer(this.#runs.lease / 4, beat);
      void this.#renew();
    };
    let cancel = startTimer(this.#runs.lease / 4, beat);
    this.#awakeAt = performance.now();
    this.#stop = () => (cancel(), unwatch());
  }

  /** Stops renewing. */
  end(): void {
    this.#stop?.();
    this.#stop = undefined;
  }

  /** Whether the run is still this holder's. */
  owns(state: State | undefined): state is State {
    return state?.holder === this.holder && state.leased === 1;
  }

  /** Ends the lease as lost, and gives the error that says so. */
  lose(why = "another process has taken the run, or it was deleted"): unknown {
    const id = idOf({ id: this.#key.id, long_id: this.#key.longId ?? null });
    this.end();
    this.#lost.abort(
      new RailwayError("store", `Cannot keep the lease of run ${quote(id)}: ${why}`),
    );
    return this.lost.reason;
  }

  #loseUnlessLeaving(): void {
    if (this.held && !this.#leaving) this.lose();
  }

  /** Loses the lease if the process has slept through it. */
  noticePause(): void {
    if (!this.held || performance.now() - this.#awakeAt <= this.#runs.lease) return;
    this.lose("the process was paused or blocked until it had expired");
  }

  /** Throws if the lease is lost. */
  #check(): void {
    this.noticePause();
    this.lost.throwIfAborted();
  }

  /** A step on this run, by this holder. Unless it says otherwise, it extends the lease. */
  step(statement: string, parameters?: Partial<Step>): Step {
    const { holder } = this;
    return { statement, id: this.#key.id, holder, dueIn: this.#runs.lease, ...parameters };
  }

  /** Performs fenced steps, through an outage. With `leaving`, they give the lease up. */
  async write(operation: Operation, leaving = false): Promise<Row[][]> {
    const sent = performance.now();
    this.#leaving = leaving;
    try {
      const rows = await this.endure(() => this.#runs.write(operation, LOCK_WAIT));
      if (!leaving) await this.confirm(sent);
      return rows;
    } catch (error) {
      this.stay();
      throw error;
    }
  }

  /** Notes that the write which was to give the lease up did not land. */
  stay(): void {
    this.#leaving = false;
  }

  /** Throws unless the run is still this holder's, after a write that was asked for at `sent`. */
  async confirm(sent: number): Promise<void> {
    // An answer that was long on its way says nothing about who has the run now.
    if (performance.now() - sent > this.#runs.lease / 2) {
      const [held] = await this.endure(() => this.#runs.write([this.step("renew")], LOCK_WAIT));
      if (!held?.length) this.lose();
    }
    this.#check();
  }

  /** Tries `attempt` until the database answers it, for as long as the lease is not lost. */
  async endure<T>(attempt: () => Promise<T>): Promise<T> {
    const { patience, signal, onError } = this.#endurance;
    const deadline = performance.now() + patience;
    for (let backoff = 25;; backoff = Math.min(backoff * 2, LONGEST_BACKOFF)) {
      this.#check();
      try {
        return await attempt();
      } catch (error) {
        if (this.#runs.refuses(error) || signal?.aborted || performance.now() > deadline) {
          throw error;
        }
        onError?.(error);
        await sleep(backoff, signal).catch(() => Promise.reject(error));
      }
    }
  }

  async #renew(): Promise<void> {
    this.noticePause();
    if (!this.held) return;
    this.#awakeAt = performance.now();
    if (this.#renewing) return;
    this.#renewing = true;
    try {
      const [held] = await this.#runs.write([this.step("renew")], LOCK_WAIT);
      if (!held?.length) this.#loseUnlessLeaving();
    } catch (error) {
      // The phase goes on. If the run is taken meanwhile, the fence refuses its save.
      if (this.#runs.closed) this.lose("the store is closed");
      else this.#endurance.onError?.(error);
    } finally {
      this.#renewing = false;
    }
  }
}
