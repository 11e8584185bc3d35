import { asText, mark } from "./_core/kind.ts";
import { toMermaid } from "./_define/mermaid.ts";
import {
  type GivenOptions,
  withEach,
  withPhase,
  withSleep,
  withWaitFor,
} from "./_define/phases.ts";
import { indexOfPhase, type Phase, type PhaseFunction, type Plan } from "./_define/plan.ts";
import { resumeAll } from "./_durable/resume_all.ts";
import { hasLeases, runStored } from "./_durable/stored_run.ts";
import type { TurnRequest } from "./_durable/work.ts";
import { advance, runSync } from "./_engine/drive.ts";
import { checkMessages, positionIn } from "./_engine/messages.ts";
import { type CallOptions, fromCheckpoint, fromInput, fromPhase, newRun } from "./_engine/start.ts";
import type { Ending } from "./_outcome/ending.ts";
import { checkOptions } from "./_shared/check_options.ts";
import { quote } from "./_shared/show.ts";
import type { ResumeAllOptions } from "./options.ts";

/**
 * Runs the railway from wherever the request puts it. The promise never rejects. `from` gives the
 * position that the run is known to go forward from, or -1.
 */
function call(
  plan: Plan,
  request: TurnRequest,
  options: CallOptions | undefined,
  from: (plan: Plan, argument: unknown) => number,
): Promise<Ending> {
  const run = newRun(plan, options);
  if (run.status === "failed") return Promise.resolve(run.outcome());
  const { start, argument, messages } = request;
  if (plan.format === 2 && plan.phases.some(({ kind }) => kind === "waitFor")) {
    checkMessages(run, messages, hasLeases(options?.store) ? -1 : from(plan, argument));
  }
  if (options?.store) return runStored(run, options.store, request);
  const starting = start(run, argument);
  return starting ? starting.then(() => advance(run, request)) : advance(run, request);
}

const theStart = () => 0;

/** A railway without its types. The `Railway` interface has those, and the documentation. */
export class Track {
  static readonly marked = /* @__PURE__ */ mark(this, undefined, asText);
  // An ordinary field, so that test matchers can tell two railways apart.
  readonly plan: Plan;

  constructor(plan: Plan) {
    this.plan = plan;
  }

  get name(): string {
    return this.plan.name;
  }

  get version(): number {
    return this.plan.version;
  }

  get phases(): string[] {
    return this.plan.phases.map((phase) => phase.name);
  }

  phase(name: string, f: PhaseFunction, options?: GivenOptions): Track {
    return new Track(withPhase(this.plan, name, f, options));
  }

  each(name: string, items: Phase["select"], f: PhaseFunction, options?: GivenOptions): Track {
    return new Track(withEach(this.plan, name, [items, f], options));
  }

  sleep(name: string, duration: number | Phase["select"], options?: unknown): Track {
    return new Track(withSleep(this.plan, name, duration, options));
  }

  waitFor(name: string, options?: GivenOptions): Track {
    return new Track(withWaitFor(this.plan, name, options));
  }

  run(input?: unknown, options?: CallOptions): Promise<Ending> {
    const { plan } = this;
    if (!options && plan.format === 1 && !plan.schema) {
      // The commonest call. Going through `call` costs it 4% on Bun.
      const run = newRun(plan, undefined);
      run.place(0, input);
      return advance(run, undefined);
    }
    const request = { start: fromInput, argument: input, messages: options?.messages };
    return call(plan, request, options, theStart);
  }

  runSync(input?: unknown, options?: CallOptions): Ending {
    return runSync(this.plan, input, options);
  }

  runFrom(phase: string, value: unknown, options?: CallOptions): Promise<Ending> {
    const request = { start: fromPhase(phase), argument: value, messages: options?.messages };
    return call(this.plan, request, options, (plan) => indexOfPhase(plan, phase));
  }

  resume(checkpoint: unknown, options?: CallOptions): Promise<Ending> {
    const request = { start: fromCheckpoint, argument: checkpoint, messages: options?.messages };
    return call(this.plan, request, options, positionIn);
  }

  resumeAll(options: ResumeAllOptions<Record<string, unknown>>): Promise<Map<string, Ending>> {
    return resumeAll(this.plan, options);
  }

  undo(checkpoint: unknown, options: CallOptions = {}): Promise<Ending> {
    const action = `undo a run of railway ${quote(this.name)}`;
    checkOptions(action, options, ["signal", "onEvent", "store", "id"]);
    const request = { start: fromCheckpoint, argument: checkpoint, givingUp: true };
    return call(this.plan, request, options, () => -1);
  }

  toMermaid(): string {
    return toMermaid(this.plan);
  }

  toString(): string {
    return `Railway(${quote(this.name)}: ${this.phases.map(quote).join(" -> ") || "no phases"})`;
  }
}
