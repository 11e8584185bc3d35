import { isRecord } from "../_core/kind.ts";

// `Result.collect` fails with an array of errors, and their histories follow it in its own. Only
// the Result knows where each of those ends, and a history is a bare list, so that is kept here.
const lengthsByErrors = /* @__PURE__ */ new WeakMap<object, readonly number[]>();

/** For each place in a history where gathered failures' histories start, how long each is. */
type Layout = Record<number, readonly number[]>;

/** How many of the entries after `entry` belong to each of the errors that it gathers. */
export function siblingLengths(entry: unknown): readonly number[] | undefined {
  return Array.isArray(entry) ? lengthsByErrors.get(entry) : undefined;
}

/** Remembers a layout, as a Result's JSON or a record has it. What is no layout is ignored. */
export function learnSiblings(history: readonly unknown[], layout: unknown): void {
  for (const [place, lengths] of Object.entries(isRecord(layout) ? layout : {})) {
    const errors = history[Number(place) - 1];
    const fit = Array.isArray(lengths) && lengths.every((n) => Number.isInteger(n) && n >= 0);
    if (fit && Array.isArray(errors)) lengthsByErrors.set(errors, lengths);
  }
}

/** Remembers the layout of an Err's history, if it has gathered failures. */
export function learnFromResult(
  result: { history?: readonly unknown[]; toJSON?(): unknown },
): void {
  const { history = [] } = result;
  if (history.length < 2 || !history.some(Array.isArray)) return;
  try {
    learnSiblings(history, Object(result.toJSON?.()).siblings);
  } catch {
    // The report then lists the entries in a row.
  }
}

/** The layout of the first `count` entries of a history, if it has one. */
export function layoutOf(history: readonly unknown[], count: number): Layout | undefined {
  let layout: Layout | undefined;
  history.slice(0, count).forEach((entry, index) => {
    const lengths = siblingLengths(entry);
    if (lengths) (layout ??= {})[index + 1] = lengths;
  });
  return layout;
}
