import { checkFunction, misuse } from "./_shared/check.ts";
import { type Fields, isThenable, kindOf, read } from "./_core/kind.ts";
import { Failure, failureAt, lift, Pending, Success } from "./_core/result.ts";
import { fromClone, isClonedErr } from "./history/_cloned.ts";
import { regathered } from "./history/_gather.ts";
import type { AsyncResult, Result } from "./result.ts";
import type { AwaitableResult, InferErr, InferOk, ResultLike } from "./result_like.ts";

/**
 * Anything shaped like a Result, marked as one or not.
 *
 * @internal
 */
export type ResultShape =
  | ResultLike
  | { readonly ok: true; readonly value: unknown }
  | { readonly ok: false; readonly error: unknown; readonly history?: readonly unknown[] };

/**
 * An Option of any copy of the library, which this module knows only by its shape.
 *
 * @internal
 */
export type OptionShape<T> =
  | { readonly "~kind": "option"; readonly some: true; readonly value: T }
  | { readonly "~kind": "option"; readonly some: false };

/**
 * The value type of an Option, or an instance of `IsSome` itself.
 *
 * @internal
 */
export type SomeOf<O> = O extends { readonly "~kind": "is-some" } ? O
  : O extends { readonly some: true; readonly value: infer T } ? T
  : never;

/**
 * Lifts any `{ ok, value }` or `{ ok, error }`, such as a railway's outcome, with its history.
 * Also lifts an instance of `IsOk` or `IsErr`, and what `structuredClone` made of a Result.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, Result } from "@trackside/result";
 *
 * const lifted = Result.from({ ok: false, error: "offline", history: ["Saving", "offline"] });
 * assertEquals(lifted, err("offline").context("Saving"));
 * ```
 *
 * @throws {TypeError} If the argument has no such shape.
 */
export function from<R extends ResultShape>(shape: R): Result<InferOk<R>, InferErr<R>>;
export function from(shape: unknown): unknown {
  const result = lift(shape);
  if (result) return result.ok || result === shape ? result : regathered(result, shape);
  const fields: Fields = Object(shape);
  // A fetch Response has `ok` too, but is no plain object with an absent `value`.
  const isShaped = typeof fields["ok"] === "boolean" &&
    ((fields["ok"] ? "value" : "error") in fields || Object.hasOwn(fields, "ok"));
  if (!isShaped) {
    throw misuse("call Result.from", "the shape", "{ ok, value } or { ok, error }", shape);
  }
  const { ok, value, error, history } = fields;
  if (ok) return new Success(value);
  if (Array.isArray(history)) return regathered(failureAt(error, history), shape);
  return isClonedErr(fields) ? fromClone(fields) : new Failure(error);
}

/**
 * An AsyncResult from a promise of a Result. It catches nothing: for that, see `fromPromise`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ok, Result } from "@trackside/result";
 *
 * assertEquals(await Result.fromAsync(Promise.resolve(ok(1))).map((n) => n + 1), ok(2));
 * ```
 */
export function fromAsync<R extends AwaitableResult>(
  promise: R,
): AsyncResult<InferOk<R>, InferErr<R>>;
export function fromAsync(promise: unknown): unknown {
  if (promise instanceof Pending) return promise;
  if (!isThenable(promise)) return lift(promise, "call Result.fromAsync").toAsync();
  return new Pending(Promise.resolve(promise), "call Result.fromAsync");
}

/**
 * An Ok of the value, or an Err if it is `null` or `undefined`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, ok, Result } from "@trackside/result";
 *
 * const stock = new Map([["tea", 0]]);
 * assertEquals(Result.fromNullable(stock.get("tea"), () => "unknown"), ok(0));
 * assertEquals(Result.fromNullable(stock.get("jam"), () => "unknown"), err("unknown"));
 * ```
 */
export function fromNullable<T, const E>(value: T, toError: () => E): Result<NonNullable<T>, E>;
export function fromNullable(value: unknown, toError: unknown): unknown {
  checkFunction("call Result.fromNullable", "toError", toError);
  return value === null || value === undefined ? new Failure(toError()) : new Success(value);
}

/**
 * An Ok of a Some's value, or an Err for None.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { some } from "@trackside/option";
 * import { ok, Result } from "@trackside/result";
 *
 * assertEquals(Result.fromOption(some(1), () => "absent"), ok(1));
 * ```
 */
export function fromOption<
  O extends OptionShape<unknown> | { readonly "~kind": "is-some" },
  const E,
>(option: O, toError: () => E): Result<SomeOf<O>, E>;
export function fromOption(option: unknown, toError: unknown): unknown {
  checkFunction("call Result.fromOption", "toError", toError);
  if (kindOf(option) === "is-some") return new Success(option);
  if (kindOf(option) !== "option") {
    throw misuse("call Result.fromOption", "option", "an Option", option);
  }
  return read(option, "some") ? new Success(read(option, "value")) : new Failure(toError());
}

/**
 * Turns an Option of a Result into a Result of an Option. The inner Option is a real one, but is
 * typed by its shape: `Option.from` gives its methods' types back.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Option, some } from "@trackside/option";
 * import { ok, Result } from "@trackside/result";
 *
 * assertEquals(Result.transpose(some(ok(1))).map((inner) => Option.from(inner)), ok(some(1)));
 * ```
 */
export function transpose<O extends OptionShape<ResultLike>>(
  option: O,
): Result<OptionShape<InferOk<SomeOf<O>>>, InferErr<SomeOf<O>>>;
export function transpose(option: unknown): unknown {
  if (kindOf(option) !== "option") {
    throw misuse("call Result.transpose", "option", "an Option", option);
  }
  if (!read(option, "some")) return new Success(option);
  const map = read(option, "map");
  checkFunction("call Result.transpose", "the Option's map", map);
  const result = lift(read(option, "value"), "call Result.transpose");
  return result.map((value) => map.call(option, () => value));
}
