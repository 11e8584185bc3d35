import type { ResultPipe } from "./_core/pipe_method.ts";
import type {
  Class,
  Hint,
  Named,
  NameOf,
  NotAsync,
  Note,
  Pair,
  Unnamed,
  WithError,
} from "./_core/types.ts";
import type { AsyncResult } from "./async_result.ts";
import type { EncodedResult, StackOptions } from "./json/encode.ts";
import type { Result } from "./result.ts";
import type { InferErr, InferOk, ResultLike } from "./result_like.ts";
import type { SuccessDetail } from "./http/success_detail.ts";

// The interface is not generic, and each method infers from `this`. A union such as
// `Ok<number> | Err<"a"> | Err<"b">` then has one signature for each method, and can be called.

/** The methods of every Result. None of them catches: a callback that throws is a bug. */
export interface ResultMethods extends ResultPipe {
  /** Marks a Result for the compiler. It does not exist at run time. */
  readonly "~kind": "result";

  /** Whether this is an Ok, narrowing it. */
  isOk(): this is { readonly ok: true };

  /** Whether this is an Err, narrowing it. */
  isErr(): this is { readonly ok: false };

  /** Whether this is an Ok whose value passes the test. */
  isOkAnd<R>(this: R, predicate: (value: InferOk<R>) => boolean): boolean;

  /** Whether this is an Err whose error passes the test. */
  isErrAnd<R>(this: R, predicate: (error: InferErr<R>) => boolean): boolean;

  /**
   * Transforms an Ok's value, and keeps its detail.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { ok } from "@trackside/result";
   *
   * assertEquals(ok("abc").map((text) => text.length), ok(3));
   * ```
   */
  map<R, U>(this: R, f: (value: InferOk<R>) => U): Result<U, InferErr<R>>;

  /**
   * Replaces the current error in place. The other entries of the history stay, so it can redact.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { err } from "@trackside/result";
   *
   * const failure = err("password hunter2 refused").context("Signing in");
   * assertEquals(failure.mapErr(() => "refused").history, ["Signing in", "refused"]);
   * ```
   */
  mapErr<R, F>(this: R, f: (error: InferErr<R>) => F): WithError<R, F>;

  /** What `f` makes of an Ok's value, or the fallback. */
  mapOr<R, D, U>(this: R, fallback: D, f: (value: InferOk<R>) => U): D | U;

  /** What `f` makes of an Ok's value, or what `onErr` makes of the error. */
  mapOrElse<R, D, U>(this: R, onErr: (error: InferErr<R>) => D, f: (value: InferOk<R>) => U): D | U;

  /** `other` if this is an Ok, and otherwise this Err. */
  and<R, Next extends ResultLike>(this: R, other: Next): Result<InferOk<Next>, InferErr<R | Next>>;

  /**
   * Continues from an Ok with a step that can fail.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { err, ok } from "@trackside/result";
   *
   * const half = (n: number) => n % 2 === 0 ? ok(n / 2) : err("odd");
   * assertEquals(ok(6).andThen(half).andThen(half), err("odd"));
   * ```
   */
  andThen<R, Next extends ResultLike>(
    this: R,
    f: (value: InferOk<R>) => Next,
  ): Result<InferOk<Next>, InferErr<R | Next>> | Hint<Next>;

  /** Runs a step that can fail, and keeps the old value if it succeeds. */
  andThrough<R, Next extends ResultLike>(
    this: R,
    f: (value: InferOk<R>) => Next,
  ): Result<InferOk<R>, InferErr<R | Next>>;

  /** This Ok, and otherwise `other` as it is. Use `orElse` to keep the history. */
  or<R, Next extends ResultLike>(this: R, other: Next): Result<InferOk<R | Next>, InferErr<Next>>;

  /**
   * Continues from an Err with a step that can fail. If that fails with a new error, the first
   * failure's entries follow the new one's.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { err } from "@trackside/result";
   *
   * const failure = err("no cache").orElse(() => err("no network"));
   * assertEquals(failure.isErr() && failure.history, ["no network", "no cache"]);
   * ```
   */
  orElse<R, Next extends ResultLike>(
    this: R,
    f: (error: InferErr<R>) => Next,
  ): Result<InferOk<R | Next>, InferErr<Next>> | Hint<Next>;

  /**
   * Like `orElse`, for the one error that has this `name` or is this string. That error leaves the
   * union.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { err, ok } from "@trackside/result";
   *
   * const read = (cached: boolean) => cached ? err("stale") : err("missing");
   * assertEquals(read(false).recover("missing", () => ok(0)), ok(0));
   * assertEquals(read(true).recover("missing", () => ok(0)), err("stale"));
   * ```
   */
  recover<R, Name extends NameOf<InferErr<R>>, Next extends ResultLike>(
    this: R,
    name: Name,
    f: (error: Named<InferErr<R>, Name>) => Next,
  ): Result<InferOk<R | Next>, Unnamed<InferErr<R>, Name> | InferErr<Next>>;

  /** Removes one level from a Result of a Result. */
  flatten<R extends ResultLike<ResultLike>>(
    this: R,
  ): Result<InferOk<InferOk<R>>, InferErr<R | InferOk<R>>>;

  /** Fails an Ok whose value does not pass the type guard, and narrows one that does. */
  ensure<R, U extends InferOk<R>, const F>(
    this: R,
    predicate: (value: InferOk<R>) => value is U,
    toError: (value: InferOk<R>) => F,
  ): Result<U, InferErr<R> | F>;

  /** Fails an Ok whose value does not pass the test. */
  ensure<R, const F>(
    this: R,
    predicate: (value: InferOk<R>) => boolean,
    toError: (value: InferOk<R>) => F,
  ): Result<InferOk<R>, InferErr<R> | F>;

  /** `andThen`, but only if the condition holds. Otherwise the Ok passes through. */
  when<R, Next extends ResultLike>(
    this: R,
    condition: boolean | ((value: InferOk<R>) => boolean),
    f: (value: InferOk<R>) => Next,
  ): Result<InferOk<R | Next>, InferErr<R | Next>>;

  /**
   * Runs a clean-up on both tracks. An Err from it fails an Ok. On an Err, the first error stays
   * `.error`, and the clean-up's becomes the newest entry of the history.
   */
  finally<R, Done, Then = never>(
    this: R,
    f: (() => Done | { then: Then }) & NotAsync<Then>,
  ): Result<InferOk<R>, InferErr<R | Extract<Done, ResultLike>>>;

  /** Calls `f` with an Ok's value, and gives the same result back. */
  tap<R>(this: R, f: (value: InferOk<R>) => unknown): R;

  /** Calls `f` with an Err's error, and gives the same result back. */
  tapErr<R>(this: R, f: (error: InferErr<R>) => unknown): R;

  /**
   * Adds what was being attempted to an Err's history, in O(1). The error and its type stay as they
   * are. A function is called only on an Err, and gives the entry.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { err } from "@trackside/result";
   *
   * const failure = err("offline").context("Saving the draft");
   * assertEquals(failure.error, "offline");
   * assertEquals(failure.history, ["Saving the draft", "offline"]);
   * ```
   */
  context<R>(this: R, note: Note<InferErr<R>>): R;

  /**
   * Makes `next` an Err's error, and keeps the earlier entries behind it.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { err } from "@trackside/result";
   *
   * assertEquals(err("ECONNRESET").withError("offline").history, ["offline", "ECONNRESET"]);
   * ```
   */
  withError<R, const F>(this: R, next: F): WithError<R, F>;

  /** Attaches a detail, such as an HTTP status, to an Ok. It is read at `.detail`. */
  withDetail<R>(this: R, detail: SuccessDetail): R;

  /**
   * What the branch for this track returns.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { ok } from "@trackside/result";
   *
   * const text = ok(3).match({ onOk: (n) => `${n} items`, onErr: () => "failed" });
   * assertEquals(text, "3 items");
   * ```
   */
  match<R, A, B>(
    this: R,
    arms: { onOk: (value: InferOk<R>) => A; onErr: (error: InferErr<R>) => B },
  ): A | B;

  /** The value, or the fallback. */
  unwrapOr<R, D>(this: R, fallback: D): InferOk<R> | D;

  /** The value, or what `f` makes of the error. */
  unwrapOrElse<R, D>(this: R, f: (error: InferErr<R>) => D): InferOk<R> | D;

  /** The value. An Err throws a `Panic` with the whole history, and the error as `cause`. */
  unwrap<R>(this: R): InferOk<R>;

  /** The error. An Ok throws a `Panic` with the value as `cause`. */
  unwrapErr<R>(this: R): InferErr<R>;

  /** Like `unwrap`, with a message that starts the Panic's. */
  expect<R>(this: R, message: string): InferOk<R>;

  /** Like `unwrapErr`, with a message that starts the Panic's. */
  expectErr<R>(this: R, message: string): InferErr<R>;

  /** The value. An Err throws its error itself, or what `toError` makes of it. */
  orThrow<R>(this: R, toError?: (error: InferErr<R>) => unknown): InferOk<R>;

  /**
   * The newest instance of the class among the history's entries, their `cause` chains and the
   * errors they aggregate, or `undefined`.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { err } from "@trackside/result";
   *
   * const cause = new RangeError("too far");
   * assertEquals(err(new Error("failed", { cause })).findError(RangeError), cause);
   * ```
   */
  findError<Found>(type: Class<Found>): Found | undefined;

  /** The oldest error, following `cause`. An Ok gives `undefined`. */
  rootCause(): unknown;

  /**
   * The history as text, with `cause` chains and aggregated failures. Control characters are
   * escaped, and it never throws. An Ok gives the empty string.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { err } from "@trackside/result";
   *
   * assertEquals(err("offline").context("Saving").report(), "Saving\nCaused by:\n  1. offline");
   * ```
   */
  report(options?: StackOptions): string;

  /** `[value, undefined]` or `[undefined, error]`, for destructuring. */
  toPair<R>(this: R): Pair<InferOk<R>, InferErr<R>>;

  /** This result as an AsyncResult, to go on with async steps. */
  toAsync<R>(this: R): AsyncResult<InferOk<R>, InferErr<R>>;

  /** The plain data that `JSON.stringify` writes and `Result.fromJSON` restores. */
  toJSON<R>(this: R): EncodedResult<InferOk<R>, InferErr<R>>;

  /** `Ok(1)` or `Err("x")`. */
  toString(): string;
}
