import { show } from "./ftuple/_print.ts";

/** The message for a wrong argument. */
export function misuse(action: string, name: string, wanted: string, value: unknown): string {
  const text = show(value);
  const brief = text.length > 80 ? `${text.slice(0, 77)}...` : text;
  return `Cannot ${action}: ${name} must be ${wanted}, got ${brief}`;
}

export function checkFunction(action: string, name: string, value: unknown): void {
  if (typeof value !== "function") throw new TypeError(misuse(action, name, "a function", value));
}

export function checkArray(action: string, name: string, value: unknown): void {
  if (!Array.isArray(value)) throw new TypeError(misuse(action, name, "an array", value));
}

/** Gives `value` back if it can be iterated. */
export function iterable<T>(action: string, name: string, value: Iterable<T>): Iterable<T> {
  if (typeof value?.[Symbol.iterator] === "function") return value;
  throw new TypeError(misuse(action, name, "iterable", value));
}

/** Accepts an integer, or an infinity, which lies beyond either end. */
export function checkIndex(action: string, name: string, value: number): void {
  if (typeof value !== "number") throw new TypeError(misuse(action, name, "a number", value));
  if (Math.trunc(value) !== value) throw new RangeError(misuse(action, name, "an integer", value));
}

/** Accepts an integer that is not negative. */
export function checkCount(action: string, name: string, value: number): void {
  if (typeof value !== "number") throw new TypeError(misuse(action, name, "a number", value));
  if (!Number.isInteger(value) || value < 0) {
    throw new RangeError(misuse(action, name, "an integer of at least 0", value));
  }
}
