import { outOfRange } from "../../option/_shared/check.ts";
import { show } from "../../option/_shared/show.ts";
import { Panic } from "../../option/mod.ts";

/** Refuses anything but a whole number of at least `least`. */
export function checkCount(action: string, name: string, value: number, least = 0): void {
  if (Number.isSafeInteger(value) && value >= least) return;
  throw outOfRange(action, name, `an integer of at least ${least}`, value);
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
