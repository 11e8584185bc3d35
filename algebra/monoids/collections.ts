import { checkSemigroup } from "../_core/check.ts";
import { combineBy, type Folder, folderOf } from "../_core/folder.ts";
import { collection } from "../_shared/iterable.ts";
import type { Monoid, Semigroup } from "../monoid.ts";

/**
 * Joins arrays.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { fold, Monoid } from "@trackside/algebra";
 *
 * assertEquals(fold(Monoid.array<number>(), [[1], [2, 3]]), [1, 2, 3]);
 * ```
 */
export function array<T>(): Monoid<T[]> {
  const combine = combineBy<T[], T[]>({
    open: (first) => [...collection("join arrays", "each value", first)],
    add(draft, items) {
      for (const item of collection("join arrays", "each value", items)) draft.push(item);
      return draft;
    },
    close: (draft) => draft,
  });
  return { empty: [], combine };
}

/**
 * Unites sets.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { fold, Monoid } from "@trackside/algebra";
 *
 * assertEquals(fold(Monoid.set<number>(), [new Set([1]), new Set([1, 2])]), new Set([1, 2]));
 * ```
 */
export function set<T>(): Monoid<Set<T>> {
  const combine = combineBy<Set<T>, Set<T>>({
    open: (first) => new Set(collection("unite sets", "each value", first)),
    add(draft, items) {
      for (const item of collection("unite sets", "each value", items)) draft.add(item);
      return draft;
    },
    close: (draft) => draft,
  });
  return { empty: new Set(), combine };
}

/**
 * Merges maps, combining the values of a key that several have.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { foldMap, Monoid } from "@trackside/algebra";
 *
 * const tally = Monoid.map<string, number>(Monoid.sum);
 * assertEquals(foldMap(tally, "aba", (letter) => new Map([[letter, 1]])).get("a"), 2);
 * ```
 */
export function map<K, V>(semigroup: Semigroup<V>): Monoid<Map<K, V>> {
  checkSemigroup("make a map monoid", "semigroup", semigroup);
  const folder = keyed<Map<K, V>, K, V>(
    semigroup,
    (map) => collection("merge maps", "each value", map),
    (entries) => new Map(entries),
  );
  return { empty: new Map(), combine: combineBy(folder) };
}

/**
 * Merges plain objects, combining the values of a key that several have. Every key is data,
 * `__proto__` included.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { foldMap, Monoid } from "@trackside/algebra";
 *
 * const tally = Monoid.record(Monoid.sum);
 * assertEquals(foldMap(tally, "aba", (letter) => ({ [letter]: 1 })), { a: 2, b: 1 });
 * ```
 */
export function record<V>(semigroup: Semigroup<V>): Monoid<Record<string, V>> {
  checkSemigroup("make a record monoid", "semigroup", semigroup);
  const folder = keyed<Record<string, V>, string, V>(semigroup, Object.entries, Object.fromEntries);
  return { empty: {}, combine: combineBy(folder) };
}

/** Keeps a draft for each key, so collections inside a collection fold in linear time too. */
function keyed<Collection, K, V>(
  semigroup: Semigroup<V>,
  entriesOf: (whole: Collection) => Iterable<[K, V]>,
  fromEntries: (entries: [K, V][]) => Collection,
): Folder<Collection, Map<K, unknown>> {
  const inner = folderOf(semigroup);
  const add = (drafts: Map<K, unknown>, whole: Collection) => {
    for (const [key, value] of entriesOf(whole)) {
      drafts.set(key, drafts.has(key) ? inner.add(drafts.get(key), value) : inner.open(value));
    }
    return drafts;
  };
  return {
    open: (first) => add(new Map(), first),
    add,
    close: (drafts) => fromEntries(Array.from(drafts, ([key, draft]) => [key, inner.close(draft)])),
  };
}
