import { type Fields, kindOf, read } from "../_core/kind.ts";
import { entriesOf, Failure, failureAt } from "../_core/result.ts";
import { fromClone, isClonedErr } from "./_cloned.ts";
import { linked, listed } from "./_entries.ts";
import { isLayout, type Layout, Siblings } from "./_siblings.ts";

/** For what hands on only `history`, which has no dividers. */
const lengthsByErrors = new WeakMap<object, readonly number[]>();

/** An Err of the array of errors. Each history that has more than its error follows in its own. */
export function gathered(failures: readonly Failure[]): Failure {
  const errors = failures.map((failure) => failure.error);
  const entries = failures.flatMap((failure) => hasHistory(failure) ? entriesOf(failure) : []);
  if (entries.length === 0) return new Failure(errors);
  const lengths = failures.map((failure) => hasHistory(failure) ? failure.history.length : 0);
  lengthsByErrors.set(errors, lengths);
  return new Failure(errors, undefined, { value: new Siblings(lengths), next: linked(entries) });
}

function hasHistory(failure: Failure): boolean {
  return !!(failure.newer ?? failure.older);
}

/** A failure that was made from a bare history, with dividers where the layout has them. */
export function divided(failure: Failure, layout: Layout): Failure {
  const errorPlace = listed(failure.newer).length;
  const entries: unknown[] = [];
  let index = 0;
  failure.history.forEach((entry, place) => {
    const lengths = layout[place];
    if (lengths) entries.push(new Siblings(lengths));
    if (place === errorPlace) index = entries.length;
    entries.push(entry);
  });
  return failureAt(failure.error, entries, index);
}

/**
 * A failure that was made from the bare history of `source`, with its dividers. Another copy's Err
 * has them among its fields, and a railway's outcome says where they go.
 */
export function regathered(failure: Failure, source: unknown): Failure {
  const fields: Fields = Object(source);
  if (kindOf(source) === "result" && isClonedErr(fields)) return fromClone(fields);
  const layout = read(source, Symbol.for("trackside.siblings"));
  return divided(failure, isLayout(layout) ? layout : gatheredHere(failure.history));
}

function gatheredHere(history: readonly unknown[]): Layout {
  const layout: Record<number, readonly number[]> = {};
  history.forEach((entry, place) => {
    // A WeakMap has nothing under what is no object, and only arrays are put in this one.
    const errors = entry as unknown[];
    const lengths = lengthsByErrors.get(errors);
    let end = place + 1;
    // The array may have gone into another Err, without the histories.
    const areHere = lengths?.every((length, index) =>
      length === 0 || history.slice(end, end += length).includes(errors[index])
    );
    if (lengths && areHere) layout[place + 1] = lengths;
  });
  return layout;
}
