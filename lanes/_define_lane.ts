import { type Definition, isLane, LANE, type Settings } from "./_define/definition.ts";
import { checkRules } from "./_define/rules.ts";
import { runRules, settle } from "./_define/settings.ts";
import type { Catalog } from "./_define/wiring.ts";
import { createRun } from "./_engine/create_run.ts";
import { Ledger } from "./_engine/ledger.ts";
import { misuse } from "./_shared/check.ts";
import { quote } from "./_shared/show.ts";
import type { Run } from "./run.ts";
import type { Lane, LaneRunOptions } from "./types.ts";

class LaneDefinition implements Definition {
  readonly name: string | undefined;
  readonly label: string | undefined;
  readonly options: Settings;
  readonly parts: readonly Definition[];
  readonly makeBody: Definition["makeBody"];

  constructor(
    { options, label, parts = [], makeBody }: Partial<Definition> & { options: Settings },
  ) {
    this.name = options.name;
    this.label = options.name ?? label;
    this.options = options;
    this.parts = Object.freeze(parts);
    this.makeBody = makeBody;
    Object.freeze(this);
  }

  get [LANE](): true {
    return true;
  }

  run(inputs?: unknown, options: LaneRunOptions = {}): Run<unknown> {
    checkRules("run lanes", options, runRules());
    // It is declared as `object` to keep it out of the public types.
    const ledger = new Ledger(options, options.registry?.["~catalog"] as Catalog | undefined);
    return createRun([this], ledger, { inputs, signal: options.signal });
  }

  pipe(...lanes: unknown[]): Definition {
    const rest = lanes.map((lane, index) => {
      if (isLane(lane)) return lane;
      const wanted = typeof lane === "function" ? "a lane (wrap it in lane())" : "a lane";
      throw misuse("pipe", `argument ${index + 1}`, wanted, lane);
    });
    return new LaneDefinition({ options: Object.freeze({}), parts: [this, ...rest] });
  }

  extend(options: unknown): Definition {
    return deriveLane(this, options);
  }

  toTransformStream(options?: LaneRunOptions): { readable: unknown; writable: unknown } {
    const { readable, writable } = new TransformStream();
    return { readable: this.run(readable, options).toReadableStream(), writable };
  }

  toString(): string {
    return `Lane(${this.label === undefined ? "" : quote(this.label)})`;
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}

/** Checks options, or a bare `process`, and makes a lane of them. */
export function defineLane(
  options: unknown,
  extras: Partial<Pick<Definition, "label" | "makeBody">> = {},
): Definition {
  if (typeof options === "function") {
    return defineLane({ process: options }, { label: options.name || undefined });
  }
  return new LaneDefinition({ ...extras, options: settle({}, options) });
}

/** Makes a lane that is like `base` but for the options. */
export function deriveLane(base: Definition, changes: unknown): Definition {
  const options = settle(base.options, changes);
  const makeBody = options.process || options.payloads ? undefined : base.makeBody;
  return new LaneDefinition({ ...base, options, makeBody });
}

/** Gives a definition its public type. The engine never looks at the types of items. */
export function publish<In, Out>(lane: Definition): Lane<In, Out> {
  return lane as unknown as Lane<In, Out>;
}
