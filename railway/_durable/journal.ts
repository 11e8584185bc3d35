import type { Saved } from "../_checkpoint/open.ts";
import type { Finished, Progress } from "../_checkpoint/progress.ts";
import { encodeItem, type Note } from "../_checkpoint/progress_json.ts";
import { encodeEntry } from "../_checkpoint/story.ts";
import { decodeValue, encodeValue } from "../_checkpoint/value_json.ts";
import { encodeWhole, unwritable, writeCheckpoint } from "../_checkpoint/write.ts";
import { messageOf, parseJson } from "../_core/text.ts";
import { either, type Journal } from "../_engine/journey.ts";
import type { Run } from "../_engine/run.ts";
import { quote } from "../_shared/show.ts";
import { kindOf, RailwayError } from "../error.ts";
import type { Keeper, RunState } from "./keeper.ts";

type Status = Parameters<Journal["save"]>[0];

/** The failure of a run whose store failed. `id` is its key there, which its `runId` may not be. */
export function storeError(run: Run, id: string, verb: string, cause: unknown, more = ""): Error {
  const { plan, phase } = run;
  const subject = `run ${quote(id)} of railway ${quote(plan.name)}`;
  const message = `Cannot ${verb} ${subject}: ${messageOf(cause)}${more}`;
  return new RailwayError("store", message, { cause, phase });
}

/** Writes one run's record through its keeper. `Journal` documents the methods. */
export class KeptJournal implements Journal {
  left: Journal["left"];
  readonly interruption: AbortSignal | undefined;
  /** Stops listening to the run's signals. */
  readonly close: () => void;
  readonly #run: Run;
  readonly #progress: Progress;
  readonly #keeper: Keeper;
  readonly #id: string;
  readonly #halt: AbortSignal | undefined;

  #phase: string | undefined;
  #value: unknown;
  /** What the keeper has, if that is what the turn's first save would be. */
  #loaded: { inFlight: boolean; undoing: boolean } | undefined;
  /** Whether the keeper knows that the run has turned back. */
  #turned: boolean;
  /** How many of the run's failures the keeper has. */
  #told: number;

  /** The last save, and the notes since, for a keeper that cannot add to a record. */
  #whole: { text: string; state: RunState; notes: string[] } | undefined;
  /** The notes that wait for the write in flight, and will share the next. */
  #batch: string[] | undefined;
  #writing: Promise<void> = Promise.resolve();

  /** `record` is what the keeper has, if the run was restored from that. */
  constructor(run: Run, progress: Progress, keeper: Keeper, id: string, record?: Saved) {
    this.#run = run;
    this.#progress = progress;
    this.#keeper = keeper;
    this.#id = id;
    this.#halt = run.signal;
    ({ signal: this.interruption, release: this.close } = either(run.signal, keeper.cancelled));
    this.#turned = progress.undoing !== undefined;
    this.#told = run.failures?.length ?? 0;
    // Writing a fan-out's items again at each wake would be quadratic.
    if (keeper.note && record?.status === "running" && record.version === run.plan.version) {
      this.#loaded = { inFlight: progress.inFlight, undoing: this.#turned };
    }
  }

  get cancelled(): boolean {
    return this.#keeper.cancelled?.aborted ?? false;
  }

  get stopping(): boolean {
    return this.#keeper.stopping?.aborted ?? false;
  }

  get pausesRetriesFrom(): number {
    return this.#keeper.pausesRetriesFrom ?? Infinity;
  }

  get waits(): boolean {
    return this.#keeper.pause !== undefined;
  }

  beforeTask(): void {
    this.#keeper.beforeTask?.();
  }

  mayRetry(error: unknown): boolean {
    return this.#keeper.mayRetry?.(error) ?? true;
  }

  givesUp(error: unknown): boolean | PromiseLike<boolean> {
    return this.#keeper.givesUp?.(error) ?? true;
  }

  snapshot(): void {
    const { plan, status, index, phase: last, value } = this.#run;
    const phase = (status === "stopped" ? undefined : plan.phases[index]?.name) ?? last;
    this.#value = encodeWhole(plan, phase, value);
    this.#phase = phase;
  }

  #decodeWhole(data: unknown): unknown {
    const { plan } = this.#run;
    try {
      return plan.codec ? plan.codec.decode(decodeValue(data)) : decodeValue(data);
    } catch (cause) {
      const problem = `the codec cannot decode what it encoded: ${messageOf(cause)}`;
      throw new TypeError(unwritable(plan, this.#phase, problem), { cause });
    }
  }

  value(): unknown {
    return this.#decodeWhole(this.#value);
  }

  copy({ phase, input, output, items }: Finished): Finished {
    const whole = (value: unknown) => this.#decodeWhole(encodeWhole(this.#run.plan, phase, value));
    if (!items) return { phase, input: whole(input), output: whole(output) };
    const outputs = Array.from(items, ([i, item]) => [i, decodeValue(encodeValue(item))] as const);
    return { phase, input: whole(input), items: new Map(outputs) };
  }

  unstorable(cause: unknown, ran?: string): unknown {
    const more = ran === undefined ? "" : `; phase ${quote(ran)} did run, and gave that value`;
    return storeError(this.#run, this.#id, "save", cause, more);
  }

  #fail(verb: string, cause: unknown): void {
    if (this.left) return;
    this.left = "unsaved";
    this.#run.fail(storeError(this.#run, this.#id, verb, cause));
  }

  /** Whether the run failed only because its caller gave a wait no message. */
  #lacksMessages(): boolean {
    const { plan, index, error } = this.#run;
    return !this.waits && plan.phases[index]?.kind === "waitFor" && kindOf(error) === "aborted";
  }

  /** The record as text, and what its keeper may know of it. */
  write(given: Status, unlessMessage?: string): { text: string; state: RunState } {
    const run = this.#run;
    const { undoing } = this.#progress;
    const status = given === "undone" && undoing?.cancelled ? "cancelled" : given;
    const succeeded = status === "completed" || status === "stopped";
    // A run can be cancelled just as it ends, having entered no phase in this turn.
    const phase = this.#phase ?? (undoing && run.plan.phases.at(-1)?.name);
    const record = writeCheckpoint(run.plan, {
      runId: run.id,
      phase,
      value: this.#value,
      story: run.story,
      progress: succeeded ? undefined : this.#progress,
    });
    const halted = status === "queued"
      ? !undoing && run.index >= run.end
      : status === "failed" && (!!this.#halt?.aborted || this.#lacksMessages());
    if (halted && status === "failed") record["halted"] = true;
    record["status"] = status === "queued" ? "running" : status;
    return {
      text: JSON.stringify(record),
      state: {
        status,
        phase,
        undoing: undoing !== undefined,
        halted,
        unlessCancelled: this.#keeper.cancelled?.aborted === false && !this.#turned,
        unlessMessage,
      },
    };
  }

  /** An abort does not cut a save short: one that was left running could land on a later run's. */
  async save(status: Status, unlessMessage?: string): Promise<boolean> {
    const run = this.#run;
    const { inFlight, undoing } = this.#progress;
    const loaded = this.#loaded;
    this.#loaded = undefined;
    if (status === "running" && loaded?.inFlight === inFlight && loaded.undoing === !!undoing) {
      return true;
    }
    try {
      const { text, state } = this.write(status, unlessMessage);
      // A plain store is set no condition, so whatever its `save` gives is no refusal.
      if (await this.#keeper.save(text, state) === false) {
        if (unlessMessage !== undefined || (state.unlessCancelled && this.cancelled)) return false;
        if (state.unlessCancelled) throw new Error("it was refused, though it is not cancelled");
      }
      this.#turned = state.undoing;
      this.#told = run.failures?.length ?? 0;
      if (!this.#keeper.note) this.#whole = { text, state, notes: [] };
      return true;
    } catch (cause) {
      if (run.status === "running" && (status === "running" || status === "queued")) {
        run.phase = this.#phase;
      }
      this.#fail("save", cause);
      return false;
    }
  }

  #noteOf(change: "item" | "undone" | "retry", item: number): Note {
    const { items, retries, timedOut } = this.#progress;
    const retry = retries.get(item);
    if (change === "undone") return { undone: item };
    if (change === "item" || !retry) return { item: encodeItem(item, items.get(item)) };
    const { plan, failures = [] } = this.#run;
    const untold = failures.slice(this.#told).reverse();
    this.#told = failures.length;
    return {
      retry: { item, ...retry },
      ...timedOut.has(item) && { timedOut: true },
      failures: untold.map((failure) => encodeEntry(plan, failure)),
    };
  }

  note(change: "item" | "undone" | "retry", index: number): Promise<void> {
    if (!this.#batch) {
      const batch = this.#batch = [];
      this.#writing = this.#writing.then(() => this.#flush(batch));
    }
    this.#batch.push(JSON.stringify(this.#noteOf(change, index)));
    return this.#writing;
  }

  async #flush(batch: string[]): Promise<void> {
    this.#batch = undefined;
    if (this.left) return;
    try {
      if (!this.#whole) return await this.#keeper.note?.(batch);
      const { text, state, notes } = this.#whole;
      notes.push(batch.join());
      const noted = `${text.slice(0, -1)},"notes":[${notes.join()}]}`;
      await this.#keeper.save(noted, {
        ...state,
        unlessCancelled: false,
        unlessMessage: undefined,
      });
    } catch (cause) {
      this.#fail("save", cause);
    }
  }

  async message(name: string): Promise<{ value: unknown } | undefined> {
    try {
      const text = await this.#keeper.message?.(name);
      return text === undefined ? undefined : { value: decodeValue(parseJson(text)) };
    } catch (cause) {
      return void this.#fail(`load message ${quote(name)} for`, cause);
    }
  }

  async pause(
    status: "sleeping" | "waiting",
    wakeAt?: number,
    signal?: AbortSignal,
  ): Promise<void> {
    try {
      const answer = await this.#keeper.pause?.(
        { status, phase: this.#phase ?? "", wakeAt },
        signal,
      );
      if (answer === "parked") this.left = "parked";
    } catch (cause) {
      if (!signal?.aborted) this.#fail("pause", cause);
    }
  }
}
