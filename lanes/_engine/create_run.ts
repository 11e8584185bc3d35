import { type Definition, isLane } from "../_define/definition.ts";
import { resolve, wire, type WiredChain } from "../_define/wiring.ts";
import { DETOUR, isReadable, READABLE } from "../_shapes.ts";
import { misuse } from "../_shared/check.ts";
import type { LaneError } from "../errors.ts";
import type { LaneStats, Run } from "../run.ts";
import { DetourDriver, Driver, type Start } from "./driver.ts";
import type { Ledger } from "./ledger.ts";
import { AsyncReader, readAll, readAsStream, SyncReader } from "./readers.ts";

class LazyRun<T> implements Run<T> {
  readonly errors: readonly LaneError[];
  readonly stats: Readonly<Record<string, LaneStats>>;
  readonly #start: Start;
  #driver: Driver | undefined;

  constructor(start: Start) {
    this.errors = start.ledger.errors;
    this.stats = start.ledger.stats;
    this.#start = start;
    // Vue and its like then leave it unwrapped. A proxy would not reach the private fields.
    Object.preventExtensions(this);
  }

  get duration(): number {
    return this.#driver?.duration ?? 0;
  }

  [Symbol.iterator](): Iterator<T> {
    return new SyncReader(this.#claim(true));
  }

  [Symbol.asyncIterator](): AsyncIterator<T> {
    return new AsyncReader(this.#claim(false));
  }

  async toArray(): Promise<T[]> {
    return await readAll(this.#claim(false));
  }

  toReadableStream(): ReadableStream<T> {
    return readAsStream(this.#claim(false));
  }

  #claim(sync: boolean): Driver {
    if (this.#driver) {
      throw new TypeError("Cannot read the run again: a run is read once, so start another");
    }
    const Kind = this.#start.nested ? DetourDriver : Driver;
    return this.#driver = new Kind(this.#start, sync);
  }
}

/** The engine takes what has a `throw` method for a generator, so other items cost one look-up. */
class Detour extends LazyRun<unknown> {
  get [DETOUR](): true {
    return true;
  }

  throw(error: unknown): never {
    throw error;
  }
}

function detours(ledger: Ledger): Start["detour"] {
  return function detour(target, value, signal) {
    const lane = typeof target === "string" ? resolve(target, "go to", ledger) : target;
    if (!isLane(lane)) throw misuse("go to a lane", "lane", "a lane or a name", target);
    const chains = (): WiredChain[] => [ledger.detourTo(lane)];
    return new Detour({ ledger, inputs: [value], nested: true, detour, chains, signal });
  };
}

/** Wires the lanes, throwing on any fault, and gives a run that has not begun. */
export function createRun<T>(
  roots: readonly Definition[],
  ledger: Ledger,
  { inputs = [undefined], signal }: { inputs?: unknown; signal?: AbortSignal | undefined },
): Run<T> {
  if (!isReadable(inputs)) {
    throw misuse(
      "run lanes",
      "inputs",
      READABLE,
      inputs,
    );
  }
  let wiring = wire(roots, ledger);
  for (const lane of wiring.steps) ledger.activate(lane);
  return new LazyRun({
    ledger,
    inputs,
    nested: false,
    detour: detours(ledger),
    signal: () => signal,
    chains() {
      // A run counts when it is read, and another may have used up a lane since this was wired.
      if (![...wiring.lanes].every((lane) => ledger.allows(lane))) {
        wiring = wire(roots, ledger);
      }
      ledger.count(wiring.lanes);
      return wiring.chains;
    },
  });
}
