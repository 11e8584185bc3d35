import type { WiredChain } from "../_define/wiring.ts";
import { watch } from "../_shared/wait.ts";
import type { Drain } from "../_stages/isolated.ts";
import {
  type Abortable,
  cancellation,
  cutOff,
  DONE,
  type Failure,
  isCutOff,
  type Source,
  WAIT,
  type Waiter,
} from "../_stages/stage.ts";
import { Chain } from "./chain.ts";
import { CleanUps } from "./clean_ups.ts";
import { Drains } from "./drains.ts";
import type { Host } from "./host.ts";
import { openInputs, shareInputs } from "./inputs.ts";
import type { Ledger } from "./ledger.ts";
import { dispose, initialise, perform, type Routine } from "./lifecycle.ts";
import type { Output } from "./readers.ts";

/** All that is known of a run before it is read. */
export interface Start {
  readonly ledger: Ledger;
  readonly inputs: unknown;
  /** Whether this is a `goto`, which leaves `dispose` to the run around it. */
  readonly nested: boolean;
  readonly detour: Host["detour"];
  /** Gives the chains to run, one after the other. Called when reading begins. */
  chains(): readonly WiredChain[];
  signal(): AbortSignal | undefined;
}

/** How many `goto`s may be on the call stack at once. Each takes up to twenty frames. */
const MAX_DEPTH = 256;

/** Drives a run, from the first `init` to the last `dispose`. */
export class Driver implements Host, Output {
  readonly sync: boolean;
  readonly detour: Host["detour"];
  readonly cleanUps = new CleanUps();
  reader: Waiter | undefined = undefined;
  readonly #start: Start;
  readonly #drains: Drains;
  readonly #failedCalls: Abortable[] = [];
  #state: "new" | "open" | "closing" | "closed" = "new";
  #wired: WiredChain[] = [];
  #source: Source | undefined;
  #nextSource: (() => Source) | undefined;
  #signal: AbortSignal | undefined;
  #unwatch: (() => void) | undefined;
  /** The chain at work, which is `#flowing` too once its lanes are initialised. */
  #chain: Chain | undefined;
  #flowing: Chain | undefined;
  #failure: Failure | undefined;
  #busy = false;
  #news = false;
  #startedAt: number | undefined;
  #endedAt: number | undefined;

  constructor(start: Start, sync: boolean) {
    this.#start = start;
    this.sync = sync;
    this.detour = start.detour;
    this.#drains = start.nested ? new Drains() : start.ledger.drains;
  }

  get duration(): number {
    if (this.#startedAt === undefined) return 0;
    return (this.#endedAt ?? performance.now()) - this.#startedAt;
  }

  take(): unknown {
    if (this.#busy) return WAIT;
    for (;;) {
      const chain = this.#flowing;
      let item: unknown = WAIT;
      this.#busy = true;
      this.#news = false;
      try {
        if (chain !== undefined) item = chain.take();
        else if (this.#state === "new") this.#begin();
        if (typeof item === "symbol" && item === DONE && chain === this.#flowing) this.#nextChain();
      } catch (error) {
        this.#end(cutOff("The run has failed"), { error });
      }
      this.#busy = false;
      // An item is dropped if the run was aborted on its way.
      const isItem = typeof item !== "symbol" || item !== WAIT && item !== DONE;
      if (isItem && chain === this.#flowing) return item;
      if (this.#state === "closed") return this.#conclude();
      if (!this.#news) return WAIT;
    }
  }

  idle(): void {
    if (this.#busy) return;
    this.#busy = true;
    this.#flowing?.sweep(false);
    this.#busy = false;
  }

  stop(): void {
    // The consumer has left, so an abort that it has not met yet is no news to it.
    if (this.#signal?.aborted && this.#failure?.error === this.#signal.reason) {
      this.#failure = undefined;
    }
    const reason = cancellation("The run was left early");
    this.#end(reason);
    if (!this.#signal?.aborted) this.#drains.abandon(reason);
  }

  wake(): void {
    if (this.#busy) this.#news = true;
    else this.reader?.wake();
  }

  change(make: () => void): void {
    const busy = this.#busy;
    this.#busy = true;
    make();
    this.#busy = busy;
    this.wake();
  }

  waitForBranch(drain: Drain): void {
    this.#drains.add(drain);
    if (this.#start.nested) this.#start.ledger.drains.add(drain);
  }

  failBranch(error: unknown): void {
    const { ledger, nested } = this.#start;
    // Nobody reads a `goto` whose caller was cut off.
    (nested && this.#signal?.aborted ? ledger.driver : this)?.failAtEnd(error);
  }

  abortAtEnd(call: Abortable): void {
    this.#failedCalls.push(call);
  }

  failAtEnd(error: unknown): void {
    if (this.#state !== "closed") this.#failure ??= { error };
  }

  /** Ends the run with what a listener threw. */
  interrupt(error: unknown): void {
    if (this.#state === "open") this.#end(cutOff("The run has failed"), { error });
    else this.failAtEnd(error);
  }

  #onAbort(): void {
    const error: unknown = this.#signal?.reason;
    this.#end(error, { error });
    if (!this.#drains.pending || this.#start.nested && isCutOff(error)) return;
    this.failAtEnd(error);
    this.#drains.abandon(error);
  }

  #begin(): void {
    const { ledger, inputs, nested } = this.#start;
    this.#startedAt = performance.now();
    this.#signal = this.#start.signal();
    if (this.#signal?.aborted) return this.#onAbort();
    this.#state = "open";
    this.#unwatch = this.#signal && watch(this.#signal, () => this.#onAbort());
    if (!nested) ledger.driver = this;
    this.#source = openInputs(inputs, this);
    this.#wired = [...this.#start.chains()].reverse();
    this.#nextSource = shareInputs(this.#source, this.#wired.length);
    this.#nextChain();
  }

  #nextChain(): void {
    const wired = this.#wired.pop();
    this.#chain = this.#flowing = undefined;
    if (!wired || !this.#nextSource) return this.#end(undefined);
    this.#chain = new Chain(wired, this.#nextSource(), this.#start.ledger, this);
    perform(this.#initialise(this.#chain));
  }

  *#initialise(chain: Chain): Routine {
    try {
      // Primaries run in turn, side branches included.
      if (!this.sync) yield* this.#drains.finished();
      if (this.#state !== "open") return;
      if (this.#failure) throw this.#failure.error;
      for (const step of chain.steps) {
        yield* initialise(step);
        if (this.#state !== "open") return;
      }
    } catch (error) {
      return this.#end(cutOff("The run has failed"), { error });
    }
    this.#flowing = chain;
    this.wake();
  }

  #end(reason: unknown, failure?: Failure): void {
    if (this.#state === "closing" || this.#state === "closed") return;
    const unread = this.#state === "new";
    this.#state = "closing";
    this.#flowing = undefined;
    if (failure) this.#failure = failure;
    try {
      if (unread) this.#source = openInputs(this.#start.inputs, this);
    } catch {
      // Inputs that cannot be opened need no closing.
    }
    perform(this.#cleanUp(reason));
  }

  *#cleanUp(reason: unknown): Routine {
    const { ledger, nested } = this.#start;
    if (ledger.depth >= MAX_DEPTH && !this.sync) yield Promise.resolve();
    ledger.depth++;
    this.#chain?.close(reason);
    this.#source?.close(reason);
    ledger.depth--;
    if (!this.sync) yield* this.#drains.finished();
    this.#unwatch?.();
    for (const call of this.#failedCalls.splice(0)) call.abort(reason);
    for (const { lane } of this.#chain?.steps ?? []) {
      if (lane.starting) this.cleanUps.waitBriefly(lane.starting);
    }
    const settled = this.sync ? undefined : this.cleanUps.settled();
    if (settled) yield settled;
    // A `goto` that is read after its run has ended has nobody else to leave this to.
    if (!nested || ledger.disposed) {
      for (let lane; (lane = ledger.opened.pop());) yield* dispose(lane, ledger, this);
      ledger.disposed = true;
    }
    this.#chain = this.#source = this.#nextSource = undefined;
    this.#state = "closed";
    this.#endedAt = performance.now();
    this.wake();
  }

  #conclude(): typeof DONE {
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) throw failure.error;
    return DONE;
  }
}

/** Drives a `goto`. Lanes may go to each other without end, so it watches the call stack. */
export class DetourDriver extends Driver {
  readonly #ledger: Ledger;

  constructor(start: Start, sync: boolean) {
    super(start, sync);
    this.#ledger = start.ledger;
  }

  override take(): unknown {
    if (this.#ledger.depth >= MAX_DEPTH) return this.#unwind();
    this.#ledger.depth++;
    try {
      return super.take();
    } finally {
      this.#ledger.depth--;
    }
  }

  #unwind(): typeof WAIT {
    if (this.sync) {
      throw new RangeError(
        `Cannot go to a lane: for...of allows ${MAX_DEPTH} levels of goto (use for await or toArray())`,
      );
    }
    Promise.resolve().then(() => this.wake());
    return WAIT;
  }
}
