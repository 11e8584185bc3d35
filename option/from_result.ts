import { kindOf } from "./_core/kind.ts";
import { lift, none, some } from "./_core/option.ts";
import { misuse } from "./_shared/check.ts";
import type { Option } from "./option.ts";
import type { OptionLike, SomeValue } from "./option_like.ts";

/**
 * A Result, a railway's outcome, or an instance of `IsOk` or `IsErr`.
 *
 * @internal
 */
export type ResultShape =
  | { readonly ok: true; readonly value: unknown }
  | { readonly ok: false; readonly error: unknown }
  | { readonly "~kind": "is-ok" | "is-err" };

/**
 * The type of the value on the Ok side of `R`.
 *
 * @internal
 */
export type ValueIn<R> = R extends { readonly "~kind": "is-ok" } ? R
  : R extends { readonly "~kind": "is-err" } ? never
  : R extends { readonly ok: true; readonly value: infer T } ? T
  : never;

/**
 * The type of the error on the Err side of `R`.
 *
 * @internal
 */
export type ErrorIn<R> = R extends { readonly "~kind": "is-err" } ? R
  : R extends { readonly ok: false; readonly error: infer E } ? E
  : never;

/**
 * Some of an Ok's value, or None for an Err, whose error is dropped.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { none, Option, some } from "@trackside/option";
 * import { err, ok } from "@trackside/result";
 *
 * assertEquals(Option.fromResult(ok(1)), some(1));
 * assertEquals(Option.fromResult(err("timeout")), none());
 * ```
 */
export function fromResult<R extends ResultShape>(result: R): Option<ValueIn<R>>;
export function fromResult(result: unknown): unknown {
  return okValue(result, "fromResult");
}

/**
 * Turns a Result of an Option inside out. An Ok of None gives None; an Err gives Some of that Err.
 * The inner Result comes from the argument's own `map` and is typed by shape, since this module
 * does not import `result`: `Result.from` restores the types of its methods.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { none, Option, some } from "@trackside/option";
 * import { ok, Result } from "@trackside/result";
 *
 * assertEquals(Option.transpose(ok(some(1))).map(Result.from), some(ok(1)));
 * assertEquals(Option.transpose(ok(none())), none());
 * ```
 */
export function transpose<
  R extends
    | { readonly ok: true; readonly value: OptionLike; readonly map: unknown }
    | { readonly ok: false; readonly error: unknown }
    | { readonly "~kind": "is-err" },
>(result: R): Option<
  | { readonly "~kind": "result"; readonly ok: true; readonly value: SomeValue<ValueIn<R>> }
  | Extract<R, { readonly "~kind": "is-err" }>
  | {
    readonly "~kind": "result";
    readonly ok: false;
    readonly error: ErrorIn<Exclude<R, { readonly "~kind": "is-err" }>>;
    readonly history: readonly unknown[];
  }
>;
export function transpose(result: object): unknown {
  const held = okValue(result, "transpose");
  if (!held.some) return some(result);
  if (!("map" in result) || typeof result.map !== "function") {
    throw misuse(
      "call transpose",
      "result",
      "a Result with methods (lift it with Result.from)",
      result,
    );
  }
  const inner = lift(held.value, "transpose", "the value");
  return inner.some ? some(result.map(() => inner.value)) : inner;
}

function okValue(result: unknown, method: string): Option<unknown> {
  const kind = kindOf(result);
  if (kind === "is-ok") return some(result);
  if (kind === "is-err") return none();
  // A `Response` has an `ok` too, so a plain shape must also have the field that goes with it.
  const fields = Object(result);
  if (fields.ok === true && "value" in fields) return some(fields.value);
  if (fields.ok === false && "error" in fields) return none();
  throw misuse(`call ${method}`, "result", "a Result", result);
}
