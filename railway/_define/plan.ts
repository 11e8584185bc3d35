import { checkMethods } from "../_core/check.ts";
import { isRecord } from "../_core/kind.ts";
import { checkFunction, checkNumber, misuse, type NumberRule } from "../_shared/check.ts";
import { quote } from "../_shared/show.ts";
import type { PhaseContext, PhaseOptions, RailwayOptions } from "../options.ts";
import { checkSchema } from "./schema.ts";

/** A phase's function, as the engine sees it. */
export type PhaseFunction = (value: unknown, context: PhaseContext) => unknown;

/** One phase, checked. */
export interface Phase extends Readonly<PhaseOptions> {
  readonly name: string;
  readonly f: PhaseFunction;
  /** Whether it has none of the options. */
  readonly bare: boolean;
  /** Whether `f` declares one parameter, and so is unlikely to look at its context. */
  readonly unary: boolean;
}

/** All that a railway is, checked and never changed. */
export interface Plan extends Readonly<RailwayOptions> {
  readonly name: string;
  readonly version: number;
  readonly phases: readonly Phase[];
}

/** The rule for a retry's delay, whether it is given or computed. */
export const DELAY: NumberRule = ["a finite number, 0 or more", (n) => n >= 0 && n < Infinity];
const TIMEOUT: NumberRule = ["a number above 0", (n) => n > 0];
const VERSION: NumberRule = ["a finite number", (n) => Number.isFinite(n)];
const ATTEMPTS: NumberRule = ["a whole number, 1 or more", (n) => n >= 1 && Math.floor(n) === n];

function checkName(action: string, name: unknown): void {
  if (typeof name !== "string" || name === "") {
    throw misuse(action, "name", "a string that is not empty", name);
  }
}

function checkObject(action: string, name: string, value: unknown): void {
  if (!isRecord(value)) throw misuse(action, name, "an object", value);
}

/** A plan with no phases yet. */
export function emptyPlan(name: string, options: RailwayOptions = {}): Plan {
  checkName("make a railway", name);
  const action = `make railway ${quote(name)}`;
  checkObject(action, "options", options);
  const { schema, version = 1, migrate, codec } = options;
  if (schema !== undefined) checkSchema(action, schema);
  checkNumber(action, "version", version, VERSION);
  if (migrate !== undefined) checkFunction(action, "migrate", migrate);
  if (codec !== undefined) checkMethods(action, "codec", codec, "encode", "decode");
  return { name, schema, version, migrate, codec, phases: [] };
}

/** The position of the phase with that name, or -1. */
export function indexOfPhase(plan: Plan, name: unknown): number {
  return plan.phases.findIndex((phase) => phase.name === name);
}

/** A new plan with one more phase. */
export function withPhase(
  plan: Plan,
  name: string,
  f: PhaseFunction,
  options: PhaseOptions = {},
): Plan {
  checkName(`add a phase to railway ${quote(plan.name)}`, name);
  const action = `add phase ${quote(name)} to railway ${quote(plan.name)}`;
  if (indexOfPhase(plan, name) !== -1) {
    throw new TypeError(`Cannot ${action}: it already has a phase with that name`);
  }
  checkFunction(action, "f", f);
  checkObject(action, "options", options);
  const { when, schema, timeout } = options;
  if (when !== undefined) checkFunction(action, "when", when);
  if (schema !== undefined) checkSchema(action, schema);
  if (timeout !== undefined) checkNumber(action, "timeout", timeout, TIMEOUT);

  let { retry } = options;
  if (retry !== undefined) {
    checkObject(action, "retry", retry);
    const { attempts, delay, retryIf } = retry;
    checkNumber(action, "retry.attempts", attempts, ATTEMPTS);
    if (delay !== undefined && typeof delay !== "function") {
      checkNumber(action, "retry.delay", delay, DELAY);
    }
    if (retryIf !== undefined) checkFunction(action, "retry.retryIf", retryIf);
    retry = { attempts, delay, retryIf };
  }

  const bare = !when && !schema && !timeout && !retry;
  const phase = { name, f, bare, unary: f.length === 1, when, schema, timeout, retry };
  return { ...plan, phases: [...plan.phases, phase] };
}
