import { type Definition, isLane } from "../_define/definition.ts";
import { type Plan, resolve, wire } from "../_define/wiring.ts";
import { DETOUR, isReadable } from "../_shapes.ts";
import { show } from "../_text.ts";
import type { LaneError } from "../errors.ts";
import type { LaneStats, Run } from "../run.ts";
import { type Assignment, Execution, NestedExecution } from "./driver.ts";
import type { Session } from "./ledger.ts";
import { AsyncReader, readAll, readAsStream, SyncReader } from "./readers.ts";

class LazyRun<T> implements Run<T> {
  readonly errors: readonly LaneError[];
  readonly stats: Readonly<Record<string, LaneStats>>;
  readonly #assignment: Assignment;
  #execution: Execution | undefined;

  constructor(assignment: Assignment) {
    this.errors = assignment.session.errors;
    this.stats = assignment.session.stats;
    this.#assignment = assignment;
  }

  get duration(): number {
    return this.#execution?.duration ?? 0;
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

  #claim(sync: boolean): Execution {
    if (this.#execution) {
      throw new TypeError("Cannot read the run again: a run is read once, so start another");
    }
    const Kind = this.#assignment.nested ? NestedExecution : Execution;
    return this.#execution = new Kind(this.#assignment, sync);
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

function detours(session: Session): Assignment["detour"] {
  return function detour(target, value, signal) {
    const lane = typeof target === "string" ? resolve(target, "go to", session) : target;
    if (!isLane(lane)) {
      throw new TypeError(`Cannot go to a lane: expected a lane or a name, got ${show(target)}`);
    }
    const plans = (): Plan[] => [session.detourTo(lane)];
    return new Detour({ session, inputs: [value], nested: true, detour, plans, signal });
  };
}

/** Wires the lanes, throwing on any fault, and gives a run that has not begun. */
export function createRun<T>(
  roots: readonly Definition[],
  session: Session,
  { inputs = [undefined], signal }: { inputs?: unknown; signal?: AbortSignal | undefined },
): Run<T> {
  if (!isReadable(inputs)) {
    throw new TypeError(
      "Cannot run lanes: inputs must be an iterable, an async iterable or a ReadableStream, " +
        `got ${show(inputs)}`,
    );
  }
  let wiring = wire(roots, session);
  for (const lane of wiring.steps) session.activate(lane);
  return new LazyRun({
    session,
    inputs,
    nested: false,
    detour: detours(session),
    signal: () => signal,
    plans() {
      // A run counts when it is read, and another may have used up a lane since this was wired.
      if (![...wiring.lanes].every((lane) => session.allows(lane))) {
        wiring = wire(roots, session);
      }
      session.count(wiring.lanes);
      return wiring.plans;
    },
  });
}
