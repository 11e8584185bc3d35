import type { Body, Definition, Process, Settings } from "../_define/definition.ts";
import { type Catalog, type Scope, wire, type WiredChain } from "../_define/wiring.ts";
import type { Failure } from "../_stages/stage.ts";
import type { LaneError } from "../errors.ts";
import type { LaneEvent, RateLimiter } from "../options.ts";
import type { LaneStats } from "../run.ts";
import { Drains } from "./drains.ts";

/** Adds an error to a list that keeps the newest 1,000. */
function keepRecent(errors: LaneError[], error: LaneError): void {
  if (errors.push(error) > 1000) errors.shift();
}

/** Gives whether the error was in the list. */
function remove(errors: LaneError[], error: LaneError): boolean {
  const at = errors.lastIndexOf(error);
  if (at >= 0) errors.splice(at, 1);
  return at >= 0;
}

/** Who hears of what happens in a run. */
export interface Listeners {
  readonly onError?: ((error: LaneError) => void) | undefined;
  readonly onEvent?: ((event: LaneEvent) => void) | undefined;
}

/** The state of one lane in one run, however many places it has in the chain. */
export interface ActiveLane {
  readonly name: string;
  readonly options: Settings;
  readonly stats: { -readonly [K in keyof LaneStats]: number };
  readonly body: Body | undefined;
  readonly process: Process | undefined;
  /** The time limit that the engine must enforce. */
  readonly timeout: number | undefined;
  /** The rate limit that the engine must enforce. */
  readonly rateLimit: RateLimiter | undefined;
  readonly concurrency: () => number;
  opened: boolean;
  /** An async `init` that has not finished. */
  starting: Promise<unknown> | undefined;
  /** The failure of `init`. */
  broken: Failure | undefined;
}

/** A run's stats, errors and open lanes. The runs that `goto` makes inside it share them. */
export class Ledger implements Scope {
  readonly stats: Record<string, LaneStats> = {};
  readonly errors: LaneError[] = [];
  /** The lanes to dispose of, in the order of their `init`. */
  readonly opened: ActiveLane[] = [];
  readonly drains = new Drains();
  readonly catalog: Catalog | undefined;
  readonly startName: string | undefined;
  /** Whether anyone listens to events. */
  readonly observed: boolean;
  /** How many `goto`s are on the call stack just now. */
  depth = 0;
  /** Whether the run's lanes have had their `dispose`. */
  disposed = false;
  /** The driver of the run itself, once it is read. */
  driver: { interrupt(error: unknown): void; failAtEnd(error: unknown): void } | undefined;
  readonly #listeners: Listeners;
  // Weak, as `goto` may be given a new lane for each item.
  readonly #lanes = new WeakMap<Definition, ActiveLane>();
  readonly #counted = new WeakSet<Definition>();
  readonly #detours = new WeakMap<Definition, WiredChain>();
  readonly #namesakes = new Map<string, number>();
  #unnamed = 0;

  constructor(listeners: Listeners, catalog: Catalog | undefined, startName?: string) {
    this.#listeners = listeners;
    this.catalog = catalog;
    this.startName = startName;
    this.observed = listeners.onEvent !== undefined;
  }

  allows(lane: Definition): boolean {
    return !this.catalog?.isSpent(lane) || this.#counted.has(lane);
  }

  /** Counts this run, once, for each of the lanes. */
  count(lanes: Iterable<Definition>): void {
    if (!this.catalog) return;
    for (const lane of lanes) {
      if (!this.#counted.has(lane)) this.catalog.count(lane);
      this.#counted.add(lane);
    }
  }

  /** Gives the chain for a `goto` to a lane. */
  detourTo(target: Definition): WiredChain {
    let chain = this.#detours.get(target);
    if (!chain) {
      const wiring = wire([target], this);
      this.count(wiring.lanes);
      for (const lane of wiring.steps) {
        this.activate(lane, lane.label ?? "goto");
      }
      this.#detours.set(target, chain = wiring.chains[0] ?? []);
    }
    return chain;
  }

  /** Gives a lane's state, made on first use. Lanes given the same `name` share their counts. */
  activate(lane: Definition, name?: string): ActiveLane {
    const known = this.#lanes.get(lane);
    if (known) return known;
    name ??= this.#uniqueName(lane.label ?? `lane ${++this.#unnamed}`);
    if (!Object.hasOwn(this.stats, name)) {
      const value = { in: 0, out: 0, failed: 0 };
      Object.defineProperty(this.stats, name, { value, enumerable: true });
    }
    const { options } = lane;
    const body = lane.makeBody?.(options);
    const { concurrency } = options;
    const active: ActiveLane = {
      name,
      options,
      // It was defined just above.
      stats: this.stats[name] as LaneStats,
      body,
      process: body?.process ?? options.payloads ?? options.process,
      timeout: body?.keepsTime || options.timeout === Infinity ? undefined : options.timeout,
      rateLimit: body?.keepsRate ? undefined : options.rateLimit,
      concurrency: concurrency === undefined && body ? body.capacity : () => concurrency ?? 1,
      opened: false,
      starting: undefined,
      broken: undefined,
    };
    this.#lanes.set(lane, active);
    return active;
  }

  open(lane: ActiveLane): void {
    lane.opened = true;
    if (lane.options.dispose || lane.body || this.observed) {
      this.opened.push(lane);
    }
    this.notify({ type: "start", lane: lane.name });
  }

  record(error: LaneError): LaneError {
    keepRecent(this.errors, error);
    if (this.catalog) keepRecent(this.catalog.errors, error);
    this.notify({ type: "error", lane: error.lane, error });
    return error;
  }

  /** Takes a failure off the record, as its item is tried again. */
  strike(error: LaneError): void {
    if (remove(this.errors, error) && this.catalog) remove(this.catalog.errors, error);
  }

  /** Hands over a failure that the run survives. If `onError` throws, the run ends with that. */
  tolerate(error: LaneError): void {
    this.#listeners.onError?.(error);
  }

  notify(event: LaneEvent): void {
    try {
      this.#listeners.onEvent?.(event);
    } catch (error) {
      this.driver?.interrupt(error);
    }
  }

  #uniqueName(label: string): string {
    let name = label;
    while (Object.hasOwn(this.stats, name)) {
      const ordinal = (this.#namesakes.get(label) ?? 1) + 1;
      this.#namesakes.set(label, ordinal);
      name = `${label} #${ordinal}`;
    }
    return name;
  }
}
