import { type AnyFTuple, isFTuple } from "../_marks.ts";

// Tuples can nest as deep as they are long, so the walk here keeps a stack of its own.

function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** Whether two items are equal: by SameValueZero, and FTuples by value. */
export function sameItem(a: unknown, b: unknown): boolean {
  return sameValueZero(a, b) || (isFTuple(a) && isFTuple(b) && sameItems(a, b));
}

/** Whether two sequences hold equal items in the same order. */
export function sameItems(first: AnyFTuple, second: AnyFTuple): boolean {
  const pending: [AnyFTuple, AnyFTuple][] = [[first, second]];
  // A tuple that is nested in many places is compared once, not once for each way down to it.
  let met: Map<AnyFTuple, AnyFTuple> | undefined;
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [left, right] = pair;
    if (left.length !== right.length) return false;
    for (let index = 0; index < left.length; index++) {
      const a = left.at(index);
      const b = right.at(index);
      if (sameValueZero(a, b)) continue;
      if (!isFTuple(a) || !isFTuple(b)) return false;
      if (met?.get(a) === b) continue;
      (met ??= new Map()).set(a, b);
      pending.push([a, b]);
    }
  }
  return true;
}
