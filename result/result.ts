import * as functions from "./_namespace.ts";
import type { ResultMethods } from "./methods.ts";
import type { SuccessDetail } from "./http/success_detail.ts";

/** The success of a {@linkcode Result}. */
export interface Ok<T> extends ResultMethods {
  /** True, which narrows a Result to its Ok. */
  readonly ok: true;
  /** What the operation produced. */
  readonly value: T;
  /** What `withDetail` attached, if anything. */
  readonly detail?: SuccessDetail;
  /** For `yield*` inside `Result.fn`. A Result is not an array: do not destructure it as one. */
  [Symbol.iterator](): Iterator<never, T, unknown>;
}

/** The failure of a {@linkcode Result}. */
export interface Err<E> extends ResultMethods {
  /** False, which narrows a Result to its Err. */
  readonly ok: false;
  /** The current error. */
  readonly error: E;
  /** The current error, earlier ones and every context, newest first. */
  readonly history: readonly unknown[];
  /** Only an Ok has a detail. */
  readonly detail?: undefined;
  /** For `yield*` inside `Result.fn`. A Result is not an array: do not destructure it as one. */
  [Symbol.iterator](): Iterator<Err<E>, never, unknown>;
}

/** A value or an error. Narrow it with `result.ok`, or chain its {@linkcode ResultMethods}. */
export type Result<T, E> = Ok<T> | Err<E>;

/**
 * Functions that make, combine and decode Results, and each method as a function.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ok, Result } from "@trackside/result";
 *
 * assertEquals(Result.all([ok(1), ok("a")]).unwrap(), [1, "a"]);
 * assertEquals(ok(1).pipe(Result.map((n) => n + 1), Result.unwrapOr(0)), 2);
 * ```
 */
export const Result: typeof functions = functions;
