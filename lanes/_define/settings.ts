import { isObject } from "../_shapes.ts";
import { show } from "../_text.ts";
import { isLane, type Priorities, type Settings } from "./definition.ts";
import { nameKeys } from "./names.ts";

/** What an option must be: of a type, or else a TypeError, and in a range, or else a RangeError. */
export interface Rule {
  readonly expected: string;
  hasType(value: unknown): boolean;
  inRange?(value: number): boolean;
}

/** The longest delay that timers take; a longer one would fire at once. */
const MAX_DELAY = 2 ** 31 - 1;

const typeName = (value: unknown): string => typeof value;
const isName = (value: unknown): boolean => typeof value === "string" && nameKeys(value)[0] !== "";
const isMap = (value: unknown): value is Priorities =>
  isObject(value) && !isLane(value) && !(Symbol.iterator in value);

export function ofType(type: string): Rule {
  return { expected: `a ${type}`, hasType: (value) => typeName(value) === type };
}

export function numeric(expected: string, inRange: (value: number) => boolean): Rule {
  return { expected, hasType: (value) => typeof value === "number", inRange };
}

function count(least: number): Rule {
  const inRange = (n: number): boolean => n >= least && (Number.isInteger(n) || n === Infinity);
  return numeric(`an integer of at least ${least}, or Infinity`, inRange);
}

function delay(least: string, isEnough: (ms: number) => boolean): Rule {
  const inRange = (ms: number): boolean => isEnough(ms) && (ms <= MAX_DELAY || ms === Infinity);
  return numeric(`milliseconds ${least} and up to ${MAX_DELAY}, or Infinity`, inRange);
}

/** The rules for the options of a lane. */
export function laneRules(): Record<keyof Settings, Rule> {
  return {
    name: { expected: "a string with more than separators in it", hasType: isName },
    aliases: {
      expected: "an array of names",
      hasType: (value) => Array.isArray(value) && value.every(isName),
    },
    process: ofType("function"),
    payloads: ofType("function"),
    lanes: { expected: "an object from priorities to lanes", hasType: isMap },
    primary: ofType("boolean"),
    priority: numeric("a number", (n) => !Number.isNaN(n)),
    condition: ofType("function"),
    passive: ofType("boolean"),
    maxRunCount: count(0),
    processAll: ofType("boolean"),
    batch: count(1),
    maxWait: delay("from 0", (ms) => ms >= 0),
    concurrency: count(1),
    ordered: ofType("boolean"),
    timeout: delay("above 0", (ms) => ms > 0),
    isolated: ofType("boolean"),
    terminateOnError: ofType("boolean"),
    unwrapResults: ofType("boolean"),
    init: ofType("function"),
    dispose: ofType("function"),
  };
}

/** Throws unless `options` is an object whose every key has a rule, and keeps it. */
export function checkOptions(
  action: string,
  options: unknown,
  rules: Readonly<Record<string, Rule>>,
): void {
  if (!isMap(options)) {
    throw new TypeError(`Cannot ${action}: options must be an object, got ${show(options)}`);
  }
  for (const [key, value] of Object.entries<unknown>(options)) {
    const rule = Object.hasOwn(rules, key) ? rules[key] : undefined;
    if (!rule) {
      const known = Object.keys(rules).join(", ");
      throw new TypeError(`Cannot ${action}: there is no option ${show(key)} (options: ${known})`);
    }
    if (value === undefined) continue;
    const problem = (): string =>
      `Cannot ${action}: ${key} must be ${rule.expected}, got ${show(value)}`;
    if (!rule.hasType(value)) throw new TypeError(problem());
    if (rule.inRange?.(Number(value)) === false) throw new RangeError(problem());
  }
}

/** Lays one priority map over another, as a frozen copy without the entries that `null` removes. */
function mergePriorities(action: string, base: Priorities, changes: Priorities): Priorities {
  const merged = { ...base };
  for (const [text, entry] of Object.entries<unknown>(changes)) {
    if (text.trim() === "" || Number.isNaN(Number(text))) {
      throw new TypeError(`Cannot ${action}: a priority must be a number, got ${show(text)}`);
    }
    const key = String(Number(text));
    const old = merged[key];
    if (entry === null) delete merged[key];
    else if (isLane(entry) || typeof entry === "string") merged[key] = entry;
    else if (isMap(entry)) {
      merged[key] = mergePriorities(action, isMap(old) ? old : {}, entry);
    } else {
      throw new TypeError(
        `Cannot ${action}: lanes[${key}] must be a lane, a name, a priority map or null, ` +
          `got ${show(entry)}`,
      );
    }
  }
  return Object.freeze(merged);
}

/** Says what was being attempted, for a message about the options of a lane. */
export function defining(options: unknown, inherited?: string): string {
  const name = isObject(options) ? options["name"] ?? inherited : inherited;
  return isName(name) ? `define lane ${show(name)}` : "define a lane";
}

/** Checks options and lays them over `base`, as a frozen copy. */
export function settle(base: Settings, options: unknown): Settings {
  const action = defining(options, base.name);
  checkOptions(action, options, laneRules());
  // Every key has just passed its rule.
  const changes = options as Settings;
  if (changes.process && changes.payloads) {
    throw new TypeError(
      `Cannot ${action}: it has both process and payloads (pipe one to the other)`,
    );
  }
  const merged = { ...base, ...changes };
  if (changes.process) delete merged.payloads;
  if (changes.payloads) delete merged.process;
  if (changes.aliases) merged.aliases = Object.freeze([...changes.aliases]);
  if (changes.lanes) {
    merged.lanes = mergePriorities(action, base.lanes ?? {}, changes.lanes);
  }
  if (merged.maxWait !== undefined && merged.batch === undefined) {
    throw new TypeError(`Cannot ${action}: maxWait is ${merged.maxWait}, but there is no batch`);
  }
  return Object.freeze(merged);
}

/** The rules for the options of `run`. */
export function runRules(): Record<string, Rule> {
  return {
    signal: {
      expected: "an AbortSignal",
      hasType: (value) => isObject(value) && typeof value["addEventListener"] === "function",
    },
    onError: ofType("function"),
    onEvent: ofType("function"),
    registry: {
      expected: "a LaneRegistry",
      hasType: (value) => isObject(value) && isObject(value["~catalog"]),
    },
  };
}
