import { checkMonoid, checkSemigroup } from "../_core/check.ts";
import { combineBy, type Folder, folderOf, hasFolder } from "../_core/folder.ts";
import { misuse } from "../_shared/check.ts";
import { show } from "../_shared/show.ts";
import type { Monoid, Semigroup } from "../monoid.ts";

/**
 * Makes a monoid of any semigroup, with `undefined` as its `empty`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { fold, Monoid } from "@trackside/algebra";
 *
 * const longest = Monoid.optional<string>({ combine: (a, b) => b.length > a.length ? b : a });
 * assertEquals([fold(longest, ["a", "abc"]), fold(longest, [])], ["abc", undefined]);
 * ```
 */
export function optional<T>(semigroup: Semigroup<T>): Monoid<T | undefined> {
  checkSemigroup("make an optional monoid", "semigroup", semigroup);
  const inner = folderOf(semigroup);
  const open = (first: T | undefined) => first === undefined ? undefined : inner.open(first);
  const folder: Folder<T | undefined> = {
    open,
    add(draft, value) {
      if (value === undefined) return draft;
      return draft === undefined ? open(value) : inner.add(draft, value);
    },
    close: (draft) => draft === undefined ? undefined : inner.close(draft),
  };
  return { empty: undefined, combine: combineBy(folder) };
}

/**
 * Combines objects field by field, so that one pass gives several answers.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { foldMap, Monoid } from "@trackside/algebra";
 *
 * const range = Monoid.struct({ low: Monoid.min, high: Monoid.max });
 * assertEquals(foldMap(range, [3, 1, 2], (n) => ({ low: n, high: n })), { low: 1, high: 3 });
 * ```
 */
export function struct<T extends object>(
  fields: { readonly [K in keyof T]: Monoid<T[K]> },
): Monoid<{ -readonly [K in keyof T]: T[K] }>;
export function struct(fields: Record<PropertyKey, Monoid<unknown>>): unknown {
  const action = "make a struct monoid";
  if (typeof fields !== "object" || fields === null) {
    throw misuse(action, "fields", "an object", fields);
  }
  const keys = Reflect.ownKeys({ ...fields });
  const build = (values: unknown[]) => Object.fromEntries(keys.map((key, i) => [key, values[i]]));
  return partwise(action, keys.map((key) => [key, fields[key]!]), build);
}

/**
 * Combines tuples position by position.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { foldMap, Monoid } from "@trackside/algebra";
 *
 * const [total, count] = foldMap(Monoid.tuple(Monoid.sum, Monoid.sum), [2, 4], (n) => [n, 1]);
 * assertEquals(total / count, 3);
 * ```
 */
export function tuple<T extends unknown[]>(...monoids: { [K in keyof T]: Monoid<T[K]> }): Monoid<T>;
export function tuple(...monoids: Monoid<unknown>[]): unknown {
  return partwise("make a tuple monoid", [...monoids.entries()], (values) => values);
}

function partwise<Whole extends object>(
  action: string,
  parts: [PropertyKey, Monoid<unknown>][],
  build: (values: unknown[]) => Whole,
): Monoid<Whole> {
  for (const [key, monoid] of parts) checkMonoid(action, `part ${show(key)}`, monoid);
  const columns = parts.map(([key, monoid]) => ({ key, folder: folderOf(monoid) }));
  // The keys are those that `build` gives a Whole.
  const read = (whole: Whole, key: PropertyKey) => whole[key as keyof Whole];
  const combine = combineBy<Whole, unknown[]>({
    open: (first) => columns.map(({ key, folder }) => folder.open(read(first, key))),
    add(drafts, whole) {
      for (let index = 0; index < columns.length; index++) {
        const { key, folder } = columns[index]!;
        drafts[index] = folder.add(drafts[index], read(whole, key));
      }
      return drafts;
    },
    close: (drafts) => build(columns.map(({ folder }, index) => folder.close(drafts[index]))),
  });
  return { empty: build(parts.map(([, monoid]) => monoid.empty)), combine };
}

/**
 * The same monoid with its arguments swapped.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { fold, Monoid } from "@trackside/algebra";
 *
 * assertEquals(fold(Monoid.dual(Monoid.string), ["a", "b", "c"]), "cba");
 * ```
 */
export function dual<T>(monoid: Monoid<T>): Monoid<T> {
  checkMonoid("make a dual monoid", "monoid", monoid);
  const swapped = (a: T, b: T): T => monoid.combine(b, a);
  if (!hasFolder(monoid)) return { empty: monoid.empty, combine: swapped };

  // A draft grows only at its end, so the values wait, and are then folded from last to first.
  const inner = folderOf(monoid);
  const folder: Folder<T, T[]> = {
    open: (first) => [first],
    add(values, value) {
      values.push(value);
      return values;
    },
    close(values) {
      let draft = inner.open(values.pop()!);
      while (values.length > 0) draft = inner.add(draft, values.pop()!);
      return inner.close(draft);
    },
  };
  return { empty: monoid.empty, combine: combineBy(folder, swapped) };
}
