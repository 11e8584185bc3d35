/**
 * A `T`, or the same with read-only collections, since a monoid never changes its inputs.
 *
 * @internal
 */
export type FoldInput<T> =
  | T
  | (T extends unknown[] ? Readonly<T>
    : T extends Set<infer Item> ? ReadonlySet<Item>
    : T extends Map<infer Key, infer Value> ? ReadonlyMap<Key, FoldInput<Value>>
    : T extends Record<string, unknown> ? { readonly [K in keyof T]: FoldInput<T[K]> }
    : never);

// The compiler settles the type of `Monoid.array()` before it looks at the other arguments of a
// fold, so the items would be `unknown`. Each fold therefore has a first signature that takes only
// such an open monoid, and fills in the type from the values. Every other call, in generic code
// too, falls through to the plain signature.

/**
 * `T` with each type that a maker left open taken from the values `V`. `first()` and `last()`
 * leave a union open, which tells them from a monoid that is really over `unknown`. `Depth`
 * stops a recursive type.
 *
 * @internal
 */
export type Folded<T, V, Depth extends 0[] = []> = Depth["length"] extends 6 ? T
  : unknown extends T ? [Extract<T, null>] extends [never] ? T : V | undefined
  : T extends [unknown, ...unknown[]] | Record<string, unknown>
    ? { [K in keyof T]: Folded<T[K], PartOf<V, K>, [...Depth, 0]> }
  : T extends unknown[] ? unknown[] extends T ? ItemIn<V>[] : T
  : T extends Set<infer Item> ? unknown extends Item ? Set<ItemIn<V>> : T
  : T extends Map<infer Key, infer Value> ? Map<
      unknown extends Key ? PartOf<ItemIn<V>, 0> : Key,
      Folded<Value, PartOf<ItemIn<V>, 1>, [...Depth, 0]>
    >
  : T;

/**
 * Nothing can be given for it unless `T` has a type left open. Without `infer`, the compiler would
 * take a type parameter inside `T` for one.
 *
 * @internal
 */
export type LeftOpen<T> = [T] extends [infer _ extends Folded<T, never>] ? never : unknown;

/** @internal */
type ItemIn<V> = V extends Iterable<infer Item> ? Item : never;

/** @internal */
type PartOf<V, K> = V extends object
  ? string extends K ? Exclude<V[keyof V], undefined> : V[K & keyof V]
  : never;
