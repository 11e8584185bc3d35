import { isObject } from "../_shapes.ts";
import type { LaneOptions } from "../options.ts";

/** Marks a lane, of this copy of the module or any other. */
export const LANE: unique symbol = /* @__PURE__ */ Symbol.for("trackside.lane");

/** What a body needs of the context that `process` is handed. */
export interface ProcessContext {
  readonly signal: AbortSignal;
  /** The same as `signal.aborted`, without making the signal. */
  readonly aborted: boolean;
}

export type Process = (item: unknown, context: ProcessContext) => unknown;

export interface Priorities {
  readonly [priority: string]: Definition | string | Priorities | null;
}

/** Checked options, with the types of items erased. */
export interface Settings extends Readonly<Omit<LaneOptions, "init">> {
  readonly process?: Process | undefined;
  readonly payloads?: Process | undefined;
  readonly init?: ((context: ProcessContext) => unknown) | undefined;
  readonly lanes?: Priorities | undefined;
  readonly batch?: number | undefined;
  readonly isolated?: boolean | undefined;
  readonly unwrapResults?: boolean | undefined;
}

/** A `process` with state of its own for each run, such as threads. */
export interface Body {
  readonly process: Process;
  /** How many items it can use at once just now. It applies unless `concurrency` is set. */
  readonly capacity: () => number;
  /** Whether it enforces `timeout` itself. */
  readonly keepsTime: boolean;
  /** Whether it enforces `rateLimit` itself. */
  readonly keepsRate?: boolean;
  start(): Promise<void>;
  /** May be called at any time, and more than once. */
  stop(): Promise<void>;
}

/** A lane as the engine sees it. */
export interface Definition {
  readonly name: string | undefined;
  /** What to call it in stats and messages: its name, or else its function's. */
  readonly label: string | undefined;
  readonly options: Settings;
  /** The lanes that `pipe` joined to make it. */
  readonly parts: readonly Definition[];
  readonly makeBody: ((options: Settings) => Body) | undefined;
}

export function isLane(value: unknown): value is Definition {
  return isObject(value) && value[LANE] === true;
}

/** Whether a start can choose the lane, as a match or to run along. */
export function isPrimary({ options }: Definition): boolean {
  return options.primary === true || options.passive === true;
}

/** Something that runs as part of a lane. */
export interface Member {
  /** Its priority, after those of the maps around it. Empty for a part of a pipe. */
  readonly priorities: readonly number[];
  /** A lane, a name, or `undefined` for the lane's own step. */
  readonly target: Definition | string | undefined;
}

function flatten(map: Priorities, outer: readonly number[]): Member[] {
  return Object.entries(map)
    .sort(([a], [b]) => Number(a) - Number(b))
    .flatMap(([key, target]): Member[] => {
      const priorities = [...outer, Number(key)];
      if (target === null) return [];
      if (typeof target === "string" || isLane(target)) {
        return [{ priorities, target }];
      }
      return flatten(target, priorities);
    });
}

/** Lists what a lane runs, in order. */
export function membersOf({ options, parts }: Definition): Member[] {
  const listed = options.lanes ? flatten(options.lanes, []) : [];
  const before = ({ priorities: [priority = 0] }: Member): boolean => priority < 0;
  const barePipe = parts.length > 0 && Object.keys(options).length === 0;
  return [
    ...listed.filter(before),
    ...parts.map((target) => ({ priorities: [], target })),
    ...barePipe ? [] : [{ priorities: [], target: undefined }],
    ...listed.filter((member) => !before(member)),
  ];
}
