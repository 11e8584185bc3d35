import { entriesOf, Failure, failureAt } from "../_core/result.ts";
import { linked, listed } from "./_entries.ts";
import { type Layout, Siblings } from "./_siblings.ts";

/** A railway, or another copy of the library, hands on only `history`, which has no dividers. */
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

/** A failure that was made from a bare history, with the dividers of what was gathered here. */
export function regathered(failure: Failure): Failure {
  const { history } = failure;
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
  return divided(failure, layout);
}
