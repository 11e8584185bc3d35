import type { Semigroup } from "../monoid.ts";

/**
 * Combines many values in a private draft. `combine` must copy a collection to leave its inputs
 * alone, so a loop of it is quadratic; a draft is copied once and then changed in place.
 */
export interface Folder<T, Draft = unknown> {
  open(first: T): Draft;
  add(draft: Draft, value: T): Draft;
  close(draft: Draft): T;
}

// The mark is on the function, not on the monoid, so `{ ...monoid, combine }` cannot inherit a
// folder that disagrees with its `combine`. It is registered for `FTuple.foldMap` and other copies.
const FOLDER = /* @__PURE__ */ Symbol.for("trackside.folder");

/** Marks `combine` as one that `folder` can stand in for. By default `combine` is made from it. */
export function combineBy<T, Draft>(
  folder: Folder<T, Draft>,
  combine = (a: T, b: T): T => folder.close(folder.add(folder.open(a), b)),
): (a: T, b: T) => T {
  return Object.defineProperty(combine, FOLDER, { value: folder });
}

/** Whether the semigroup has a better way to fold than a loop of `combine`. */
export function hasFolder<T>(semigroup: Semigroup<T>): boolean {
  return FOLDER in semigroup.combine;
}

/** The semigroup's own folder, or one whose draft is simply the value so far. */
export function folderOf<T>(semigroup: Semigroup<T>): Folder<T> {
  if (hasFolder(semigroup)) return Reflect.get(semigroup.combine, FOLDER);
  const plain: Folder<T, T> = {
    open: (first) => first,
    add: (draft, value) => semigroup.combine(draft, value),
    close: (draft) => draft,
  };
  return plain;
}
