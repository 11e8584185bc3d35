import { checkFunction } from "../_shared/check.ts";

// `pipe`, `flow` and `pipeAsync` each have one signature and not twenty overloads: the type
// parameter of a step that is left out defaults to the one before it, so the last is the result.

/**
 * `T`, but never inferred from where the result is used. `NoInfer` would stay in the hover text.
 *
 * @internal
 */
export type Final<T> = [T][T extends unknown ? 0 : never];

/** A step without its types. */
export type Step = (...args: unknown[]) => unknown;

/** Throws before anything runs unless every step is a function. */
export function checkSteps(action: string, steps: unknown[]): asserts steps is Step[] {
  const wrong = steps.findIndex((step) => typeof step !== "function");
  if (wrong !== -1) checkFunction(action, `step ${wrong + 1}`, steps[wrong]);
}
