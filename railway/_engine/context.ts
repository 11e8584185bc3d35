import { mark } from "../_core/kind.ts";
import type { Task } from "../_define/plan.ts";
import type { PhaseContext } from "../options.ts";
import type { Run } from "./run.ts";

const FIELDS: (string | symbol)[] = ["signal", "attempt", "phase", "runId"];

function publicFields(this: object): object {
  return Object.fromEntries(FIELDS.map((key) => [key, Reflect.get(this, key)]));
}

/**
 * Most phases read neither the signal nor the id, so both are made on first use. Its fields are
 * not `#private`, since those slow a short run down.
 */
class Context implements PhaseContext {
  static readonly marked = /* @__PURE__ */ mark(this, undefined, publicFields);
  declare readonly phase: string;
  declare readonly attempt: number;
  declare private readonly run: Run;
  declare private knownSignal: AbortSignal | undefined;

  constructor(run: Run, phase: string, attempt: number, signal: AbortSignal | undefined) {
    this.phase = phase;
    this.attempt = attempt;
    this.run = run;
    this.knownSignal = signal;
  }

  get signal(): AbortSignal {
    return this.knownSignal ??= new AbortController().signal;
  }

  get runId(): string {
    return this.run.id;
  }
}

// Shows a context as its four public fields, so that `{ ...context }` does not lose an abort or an
// idempotency key. Getters that are really its own would cost V8 more than the rest of a short run.
const AS_PLAIN_OBJECT: ProxyHandler<Context> = {
  ownKeys: () => FIELDS,
  getOwnPropertyDescriptor: (context, key) =>
    FIELDS.includes(key)
      ? { value: Reflect.get(context, key), enumerable: true, configurable: true }
      : undefined,
};

/** The context of an item or an undo: a phase's, as a plain object with more fields. */
export function extended(context: PhaseContext, more: object): PhaseContext {
  const { signal, attempt, phase, runId } = context;
  return { signal, attempt, phase, runId, ...more };
}

/** Calls a task's function with the run's value and a context. */
export function callTask(run: Run, task: Task, attempt: number, signal?: AbortSignal): unknown {
  const { name, f, unary } = task;
  const context = new Context(run, name, attempt, signal);
  return f(run.value, unary ? context : new Proxy(context, AS_PLAIN_OBJECT));
}
