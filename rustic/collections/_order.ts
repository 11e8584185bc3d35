import { show } from "../../option/_shared/show.ts";

/**
 * Negative if `a` comes first, positive if `b` does, and zero for a tie.
 *
 * @internal
 */
export type Comparator<T> = (a: T, b: T) => number;

/**
 * The order used when none is given: numbers and bigints by size with `NaN` last, strings by code
 * unit, `false` before `true`, dates by time, and arrays item by item. Anything else is refused,
 * where JavaScript would compare its text.
 */
export function naturalOrder(a: unknown, b: unknown): number {
  if (isNumeric(a) && isNumeric(b)) {
    return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
  }
  if (typeof a === "string" && typeof b === "string") {
    return a < b ? -1 : a > b ? 1 : 0;
  }
  if (typeof a === "boolean" && typeof b === "boolean") {
    return Number(a) - Number(b);
  }
  if (a instanceof Date && b instanceof Date) {
    return naturalOrder(a.getTime(), b.getTime());
  }
  if (Array.isArray(a) && Array.isArray(b)) {
    for (let index = 0; index < a.length && index < b.length; index++) {
      const order = naturalOrder(a[index], b[index]);
      if (order !== 0) return order;
    }
    return a.length - b.length;
  }
  throw new TypeError(`Cannot order ${show(a)} and ${show(b)}: pass a function that compares them`);
}

function isNumeric(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}
