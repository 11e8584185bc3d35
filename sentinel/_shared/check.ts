import { show } from "./show.ts";

/** The error for an argument that is not what it must be. */
export function misuse(action: string, name: string, wanted: string, value: unknown): TypeError {
  return new TypeError(`Cannot ${action}: ${name} must be ${wanted}, got ${show(value)}`);
}

/** The error for an argument of the right type that is not an allowed one. */
export function outOfRange(
  action: string,
  name: string,
  wanted: string,
  value: unknown,
): RangeError {
  return new RangeError(misuse(action, name, wanted, value).message);
}

/** Refuses what cannot be called now, and not when it is first needed. */
export function checkFunction(
  action: string,
  name: string,
  value: unknown,
): asserts value is (...args: unknown[]) => unknown {
  if (typeof value !== "function") throw misuse(action, name, "a function", value);
}

/** What a number must be, in words and as a test. */
export type NumberRule = readonly [wanted: string, holds: (value: number) => boolean];

/** The rule for a count. */
export function integerFrom(least: number): NumberRule {
  return [`an integer of at least ${least}`, (value) => Number.isInteger(value) && value >= least];
}

/** Throws a `TypeError` for what is no number, and a `RangeError` for one that breaks the rule. */
export function checkNumber(
  action: string,
  name: string,
  value: unknown,
  [wanted, holds]: NumberRule,
): asserts value is number {
  if (typeof value !== "number") throw misuse(action, name, wanted, value);
  if (!holds(value)) throw outOfRange(action, name, wanted, value);
}
