/**
 * A class, whatever its constructor takes.
 *
 * @internal
 */
export type Class<Instance = unknown> = abstract new (...args: never) => Instance;

// The next two go through `infer Each`, so that another copy's Result is assignable to this one's.
// The compiler relates two conditional types only if what follows `extends` is identical in both,
// which one copy's `InferErr<R>` and another's are not.

/**
 * The names by which the members of an error union are told apart.
 *
 * @internal
 */
export type NameOf<E> = [E] extends [infer Each] ? unknown extends Each ? string
  : Each extends string ? Each
  : Each extends { readonly name: infer Name extends string } ? Name
  : never
  : never;

/**
 * The members of an error union that can have the name.
 *
 * @internal
 */
export type Named<E, Name> = [E] extends [infer Each] ? unknown extends Each ? Each
  : Each extends string ? Name & Each
  : Each extends { readonly name: infer Own } ? Name extends Own ? Each : never
  : never
  : never;

/**
 * The members of an error union that are left once that name is handled.
 *
 * @internal
 */
export type Unnamed<E, Name> = Exclude<E, Name | { readonly name: Name }>;

/**
 * What `context` takes: an entry, or a function that makes one from the error.
 *
 * @internal
 */
export type Note<E> = ((error: E) => unknown) | NonNullable<unknown>;

/**
 * Always `never`. In a return type, it passes the Result that the caller expects on to the callback
 * that returns `R`, so that `ok({ status: "paid" })` in there keeps its literal.
 *
 * @internal
 */
export type Hint<R> = R extends unknown ? never : R | PromiseLike<R>;

/**
 * A function that must not return a promise. `Then` is inferred only from a promise's `then`, so
 * a function that returns `any` or a type parameter still passes.
 *
 * @internal
 */
export type NotAsync<Then> = [Then] extends [never] ? unknown
  : Then extends (...args: never) => unknown ? "Use the async form for a function that is async"
  : unknown;

/**
 * What `toPair` gives.
 *
 * @internal
 */
export type Pair<T, E> = [value: T, error: undefined] | [value: undefined, error: E];
