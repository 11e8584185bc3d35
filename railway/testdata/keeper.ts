import type { Keeper, Pause, RunState } from "../_durable/keeper.ts";
import { encodeMessage, planOf, takeTurn, withNotes } from "../_durable/turn.ts";

/** One run as a database would hold it, with a keeper that parks, as a worker's does. */
export class Row {
  text: string | undefined;
  notes: string[] = [];
  state: RunState | undefined;
  pause: Pause | undefined;
  messages = new Map<string, string>();
  /** How many characters have been written. */
  written = 0;
  readonly #cancel = new AbortController();
  /** Called before each write, as what another process does just then. */
  beforeWrite: (state?: RunState) => unknown = () => {};

  cancel(): void {
    this.#cancel.abort();
  }

  async send(railway: unknown, name: string, message: unknown): Promise<void> {
    this.messages.set(name, await encodeMessage(planOf("send", railway), name, message));
  }

  keeper(): Keeper {
    return {
      cancelled: this.#cancel.signal,
      pausesRetriesFrom: 1000,
      load: () => Promise.resolve(this.text && withNotes(this.text, this.notes)),
      save: async (text, state) => {
        await this.beforeWrite(state);
        if (state.unlessCancelled && this.#cancel.signal.aborted) return false;
        if (state.unlessMessage !== undefined && this.messages.has(state.unlessMessage)) return false;
        [this.text, this.notes, this.state] = [text, [], state];
        this.written += text.length;
        return true;
      },
      note: async (notes) => {
        await this.beforeWrite();
        this.notes.push(...notes);
        this.written += notes.join().length;
      },
      message: (name) => Promise.resolve(this.messages.get(name)),
      pause: (pause) => (this.pause = pause, Promise.resolve("parked")),
    };
  }

  turn(railway: unknown, options: object = {}, keeper: Partial<Keeper> = {}) {
    const plan = planOf("take a turn", railway);
    return takeTurn(plan, { ...this.keeper(), ...keeper }, { id: "x", input: {}, ...options });
  }
}

/** Runs a test with a `Date.now` that moves only when the test moves it. */
export async function withClock(test: (clock: { now: number }) => unknown): Promise<void> {
  const real = Date.now;
  const clock = { now: 1_000_000 };
  Date.now = () => clock.now;
  try {
    await test(clock);
  } finally {
    Date.now = real;
  }
}
