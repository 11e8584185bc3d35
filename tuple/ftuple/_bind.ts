import { checkFunction, misuse, outOfRange } from "../_shared/check.ts";
import { itemsOf } from "../_shared/iterable.ts";

/** How `FTuple.bind` joins the sequences that its callback gives. */
export interface FTupleBindOptions {
  /**
   * `"concat"`, the default, takes each sequence in turn. The others take one item of each in
   * rounds: `"merge"` until one is empty, keeping whole rounds only, and `"exhaust"` until all are.
   */
  readonly merge?: "concat" | "merge" | "exhaust" | undefined;
  /** With `"merge"`, also keeps what the last round took before it met an empty sequence. */
  readonly partials?: boolean | undefined;
}

/** Joins what `f` gives for each item. Sequences are read no further than needed, then closed. */
export function bindItems<T, U>(
  items: Iterable<T>,
  f: (item: T) => Iterable<U>,
  options: FTupleBindOptions,
): U[] {
  const action = "bind an FTuple";
  checkFunction(action, "f", f);
  if (typeof options !== "object" || options === null) {
    throw misuse(action, "options", "an object", options);
  }
  const { merge = "concat", partials = false } = options;
  if (merge !== "concat" && merge !== "merge" && merge !== "exhaust") {
    throw outOfRange(action, "merge", '"concat", "merge" or "exhaust"', merge);
  }
  const sequenceFor = (item: T) => itemsOf<U>(action, "the result of f", f(item));

  const joined: U[] = [];
  if (merge === "concat") {
    for (const item of items) for (const value of sequenceFor(item)) joined.push(value);
    return joined;
  }

  // Each source is boxed, so that one iterator given for two items still takes two turns.
  const open = new Set<{ source: Iterator<U> }>();
  try {
    for (const item of items) open.add({ source: sequenceFor(item)[Symbol.iterator]() });
    while (open.size > 0) {
      const wholeRounds = joined.length;
      for (const turn of open) {
        const step = turn.source.next();
        if (!step.done) {
          joined.push(step.value);
          continue;
        }
        open.delete(turn);
        if (merge === "merge") return partials ? joined : joined.slice(0, wholeRounds);
      }
    }
    return joined;
  } finally {
    for (const { source } of open) source.return?.();
  }
}
