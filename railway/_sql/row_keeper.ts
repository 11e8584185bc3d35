import type { Keeper, Pause, RunState } from "../_durable/keeper.ts";
import { startTimer, unlessAborted } from "../_shared/wait.ts";
import { type Operation, Refusal, type Step } from "./database.ts";
import { type Endurance, Lease } from "./lease.ts";
import type { State, Status, Stored } from "./rows.ts";
import type { Runs } from "./runs.ts";
import { ENDED } from "./statements.ts";
import { fromColumn, type Key, toColumn } from "./text.ts";

/** Who is keeping a run, and how. */
export interface Keeping extends Endurance {
  readonly railway: string;
  readonly version: number;
  /** A worker has this, and aborts it to stop. It also lets go of a run that pauses. */
  readonly stopping?: AbortSignal;
  /** Whether the run is the workers', and goes back to them if its caller's signal halts it. */
  readonly borrowed?: boolean;
  /** When the lease was asked for, by `performance.now()`. */
  readonly askedAt: number;
  /** Hears that the run has got past the place where it was taken. */
  readonly onProgress?: (() => void) | undefined;
}

/** The columns that show a record's state, as a statement's parameters. */
export function columnsOf(
  { railway, version }: { railway: string; version: number },
  { status, phase, undoing, halted }: Pick<RunState, "status" | "phase" | "undoing" | "halted">,
): Partial<Step> {
  return {
    railway: toColumn(railway),
    version,
    status,
    phase: phase === undefined ? undefined : toColumn(phase),
    undoing: Number(undoing),
    halted: Number(halted),
    leased: Number(status === "running"),
    revision: 0,
    ...status !== "running" && { dueIn: status === "queued" && !halted ? 0 : undefined },
  };
}

/** Keeps a run in its row, for one turn. A new run has no row until its first save. */
export class RowKeeper implements Keeper {
  readonly lease: Lease;
  readonly stopping?: AbortSignal;
  readonly leavesNewer?: boolean;
  readonly pausesRetriesFrom?: number;
  /** Whether another process made the row first. */
  forestalled = false;
  /** Whether the database has refused a write for good. */
  refused = false;
  readonly #runs: Runs;
  readonly #key: Key;
  readonly #row: Stored | undefined;
  readonly #keeping: Keeping;
  readonly #cancelled = new AbortController();
  #text: string | undefined;
  #items: number;
  #crashes: number;
  /** Whether the run stays marked as alone when it moves on. */
  #staysAlone = false;
  #messages: number;
  #revision = 0;
  /** Once the engine has been woken for a wish to cancel, it pauses only to finish a phase. */
  #wokenToCancel = false;
  #wake: (() => void) | undefined;

  /** `row` is the run as it was when its lease was taken. */
  constructor(runs: Runs, key: Key, row: Stored | undefined, keeping: Keeping) {
    this.lease = new Lease(runs, key, row?.holder ?? crypto.randomUUID(), keeping);
    this.#runs = runs;
    this.#key = key;
    this.#row = row;
    this.#keeping = keeping;
    this.#text = row && fromColumn(row.record);
    this.#items = row?.items ?? 0;
    this.#crashes = row?.crashes ?? 0;
    this.#messages = row?.messages ?? 0;
    if (keeping.stopping) {
      this.stopping = keeping.stopping;
      this.leavesNewer = true;
      this.pausesRetriesFrom = 1000;
    }
    if (!row) return;
    this.#hear(row);
    this.lease.begin((state) => this.#hear(state));
  }

  get cancelled(): AbortSignal {
    return this.#cancelled.signal;
  }

  beforeTask(): void {
    this.lease.noticePause();
  }

  async load(): Promise<string | undefined> {
    if (this.#text === undefined) return undefined;
    const { lease } = this;
    const text = this.#items > 0
      ? await lease.endure(() => this.#runs.load(this.#key.id))
      : this.#text;
    if (text === undefined) throw lease.lose();
    // A phase may start now, with no save before it.
    await lease.confirm(this.#keeping.askedAt);
    return text;
  }

  async save(text: string, state: RunState): Promise<boolean> {
    if (this.#text === undefined) await this.#insert(text, state);
    else if (!await this.#update(text, state)) return false;
    this.#text = text;
    this.#items = 0;
    if (this.#row && ENDED.includes(state.status)) {
      this.lease.end();
      this.#runs.watch.announce({ ...this.#row, status: state.status, leased: 0, record: text });
    } else if (state.status !== "running") this.#leave();
    return true;
  }

  /** Saves a failure that the engine did not write, under the version that its record has. */
  async saveAsFailed(
    text: string,
    at: Pick<RunState, "phase" | "undoing"> & { version: number },
  ): Promise<void> {
    const always = { unlessCancelled: false, unlessMessage: undefined };
    await this.#update(text, { ...at, ...always, status: "failed", halted: false }, at.version);
    this.#leave();
  }

  async note(notes: readonly string[]): Promise<void> {
    const { lease } = this;
    const [held] = await this.#refusing(lease.write([
      lease.step("fence"),
      lease.step("addItems", { seq: this.#items, record: notes.join("\n") }),
      ...this.#crashes > 0 ? [lease.step("judge", { crashes: 0, alone: 0 })] : [],
    ]));
    if (!held?.length) throw lease.lose();
    this.#items++;
    this.#progress();
  }

  async message(name: string): Promise<string | undefined> {
    const step = this.lease.step("readMessage", { name: toColumn(name) });
    const [row] = await this.lease.endure(() => this.#runs.rows<{ record: string }>(step));
    return row && fromColumn(row.record);
  }

  async pause(pause: Pause, signal: AbortSignal | undefined): Promise<"parked" | "woken"> {
    const { status, phase, wakeAt } = pause;
    const parks = this.stopping !== undefined;
    // As a span and not a time, since the database's clock may differ from this one.
    const left = () => wakeAt === undefined ? undefined : Math.max(0, wakeAt - Date.now());
    const woken = new Promise<void>((wake) => this.#wake = wake);
    const operation = [
      ...this.#unless(status === "waiting" ? phase : undefined),
      this.lease.step("pause", {
        status,
        phase: toColumn(phase),
        wakeAt,
        revision: ++this.#revision,
        leased: Number(!parks),
        unlessCancelled: Number(!this.#wokenToCancel),
        ...parks && { dueIn: left() },
      }),
    ];
    if (!await this.#write(operation, [], parks)) {
      this.#wokenToCancel = this.cancelled.aborted;
      return "woken";
    }
    this.#progress();
    if (parks) return this.#leave(), "parked";

    const delay = left();
    const cancel = delay === undefined ? undefined : startTimer(delay, () => this.#wake?.());
    await Promise.resolve(unlessAborted(woken, signal)).catch(() => {}).finally(cancel);
    return "woken";
  }

  /** Notes that the run has the process to itself, so that a crash from here on is its own. */
  async markAlone(until: "it moves on" | "it is unmarked"): Promise<void> {
    const { lease } = this;
    const [held] = await lease.write([lease.step("judge", { crashes: this.#crashes, alone: 1 })]);
    if (!held?.length) throw lease.lose();
    this.#staysAlone = until === "it is unmarked";
  }

  /** Notes that other runs are about to share the process. Never rejects. */
  async unmarkAlone(): Promise<void> {
    const step = this.lease.step("judge", { crashes: this.#crashes, alone: 0 });
    await this.#runs.write([step]).catch(() => {});
  }

  /** Lets go of a run whose record is to stay as it is. */
  release(status: Status, dueIn: number | undefined, halted = false): Promise<void> {
    return this.#letGo([this.lease.step("release", { status, dueIn, halted: Number(halted) })]);
  }

  /** Lets go of a run that stood as `before`. Whoever would have taken it up then still does. */
  putBack(before: State | undefined): Promise<void> {
    const place = before?.due_in === null
      ? { status: before.status }
      : { status: "queued", dueIn: 0 };
    // `resumeAll` looks at the runs that are leased or halted.
    const halted = before?.halted || before?.leased || 0;
    const { lease } = this;
    return this.#letGo([
      lease.step("release", { ...place, halted }),
      lease.step("enqueueIfCancelled"),
    ]);
  }

  /** A lease that cannot be given up will expire. */
  async #letGo(operation: Operation): Promise<void> {
    if (!this.lease.held) return;
    await this.lease.write(operation, true).catch(() => {});
    this.#leave();
  }

  #hear(state: State): void {
    const news = state.messages > this.#messages || state.cancelled && !this.cancelled.aborted;
    this.#messages = Math.max(this.#messages, state.messages);
    if (state.cancelled) this.#cancelled.abort();
    if (news) this.#wake?.();
  }

  #unless(message: string | undefined): Step[] {
    if (message === undefined) return [];
    return [this.lease.step("fence"), this.lease.step("noMessage", { name: toColumn(message) })];
  }

  async #insert(record: string, state: RunState): Promise<void> {
    const columns = { ...columnsOf(this.#keeping, state), ...this.#key, record };
    const [made] = await this.#runs.write([this.lease.step("insert", columns)]);
    this.forestalled = !made?.length;
    if (this.forestalled) throw new Refusal("another process has started the run");
    if (state.status !== "running") return;
    this.lease.begin((state) => this.#hear(state));
    await this.lease.confirm(this.#keeping.askedAt);
  }

  async #update(
    record: string,
    state: RunState,
    version = this.#keeping.version,
  ): Promise<boolean> {
    const progress = record !== this.#text;
    const goesBack = this.#keeping.borrowed && state.halted && state.status === "failed";
    const save = this.lease.step("save", {
      ...columnsOf(this.#keeping, state),
      ...goesBack && { status: "queued", dueIn: 0 },
      version,
      revision: ++this.#revision,
      unlessCancelled: Number(state.unlessCancelled),
      crashes: progress ? 0 : this.#crashes,
      keepsAlone: Number(state.status === "running" && (!progress || this.#staysAlone)),
      record,
    });
    const saved = await this.#write(
      [...this.#unless(state.unlessMessage), save],
      [
        ...this.#items > 0 ? [this.lease.step("dropItems")] : [],
        // A wish to cancel must not be left with a run that no worker would take.
        ...state.halted ? [this.lease.step("enqueueIfCancelled")] : [],
      ],
      state.status !== "running",
    );
    if (saved && progress) this.#progress();
    return saved;
  }

  /** Tells whether the last of `steps` landed. If not, a message or a wish to cancel came first. */
  async #write(steps: Operation, after: Operation, leaving: boolean): Promise<boolean> {
    const { lease } = this;
    const rows = await this.#refusing(lease.write([...steps, ...after], leaving));
    if (rows[steps.length - 1]?.length) return true;
    const look = { statement: "look", ids: [this.#key.id] };
    const [state] = await lease.endure(() => this.#runs.rows<State>(look));
    // An earlier try landed, and only its answer was lost.
    if (state?.holder === lease.holder && state.revision === this.#revision) return true;
    if (!lease.owns(state)) throw lease.lose();
    lease.stay();
    this.#hear(state);
    return false;
  }

  async #refusing<T>(writing: Promise<T>): Promise<T> {
    try {
      return await writing;
    } catch (cause) {
      if (this.lease.held && this.#runs.refuses(cause)) this.refused = true;
      throw cause;
    }
  }

  #progress(): void {
    this.#crashes = 0;
    this.#keeping.onProgress?.();
  }

  #leave(): void {
    this.lease.end();
    this.#runs.watch.poke(this.#key.id);
  }
}
