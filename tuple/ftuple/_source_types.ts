/**
 * An Option or a Result, which is a sequence of at most one `T`.
 *
 * @internal
 */
export type Holder<T = unknown> =
  | { readonly "~kind": "option"; readonly some: true; readonly value: T }
  | { readonly "~kind": "option"; readonly some: false }
  | { readonly "~kind": "result" | "outcome"; readonly ok: true; readonly value: T }
  | { readonly "~kind": "result" | "outcome"; readonly ok: false }
  | (T & { readonly "~kind": "is-some" | "is-ok" })
  | { readonly "~kind": "is-err" };

/**
 * Whatever gives items of type `T`. A Some is an `Iterable<never>`, so the kind has to keep it from
 * passing as an iterable of anything. That optional key also works as the one in `LastResort` does.
 *
 * @internal
 */
export type Source<T> =
  | (Iterable<T> & { readonly "~kind"?: "absent" | "run" | "detour" })
  | Holder<T>;

/**
 * An iterable of `T` or the holder `H`, in one signature: an overload for holders would keep the
 * expected type from reaching an array literal. The last member makes `none()` a None here, where it
 * would be an `Option<any>`.
 *
 * @internal
 */
export type IterableOr<T, H> = Iterable<T> | H | { readonly "~kind": "is-some" };

/**
 * The type of the items that an iterable, an Option or a Result gives.
 *
 * @internal
 */
export type ItemOf<S> = S extends { readonly "~kind": "is-some" | "is-ok" } ? S
  : S extends { readonly "~kind": "is-err" } ? never
  : S extends { readonly "~kind": "option" | "result" | "outcome" }
    ? S extends { readonly value: infer Value } ? Value : never
  : S extends Iterable<infer Item> ? Item
  : never;

/**
 * The `this` of an overload that must not win where an earlier one fits. The compiler first tries
 * every overload strictly, which an `any` argument fails, and the optional key fails that try too.
 *
 * @internal
 */
export type LastResort<Self> = Self & { readonly "~kind"?: undefined };
