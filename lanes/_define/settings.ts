import { isObject } from "../_shapes.ts";
import { misuse } from "../_shared/check.ts";
import { quote } from "../_shared/show.ts";
import type { LaneRetry } from "../options.ts";
import { isLane, type Priorities, type Settings } from "./definition.ts";
import { nameKeys } from "./names.ts";
import { checkRules, having, isRecord, numeric, ofType, type Rule, signalRule } from "./rules.ts";

/** The longest delay that timers take; a longer one would fire at once. */
const MAX_DELAY = 2 ** 31 - 1;

const isName = (value: unknown): value is string =>
  typeof value === "string" && nameKeys(value)[0] !== "";

function count(least: number): Rule {
  const inRange = (n: number): boolean => n >= least && (Number.isInteger(n) || n === Infinity);
  return numeric(`an integer of at least ${least}, or Infinity`, inRange);
}

function delay(least: string, isEnough: (ms: number) => boolean): Rule {
  const inRange = (ms: number): boolean => isEnough(ms) && (ms <= MAX_DELAY || ms === Infinity);
  return numeric(`milliseconds ${least} and up to ${MAX_DELAY}, or Infinity`, inRange);
}

/** The rules for the options of a lane. */
function laneRules(): Record<keyof Settings, Rule> {
  return {
    name: { wanted: "a string with more than separators in it", hasType: isName },
    aliases: {
      wanted: "an array of names",
      hasType: (value) => Array.isArray(value) && value.every(isName),
    },
    process: ofType("function"),
    payloads: ofType("function"),
    lanes: { wanted: "an object from priorities to lanes", hasType: isRecord },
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
    retry: { wanted: "an object such as { attempts: 3 }", hasType: isRecord },
    rateLimit: having("a limiter from rateLimiter()", ["wait"]),
    isolated: ofType("boolean"),
    terminateOnError: ofType("boolean"),
    unwrapResults: ofType("boolean"),
    init: ofType("function"),
    dispose: ofType("function"),
  };
}

/** The rules for the options of a lane that works elsewhere, and so has no `process`. */
export function remoteRules(): Record<string, Rule> {
  const { process: _process, payloads: _payloads, ...rules } = laneRules();
  return rules;
}

/** Checks the option `retry`, and gives a frozen copy. */
function settleRetry(action: string, retry: LaneRetry): LaneRetry {
  const { attempts, delay, retryIf } = retry;
  const time = numeric("a finite number from 0, or a function", (ms) => ms >= 0 && ms < Infinity);
  checkRules(action, retry, {
    attempts: { ...count(1), required: true },
    delay: typeof delay === "function" ? ofType("function") : time,
    retryIf: ofType("function"),
  }, "retry.");
  return Object.freeze({ attempts, delay, retryIf });
}

/** Lays one priority map over another, as a frozen copy without the entries that `null` removes. */
function mergePriorities(action: string, base: Priorities, changes: Priorities): Priorities {
  const merged = { ...base };
  for (const [text, entry] of Object.entries<unknown>(changes)) {
    if (text.trim() === "" || Number.isNaN(Number(text))) {
      throw misuse(action, "a priority", "a number", text);
    }
    const key = String(Number(text));
    const old = merged[key];
    if (entry === null) delete merged[key];
    else if (isLane(entry) || typeof entry === "string") merged[key] = entry;
    else if (isRecord(entry)) {
      merged[key] = mergePriorities(action, isRecord(old) ? old : {}, entry);
    } else throw misuse(action, `lanes[${key}]`, "a lane, a name, a priority map or null", entry);
  }
  return Object.freeze(merged);
}

/** Says what was being attempted, for a message about the options of a lane. */
export function defining(options: unknown, inherited?: string): string {
  const name = isObject(options) ? options["name"] ?? inherited : inherited;
  return isName(name) ? `define lane ${quote(name)}` : "define a lane";
}

/** Checks options and lays them over `base`, as a frozen copy. */
export function settle(base: Settings, options: unknown): Settings {
  const action = defining(options, base.name);
  checkRules(action, options, laneRules());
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
  if (changes.retry) merged.retry = settleRetry(action, changes.retry);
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
    signal: signalRule(),
    onError: ofType("function"),
    onEvent: ofType("function"),
    registry: {
      wanted: "a LaneRegistry",
      hasType: (value) => isObject(value) && isObject(value["~catalog"]),
    },
  };
}
