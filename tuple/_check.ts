import { misuse, outOfRange } from "./_shared/check.ts";

export function checkArray(action: string, name: string, value: unknown): void {
  if (!Array.isArray(value)) throw misuse(action, name, "an array", value);
}

/** Accepts an integer, or an infinity, which lies beyond either end. */
export function checkIndex(action: string, name: string, value: number): void {
  if (typeof value !== "number") throw misuse(action, name, "a number", value);
  if (Math.trunc(value) !== value) throw outOfRange(action, name, "an integer", value);
}
