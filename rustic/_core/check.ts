import { Panic } from "../../option/mod.ts";
import { show } from "./print.ts";

/** The error for an argument of the wrong type. */
export function misuse(action: string, value: unknown, expected: string): TypeError {
  return new TypeError(`Cannot ${action}: ${show(value).slice(0, 200)} is not ${expected}`);
}

/** Refuses a callback that is none, now and not when it is first needed. */
export function checkFunction(action: string, value: unknown): void {
  if (typeof value !== "function") throw misuse(action, value, "a function");
}

/** Refuses anything but a whole number of at least `least`. */
export function checkCount(action: string, name: string, value: number, least = 0): void {
  if (Number.isSafeInteger(value) && value >= least) return;
  throw new RangeError(
    `Cannot ${action}: ${name} must be an integer of at least ${least}, not ${show(value)}`,
  );
}

/** Whether `index` is one of the whole numbers from 0 up to, but not including, `end`. */
export function isIndex(index: number, end: number): boolean {
  return Number.isInteger(index) && index >= 0 && index < end;
}

/** Panics as Rust does for a bad index. `end` is one more than `length` where the end counts. */
export function checkIndex(action: string, index: number, length: number, end = length): void {
  if (isIndex(index, end)) return;
  throw new Panic(`Cannot ${action}: index ${show(index)} is out of range for length ${length}`);
}
