import { show } from "./printable.ts";

/** The message for a wrong argument. */
export function misuse(action: string, name: string, wanted: string, value: unknown): string {
  const text = show(value);
  const brief = text.length > 80 ? `${text.slice(0, 77)}...` : text;
  return `Cannot ${action}: ${name} must be ${wanted}, got ${brief}`;
}

export function checkFunction(action: string, name: string, value: unknown): void {
  if (typeof value !== "function") throw new TypeError(misuse(action, name, "a function", value));
}

export function checkIterable(action: string, name: string, value: Iterable<unknown>): void {
  if (typeof value?.[Symbol.iterator] === "function") return;
  throw new TypeError(misuse(action, name, "iterable", value));
}

export function checkSemigroup(action: string, name: string, value: { combine: unknown }): void {
  if (typeof value?.combine === "function") return;
  throw new TypeError(misuse(action, name, "an object with combine", value));
}

export function checkMonoid(action: string, name: string, value: { combine: unknown }): void {
  if (typeof value?.combine === "function" && "empty" in value) return;
  throw new TypeError(misuse(action, name, "an object with empty and combine", value));
}

/** A count as a bigint, if it is an integer of at least `least`. */
export function toCount(action: string, name: string, count: unknown, least: number): bigint {
  if (typeof count !== "number" && typeof count !== "bigint") {
    throw new TypeError(misuse(action, name, "a number or a bigint", count));
  }
  const isInteger = typeof count === "bigint" || Number.isInteger(count);
  if (isInteger && count >= least) return BigInt(count);
  const wanted = least === -Infinity ? "an integer" : `an integer of at least ${least}`;
  throw new RangeError(misuse(action, name, wanted, count));
}
