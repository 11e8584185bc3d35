import { type AnyFTuple, isFTuple } from "../_marks.ts";

// Tuples can nest as deep as they are long, so both walks here keep a stack of their own.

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
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [left, right] = pair;
    if (left.length !== right.length) return false;
    for (let index = 0; index < left.length; index++) {
      const a = left.at(index);
      const b = right.at(index);
      if (sameValueZero(a, b)) continue;
      if (!isFTuple(a) || !isFTuple(b)) return false;
      pending.push([a, b]);
    }
  }
  return true;
}

/** A text that two tuples share exactly when they are equal, given one `idOf` for both. */
export function signature(tuple: AnyFTuple, idOf: (item: object | symbol) => number): string {
  const parts: (string | number)[] = [];
  const pending = [tuple];
  for (let next = pending.pop(); next; next = pending.pop()) {
    for (let index = 0; index < next.length; index++) {
      const item = next.at(index);
      if (isFTuple(item)) {
        pending.push(item);
        parts.push("(");
      } else parts.push(token(item, idOf));
    }
    parts.push(")");
  }
  return parts.join();
}

function token(item: unknown, idOf: (item: object | symbol) => number): string | number {
  switch (typeof item) {
    case "number":
      return item;
    case "string":
      // The length keeps a string from posing as several items.
      return `s${item.length}:${item}`;
    case "bigint":
      return `b${item}`;
    case "symbol": {
      const name = Symbol.keyFor(item);
      return name === undefined ? `#${idOf(item)}` : `y${name.length}:${name}`;
    }
    case "object":
    case "function":
      return item === null ? "null" : `#${idOf(item)}`;
    default:
      return String(item);
  }
}
