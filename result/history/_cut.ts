/** How many items are kept at each end of a long list. */
export const KEPT_ITEMS = 25;

/** How many characters are kept at each end of a long value. */
export const KEPT_CHARACTERS = 1000;

/** Keeps so many items at each end of a long text or list, and counts those between. */
export function cut(items: string, kept: number): string;
export function cut<T>(items: T[], kept: number): (T | string)[];
export function cut(items: string | unknown[], kept: number): unknown {
  const over = items.length - 2 * kept;
  // A list has these two methods as a text has.
  return over > 0
    ? (items as string).slice(0, kept).concat(`[${over} more]`, (items as string).slice(-kept))
    : items;
}
