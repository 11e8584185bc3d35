import { checkMethods, checkName, checkObject } from "../_core/check.ts";
import { checkFunction, checkNumber, misuse, type NumberRule } from "../_shared/check.ts";
import { quote } from "../_shared/show.ts";
import type { PhaseContext, PhaseRetry, RailwayOptions } from "../options.ts";
import { checkSchema, type Schema } from "./schema.ts";

/** The function of a phase, an item or an undo, as the engine sees it. */
export type PhaseFunction = (value: unknown, context: PhaseContext) => unknown;

/** A function that is tried under a timeout and a retry budget: a phase, an item or an undo. */
export interface Task {
  /** The context's `phase`. */
  readonly name: string;
  readonly f: PhaseFunction;
  /** Whether `f` declares one parameter, and so is unlikely to look at its context. */
  readonly unary: boolean;
  readonly timeout: number | undefined;
  readonly retry: PhaseRetry | undefined;
  readonly undo: PhaseFunction | undefined;
  /** Only an undo has this: the name of the phase or item that it reverses. */
  readonly reverses?: string;
}

/** One phase, checked. In a fan-out, the fields of a task are those of each item. */
export interface Phase extends Task {
  readonly kind: "phase" | "each" | "sleep" | "waitFor";
  /** Whether it is a plain function, with none of the options. */
  readonly bare: boolean;
  readonly when: ((value: unknown) => boolean) | undefined;
  /** Checks a phase's input, or the message of a `waitFor`. */
  readonly schema: Schema | undefined;
  readonly undoOnFailure: boolean | ((error: unknown) => boolean) | undefined;
  /** What a fan-out or a sleep works out from the value: the items, or when to wake. */
  readonly select: (value: unknown) => unknown;
  readonly concurrency: number;
}

/** All that a railway is, checked and never changed. */
export interface Plan extends Readonly<RailwayOptions> {
  readonly name: string;
  readonly version: number;
  readonly phases: readonly Phase[];
  /** The format of its checkpoints: 2 once it has an undo, a fan-out or a wait. */
  readonly format: 1 | 2;
}

const VERSION: NumberRule = ["a finite number", (n) => Number.isFinite(n)];

function checkClasses(action: string, classes: unknown): void {
  if (typeof classes !== "object" || classes === null) {
    throw misuse(action, "classes", "a list or a record of classes", classes);
  }
  for (const type of Object.values(classes)) {
    if (typeof type !== "function" || !type.prototype) {
      throw misuse(action, "each of classes", "a class", type);
    }
  }
}

/** A plan with no phases yet. */
export function emptyPlan(name: string, options: RailwayOptions = {}): Plan {
  checkName("make a railway", name);
  const action = `make railway ${quote(name)}`;
  checkObject(action, "options", options);
  const { schema, version = 1, migrate, codec, classes, redact } = options;
  if (schema !== undefined) checkSchema(action, schema);
  checkNumber(action, "version", version, VERSION);
  if (migrate !== undefined) checkFunction(action, "migrate", migrate);
  if (codec !== undefined) checkMethods(action, "codec", codec, "encode", "decode");
  if (classes !== undefined) checkClasses(action, classes);
  if (redact !== undefined) checkFunction(action, "redact", redact);
  return { name, schema, version, migrate, codec, classes, redact, phases: [], format: 1 };
}

/** The position of the phase with that name, or -1. */
export function indexOfPhase(plan: Plan, name: unknown): number {
  return plan.phases.findIndex((phase) => phase.name === name);
}

/** The phase with that name, if there is one. */
export function phaseNamed(plan: Plan, name: unknown): Phase | undefined {
  return plan.phases[indexOfPhase(plan, name)];
}

/** The name of a phase or, given an index, of one of its items. */
export function taskName(phase: string, item: number | null): string {
  return item === null ? phase : `${phase}/${item}`;
}

/** Names for a message that says which ones there are. */
export function listNames(phases: readonly Phase[]): string {
  return phases.map(({ name }) => quote(name)).join(", ") || "none";
}
