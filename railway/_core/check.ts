import { show } from "./text.ts";

/** The error for an argument that is not what it must be. */
export function misuse(action: string, name: string, wanted: string, got: unknown): TypeError {
  return new TypeError(`Cannot ${action}: ${name} must be ${wanted}, got ${show(got)}`);
}

/** Throws unless `value` is a function. */
export function checkFunction(action: string, name: string, value: unknown): void {
  if (typeof value !== "function") throw misuse(action, name, "a function", value);
}

/** Throws unless `value` is an object with all these methods. */
export function checkMethods(
  action: string,
  name: string,
  value: unknown,
  ...keys: string[]
): void {
  if (keys.some((key) => typeof Object(value)[key] !== "function")) {
    throw misuse(action, name, `an object with ${keys.map((key) => `${key}()`).join(", ")}`, value);
  }
}

/** What a number must be, in words and as a test. */
export type NumberRule = readonly [wanted: string, holds: (value: number) => boolean];

/** Throws a `TypeError` for what is no number, and a `RangeError` for one that breaks the rule. */
export function checkNumber(action: string, name: string, value: unknown, rule: NumberRule): void {
  const [wanted, holds] = rule;
  if (typeof value !== "number") throw misuse(action, name, wanted, value);
  if (!holds(value)) throw new RangeError(misuse(action, name, wanted, value).message);
}
