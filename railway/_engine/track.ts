import { asText, mark } from "../_core/kind.ts";
import { toMermaid } from "../_define/mermaid.ts";
import { type PhaseFunction, type Plan, withPhase } from "../_define/plan.ts";
import type { Ending } from "../_outcome/ending.ts";
import { quote } from "../_shared/show.ts";
import type { PhaseOptions, RailwayRunOptions } from "../options.ts";
import { runAsync, runSync } from "./drive.ts";
import { enter, fromCheckpoint, fromInput } from "./start.ts";

type Options = RailwayRunOptions<string>;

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

  phase(name: string, f: PhaseFunction, options?: PhaseOptions): Track {
    return new Track(withPhase(this.plan, name, f, options));
  }

  run(input?: unknown, options?: Options): Promise<Ending> {
    return runAsync(this.plan, fromInput, input, options);
  }

  runSync(input?: unknown, options?: Options): Ending {
    return runSync(this.plan, input, options);
  }

  runFrom(phase: string, value: unknown, options?: Options): Promise<Ending> {
    return runAsync(this.plan, (run) => enter(run, "run", phase, value), undefined, options);
  }

  resume(checkpoint: unknown, options?: Options): Promise<Ending> {
    return runAsync(this.plan, fromCheckpoint, checkpoint, options);
  }

  toMermaid(): string {
    return toMermaid(this.plan);
  }

  toString(): string {
    return `Railway(${quote(this.name)}: ${this.phases.map(quote).join(" -> ") || "no phases"})`;
  }
}
