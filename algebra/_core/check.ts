import { misuse, outOfRange } from "../_shared/check.ts";

export function checkSemigroup(action: string, name: string, value: { combine: unknown }): void {
  if (typeof value?.combine === "function") return;
  throw misuse(action, name, "an object with combine", value);
}

export function checkMonoid(action: string, name: string, value: { combine: unknown }): void {
  if (typeof value?.combine === "function" && "empty" in value) return;
  throw misuse(action, name, "an object with empty and combine", value);
}

/** A count as a bigint, if it is an integer of at least `least`. */
export function toCount(action: string, name: string, count: unknown, least: number): bigint {
  if (typeof count !== "number" && typeof count !== "bigint") {
    throw misuse(action, name, "a number or a bigint", count);
  }
  const isInteger = typeof count === "bigint" || Number.isInteger(count);
  if (isInteger && count >= least) return BigInt(count);
  const wanted = least === -Infinity ? "an integer" : `an integer of at least ${least}`;
  throw outOfRange(action, name, wanted, count);
}
