import { unlessAborted } from "../_shared/wait.ts";
import { nextTurn } from "./commits.ts";
import type { State, Stored } from "./rows.ts";

/** Milliseconds between two looks at the runs that this process holds or waits for. */
const INTERVAL = 200;

/** Hears how a run stands, or `undefined` if it is gone. It may hear the same again. */
export interface Listener {
  hear(state: State | Stored | undefined): void;
  /** Hears that the store will never answer. */
  fail?(error: unknown): void;
  /** Whether it holds the run's lease, and so will poke or announce the run when it lets go. */
  readonly isHolder?: boolean;
}

/** Gives the states of those of the runs that exist, or `null` during an outage. */
type Look = (ids: string[]) => Promise<readonly State[] | null>;

/**
 * Tells this process what others do to its runs, with one query for all of them. It polls, since
 * SQLite has no notifications, and Postgres's need a session.
 */
export class Watch {
  readonly #look: Look;
  readonly #listeners = new Map<string, Set<Listener>>();
  readonly #poked = new Set<string>();
  #timer: ReturnType<typeof setInterval> | undefined;
  #looking = false;

  constructor(look: Look) {
    this.#look = look;
  }

  /** Gives the function that stops listening. */
  listen(id: string, listener: Listener): () => void {
    const all = this.#listeners.get(id) ?? new Set();
    this.#listeners.set(id, all.add(listener));
    this.#timer ??= setInterval(() => this.#tick(), INTERVAL);
    return () => {
      if (all.delete(listener) && all.size === 0) this.#listeners.delete(id);
      if (this.#listeners.size > 0) return;
      clearInterval(this.#timer);
      this.#timer = undefined;
    };
  }

  /** Waits until the run is gone or `holds` of it, and gives its state then. */
  async until(
    id: string,
    holds: (state: State) => boolean,
    signal: AbortSignal | undefined,
  ): Promise<State | Stored | undefined> {
    let stop: (() => void) | undefined;
    const found = new Promise<State | Stored | undefined>((resolve, fail) => {
      stop = this.listen(id, {
        hear: (state) => void ((!state || holds(state)) && resolve(state)),
        fail,
      });
    });
    // A turn later, a worker here has begun a run that was just started. Not asking about it saves
    // one of a short run's seven queries.
    void nextTurn().then(() => {
      if (![...this.#listeners.get(id) ?? []].some(({ isHolder }) => isHolder)) this.poke(id);
    });
    try {
      return await unlessAborted(found, signal);
    } finally {
      stop?.();
    }
  }

  /** Looks at a run now, because this process has changed it. */
  poke(id: string): void {
    if (!this.#listeners.has(id)) return;
    if (this.#poked.size === 0) {
      void nextTurn().then(() => {
        const ids = [...this.#poked];
        this.#poked.clear();
        return this.#tell(ids);
      });
    }
    this.#poked.add(id);
  }

  /** Passes on a run that this process has just ended, which spares its listeners two queries. */
  announce(ended: Stored): void {
    for (const listener of this.#listeners.get(ended.id) ?? []) listener.hear(ended);
  }

  async #tick(): Promise<void> {
    if (this.#looking) return;
    this.#looking = true;
    await this.#tell([...this.#listeners.keys()]);
    this.#looking = false;
  }

  async #tell(ids: string[]): Promise<void> {
    // Only those that listen already: to a later one, the answer could be out of date.
    const asking = ids.flatMap((id) =>
      Array.from(this.#listeners.get(id) ?? [], (listener) => ({ id, listener }))
    );
    try {
      const states = await this.#look(ids);
      if (!states) return;
      const byId = new Map(states.map((state) => [state.id, state]));
      for (const { id, listener } of asking) listener.hear(byId.get(id));
    } catch (error) {
      for (const { listener } of asking) listener.fail?.(error);
    }
  }
}
