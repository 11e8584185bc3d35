import { checkIndex } from "../_check.ts";
import { checkNumber, integerFrom, outOfRange } from "../_shared/check.ts";
import { Window } from "./_window.ts";

const MAX_ARRAY_LENGTH = 0xffff_ffff;

export function sliceWindow<T>(
  window: Window<T>,
  start: number | undefined,
  end: number | undefined,
  step: number,
): Window<T> {
  const action = "slice an FTuple";
  checkIndex(action, "step", step);
  if (step === 0) throw outOfRange(action, "step", "other than 0", step);

  // Backwards, the walk may start at the last item and end just before the first.
  const lowest = step > 0 ? 0 : -1;
  const highest = window.length + lowest;
  const resolve = (name: string, index: number): number => {
    checkIndex(action, name, index);
    return index < 0 ? Math.max(index + window.length, lowest) : Math.min(index, highest);
  };
  const from = start === undefined ? (step > 0 ? lowest : highest) : resolve("start", start);
  const to = end === undefined ? (step > 0 ? highest : lowest) : resolve("end", end);

  if (step === 1) return window.cut(from, Math.max(from, to));
  const items: T[] = [];
  for (let index = from; step > 0 ? index < to : index > to; index += step) {
    items.push(window.get(index));
  }
  return Window.over(items);
}

export function repeatWindow<T>(window: Window<T>, count: number): Window<T> {
  const action = "repeat an FTuple";
  checkNumber(action, "count", count, integerFrom(0));
  const total = window.length * count;
  if (total > MAX_ARRAY_LENGTH) {
    const most = Math.floor(MAX_ARRAY_LENGTH / window.length);
    throw outOfRange(action, "count", `at most ${most}`, count);
  }
  const items: T[] = [];
  for (let index = 0; index < total; index++) items.push(window.get(index % window.length));
  return Window.over(items);
}
