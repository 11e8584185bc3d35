import { kindOf } from "./_core/kind.ts";
import type { Option, Some } from "./option.ts";
import type { OptionLike } from "./option_like.ts";

/**
 * The members of `O` that hold a value. `cond ? user : none()` is inferred with a `Some<never>` in
 * it, which cannot occur and would hide the fields of `user`.
 *
 * @internal
 */
export type Present<O> = [Extract<O, { readonly "~kind": "is-some" }>] extends [never]
  ? Extract<O, { readonly some: true }>
  : Exclude<O, { readonly "~kind": "option"; readonly some: false } | Some<never>>;

/**
 * Whether `option` is a Some or an instance of `IsSome`. Narrows both branches.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isSome, none, some } from "@trackside/option";
 *
 * assertEquals([some(1), none()].filter(isSome).map((option) => option.value), [1]);
 * ```
 */
export function isSome<O extends OptionLike>(option: O): option is Extract<Present<O>, O>;
export function isSome(option: unknown): boolean {
  return isOption(option) ? option.some : kindOf(option) === "is-some";
}

/**
 * Whether `option` is None. Narrows both branches.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isNone, none, some } from "@trackside/option";
 *
 * assertEquals([some(1), none()].filter(isNone).length, 1);
 * ```
 */
export function isNone<O extends OptionLike>(option: O): option is Exclude<O, Present<O>>;
export function isNone(option: unknown): boolean {
  return isOption(option) && !option.some;
}

/**
 * Whether `value` is a Some or None of any copy of this module. Data that only looks like one is
 * not, and nor is an instance of `IsSome`, which lacks an Option's fields and methods.
 *
 * @example
 * ```ts
 * import { assert, assertFalse } from "@std/assert";
 * import { none, Option } from "@trackside/option";
 *
 * assert(Option.isOption(none()));
 * assertFalse(Option.isOption({ some: true, value: 1 }));
 * ```
 */
export function isOption(value: unknown): value is Option<unknown> {
  return kindOf(value) === "option";
}
