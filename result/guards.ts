import { type Fields, kindOf } from "./_core/kind.ts";
import type { ResultLike } from "./result_like.ts";

/**
 * The members of a union of results that are successes.
 *
 * @internal
 */
export type Successes<R> = R extends { readonly "~kind": "is-ok" } ? R
  : R extends { readonly "~kind": "result" | "outcome"; readonly ok: true } ? R
  : never;

/**
 * Whether a result is a success, narrowing it. Takes instances of `IsOk` and `IsErr` too.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, isOk, ok } from "@trackside/result";
 *
 * assertEquals([ok(1), err("x")].filter(isOk).map((result) => result.value), [1]);
 * ```
 */
export function isOk<R extends ResultLike>(result: R): result is Successes<R> {
  return trackOf(result) === true;
}

/**
 * Whether a result is a failure, narrowing it. Takes instances of `IsOk` and `IsErr` too.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, isErr, ok } from "@trackside/result";
 *
 * assertEquals([ok(1), err("x")].filter(isErr).map((result) => result.error), ["x"]);
 * ```
 */
export function isErr<R extends ResultLike>(result: R): result is Exclude<R, Successes<R>> {
  return trackOf(result) === false;
}

/**
 * Whether a value of unknown type is accepted as a Result. Plain data with an `ok` field is not.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ok, Result } from "@trackside/result";
 *
 * assertEquals([ok(1), { ok: true, value: 1 }].map(Result.isResult), [true, false]);
 * ```
 */
export function isResult(value: unknown): value is ResultLike {
  return trackOf(value) !== undefined;
}

/** True for a success, false for a failure, and `undefined` for what is no result. */
function trackOf(value: unknown): unknown {
  const kind = kindOf(value);
  if (kind === "result" || kind === "outcome") return (value as Fields)["ok"];
  return kind === "is-ok" ? true : kind === "is-err" ? false : undefined;
}
