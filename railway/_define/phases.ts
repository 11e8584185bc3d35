import { checkName, checkObject } from "../_core/check.ts";
import { checkOptions } from "../_shared/check_options.ts";
import { checkFunction, checkNumber, misuse, type NumberRule } from "../_shared/check.ts";
import { quote } from "../_shared/show.ts";
import type { PhaseRetry } from "../options.ts";
import type { Phase, PhaseFunction, Plan } from "./plan.ts";
import { checkSchema } from "./schema.ts";

/** The options of any kind of phase, before they are checked. */
export type GivenOptions = {
  readonly [Key in keyof Phase]?: Phase[Key] | undefined;
};

/** The rule for a retry's delay and for a sleep. */
export const DURATION: NumberRule = ["a finite number, 0 or more", (n) => n >= 0 && n < Infinity];
const TIMEOUT: NumberRule = ["a number above 0", (n) => n > 0];
const COUNT: NumberRule = ["a whole number, 1 or more", (n) => n >= 1 && Math.floor(n) === n];

const EACH_OPTIONS = ["concurrency", "when", "retry", "timeout", "undo", "undoOnFailure"];
const WAIT_OPTIONS = ["schema", "timeout", "when", "undoOnFailure"];

function nothing(): void {}

/** What a message says cannot be done, once the name is known to be one. */
function adding(plan: Plan, name: string): string {
  checkName(`add a phase to railway ${quote(plan.name)}`, name);
  return `add phase ${quote(name)} to railway ${quote(plan.name)}`;
}

function checkedRetry(action: string, retry: PhaseRetry): PhaseRetry {
  checkObject(action, "retry", retry);
  const { attempts, delay, retryIf } = retry;
  checkNumber(action, "retry.attempts", attempts, COUNT);
  if (delay !== undefined && typeof delay !== "function") {
    checkNumber(action, "retry.delay", delay, DURATION);
  }
  if (retryIf !== undefined) checkFunction(action, "retry.retryIf", retryIf);
  return { attempts, delay, retryIf };
}

/** A phase with the options that the kinds share, checked. */
function checkedPhase(action: string, name: string, f: PhaseFunction, given: GivenOptions): Phase {
  const { when, schema, timeout, undo, undoOnFailure } = given;
  if (when !== undefined) checkFunction(action, "when", when);
  if (schema !== undefined) checkSchema(action, schema);
  if (timeout !== undefined) checkNumber(action, "timeout", timeout, TIMEOUT);
  const retry = given.retry === undefined ? undefined : checkedRetry(action, given.retry);
  if (undo !== undefined) checkFunction(action, "undo", undo);
  if (!["undefined", "boolean", "function"].includes(typeof undoOnFailure)) {
    throw misuse(action, "undoOnFailure", "a boolean or a function", undoOnFailure);
  }
  return {
    kind: "phase",
    name,
    f,
    bare: !when && !schema && !timeout && !retry && !undo,
    unary: f.length === 1,
    when,
    schema,
    timeout,
    retry,
    undo,
    undoOnFailure,
    select: nothing,
    concurrency: 1,
  };
}

/** Whether `name` is what an item or an undo of `owner` has as its context's `phase`. */
function uses(owner: Phase, name: string): boolean {
  if (!name.startsWith(`${owner.name}/`)) return false;
  const rest = name.slice(owner.name.length);
  if (owner.kind !== "each") return !!owner.undo && rest === "/undo";
  return (owner.undo ? /^\/(0|[1-9]\d*)(\/undo)?$/ : /^\/(0|[1-9]\d*)$/).test(rest);
}

function append(action: string, plan: Plan, phase: Phase): Plan {
  for (const other of plan.phases) {
    if (other.name === phase.name) {
      throw new TypeError(`Cannot ${action}: it already has a phase with that name`);
    }
    const [owner, { name }] = uses(other, phase.name) ? [other, phase] : [phase, other];
    if (uses(owner, name)) {
      const clash = `${quote(name)} names a phase, and also an item or undo of ${
        quote(owner.name)
      }`;
      throw new TypeError(`Cannot ${action}: ${clash}, so the two would share an idempotency key`);
    }
  }
  const format = phase.kind !== "phase" || phase.undo ? 2 : plan.format;
  return { ...plan, format, phases: [...plan.phases, phase] };
}

/** A new plan with one more phase. */
export function withPhase(
  plan: Plan,
  name: string,
  f: PhaseFunction,
  options: GivenOptions = {},
): Plan {
  const action = adding(plan, name);
  checkFunction(action, "f", f);
  checkObject(action, "options", options);
  return append(action, plan, checkedPhase(action, name, f, options));
}

/** A new plan that ends in a fan-out. */
export function withEach(
  plan: Plan,
  name: string,
  [items, f]: readonly [Phase["select"], PhaseFunction],
  options: GivenOptions = {},
): Plan {
  const action = adding(plan, name);
  checkFunction(action, "items", items);
  checkFunction(action, "f", f);
  checkOptions(action, options, EACH_OPTIONS);
  const { concurrency = 1, retry } = options;
  checkNumber(action, "concurrency", concurrency, COUNT);
  const phase = checkedPhase(action, name, f, options);
  if (retry) checkOptions(action, retry, ["attempts", "delay", "retryIf"]);
  return append(action, plan, { ...phase, kind: "each", bare: false, select: items, concurrency });
}

/** A new plan that ends in a sleep. */
export function withSleep(
  plan: Plan,
  name: string,
  duration: number | Phase["select"],
  options: unknown,
): Plan {
  const action = adding(plan, name);
  if (options !== undefined) throw new TypeError(`Cannot ${action}: a sleep takes no options`);
  if (typeof duration === "number") checkNumber(action, "duration", duration, DURATION);
  else if (typeof duration !== "function") {
    throw misuse(action, "duration", "a number of milliseconds or a function", duration);
  }
  const select = typeof duration === "function" ? duration : () => duration;
  const phase = checkedPhase(action, name, nothing, {});
  return append(action, plan, { ...phase, kind: "sleep", bare: false, select });
}

/** A new plan that ends in a wait for a message. */
export function withWaitFor(plan: Plan, name: string, options: GivenOptions = {}): Plan {
  const action = adding(plan, name);
  checkOptions(action, options, WAIT_OPTIONS);
  const phase = checkedPhase(action, name, nothing, options);
  return append(action, plan, { ...phase, kind: "waitFor", bare: false });
}
