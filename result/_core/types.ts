/**
 * A class, whatever its constructor takes.
 *
 * @internal
 */
export type Class<Instance = unknown> = abstract new (...args: never) => Instance;

/**
 * A type that nothing has. Beside one that is wanted, it puts its text in the compiler's message.
 *
 * @internal
 */
export interface Advice<Text extends string> {
  readonly "~advice": Text;
  /** With this it is a ResultLike, so a Result of a release that gives no advice fits this one's. */
  readonly "~kind": "is-ok";
}

/**
 * Advice for the step of a Result that is not async. The compiler would print an alias by its name,
 * so the type is read from a list.
 *
 * @internal
 */
export type SyncAdvice = [Advice<"For an async step, call toAsync() first">][0];

// The next three go through `infer`, so that another copy's Result is assignable to this one's.
// The compiler relates two conditional types only if what follows `extends` is identical in both,
// which one copy's `InferErr<R>` and another's are not.

/**
 * The names by which the members of an error union are told apart. They are read from a field,
 * because the compiler then goes by the constraint of a member that is a type parameter.
 *
 * @internal
 */
export type NameOf<E> = (E extends infer Each ? unknown extends Each ? { name: string }
  : Each extends string ? { name: Each }
  : Each extends { readonly name: infer Name extends string } ? { name: Name }
  : never
  : never)["name"];

/**
 * The members of an error union that can have the name.
 *
 * @internal
 */
export type Named<E, Name> = E extends infer Each ? unknown extends Each ? E
  : Each extends string ? Name & E
  : Each extends { readonly name: infer Own } ? Name extends Own ? E : never
  : never
  : never;

/**
 * The members of an error union that are left once that name is handled.
 *
 * @internal
 */
export type Unnamed<E, Name> = [OnlyOne<Name>] extends [infer Sure]
  ? Exclude<E, Sure | { readonly name: Sure }>
  : never;

/**
 * The name if it is one literal. With a union or a pattern, it is not known which error is handled.
 *
 * @internal
 */
export type OnlyOne<Name, All = Name> = Name extends string
  ? [All] extends [Name] ? Record<never, never> extends Record<Name, 0> ? never : Name : never
  : never;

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
 * For a Result `unknown`, which adds nothing to an intersection, and for `any` it is `any`.
 *
 * @internal
 */
export type Erasable<R> = R extends undefined ? R : unknown;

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
