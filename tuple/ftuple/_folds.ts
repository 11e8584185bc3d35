import { FOLDER, markOf } from "../_marks.ts";
import { checkFunction, misuse } from "../_shared/check.ts";
import type { Window } from "./_window.ts";

const ACTION = "fold an FTuple";

// `start` is the caller's rest parameter, as only its length tells `undefined` from no start.
// Without a start, the signatures in ftuple.ts make A and T one type.
function seed<T, A>(window: Window<T>, f: unknown, start: readonly A[], index: number): A {
  checkFunction(ACTION, "f", f);
  if (start.length > 0) return start[0] as A;
  if (window.length === 0) throw new TypeError(`Cannot ${ACTION}: it is empty and has no start`);
  return window.get(index) as unknown as A;
}

export function foldLeft<T, A>(
  window: Window<T>,
  f: (accumulator: A, item: T) => A,
  start: readonly A[],
): A {
  let accumulator = seed(window, f, start, 0);
  const { store: { buffer }, start: first } = window;
  const end = first + window.length;
  for (let index = start.length > 0 ? first : first + 1; index < end; index++) {
    accumulator = f(accumulator, buffer[index] as T);
  }
  return accumulator;
}

export function foldRight<T, A>(
  window: Window<T>,
  f: (item: T, accumulator: A) => A,
  start: readonly A[],
): A {
  const last = window.length - 1;
  let accumulator = seed(window, f, start, last);
  for (let index = start.length > 0 ? last : last - 1; index >= 0; index--) {
    accumulator = f(window.get(index), accumulator);
  }
  return accumulator;
}

/** Every accumulator of a left fold, the first included. */
export function scanLeft<T, A>(
  window: Window<T>,
  f: (accumulator: A, item: T) => A,
  start: readonly A[],
): A[] {
  checkFunction(ACTION, "f", f);
  if (window.length === 0) return start.slice(0, 1);
  const steps = [seed(window, f, start, 0)];
  const record = (accumulator: A, item: T): A => {
    const next = f(accumulator, item);
    steps.push(next);
    return next;
  };
  foldLeft(window, record, start);
  return steps;
}

/** Folds in a private draft, where a loop of `combine` would copy a collection for each item. */
interface Folder<T> {
  open(first: T): unknown;
  add(draft: unknown, value: T): unknown;
  close(draft: unknown): T;
}

export function foldWith<T, M>(
  window: Window<T>,
  monoid: { readonly empty: M; readonly combine: (a: M, b: M) => M },
  f: (item: T) => M,
): M {
  if (typeof monoid?.combine !== "function" || !("empty" in monoid)) {
    throw misuse(ACTION, "monoid", "an object with empty and combine", monoid);
  }
  checkFunction(ACTION, "f", f);
  // Whoever sets this mark sets it to a Folder of the monoid's own type.
  const folder = markOf(monoid.combine, FOLDER) as Folder<M> | undefined;
  if (!folder) {
    return foldLeft(window, (sum, item) => monoid.combine(sum, f(item)), [monoid.empty]);
  }
  const add = (draft: unknown, item: T) => folder.add(draft, f(item));
  return folder.close(foldLeft(window, add, [folder.open(monoid.empty)]));
}
