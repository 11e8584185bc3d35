/**
 * What every function that takes an Option accepts: one from any copy of this module, with or
 * without methods, or an instance of `IsSome`.
 */
export type OptionLike<T = unknown> =
  | { readonly "~kind": "option"; readonly some: true; readonly value: T }
  | { readonly "~kind": "option"; readonly some: false }
  | (T & { readonly "~kind": "is-some" });

/** The type of the value in the Option type `O`. */
export type SomeValue<O> = O extends { readonly "~kind": "is-some" } ? O
  : O extends { readonly some: false } ? never
  : O extends { readonly value: infer T } ? T
  : never;

/** An Option as plain data. In JSON text, a `value` of `undefined` is left out. */
export type EncodedOption<T> =
  | { readonly some: true; readonly value: T }
  | { readonly some: false };
