// The types that users see. A Result and an AsyncResult turn into each other, so they share a file.
// What they are at run time is in `_core/`.
import type { ResultPipe } from "./_core/pipe_method.ts";
import type {
  Class,
  Erasable,
  Hint,
  Named,
  NameOf,
  NotAsync,
  Note,
  Pair,
  SyncAdvice,
  Unnamed,
} from "./_core/types.ts";
import * as functions from "./_namespace.ts";
import type { SuccessDetail } from "./http/success_detail.ts";
import type { EncodedResult, StackOptions } from "./json/encoded_result.ts";
import type { AwaitableResult, InferErr, InferOk, ResultLike } from "./result_like.ts";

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

/**
 * A result with another error. What is known to be an Err stays one, so that `.error` can be read.
 *
 * @internal
 */
export type WithError<R, F> = [R] extends [{ readonly ok: false }] ? Err<F>
  : Result<InferOk<R>, F>;

// The interface is not generic, and each method infers from `this`. A union such as
// `Ok<number> | Err<"a"> | Err<"b">` then has one signature for each method, and can be called.
//
// `recover` and `toAsync` are typed otherwise in version 0.1, whose Results must still fit. So each
// has an overload that no call reaches: the compiler compares overloads with `any` for their type
// parameters.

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
  andThen<R, Next extends ResultLike | SyncAdvice>(
    this: R,
    f: (value: InferOk<R>) => Next,
  ): Result<InferOk<Next>, InferErr<R | Next>> | Hint<Next>;

  /** Runs a step that can fail, and keeps the old value if it succeeds. */
  andThrough<R, Next extends ResultLike | SyncAdvice>(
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
  orElse<R, Next extends ResultLike | SyncAdvice>(
    this: R,
    f: (error: InferErr<R>) => Next,
  ): Result<InferOk<R | Next>, InferErr<Next>> | Hint<Next>;

  /** Not for calling. It lets a Result from version 0.1 of this library fit this type. */
  recover<R>(name: R, f: R, never: never): R;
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
  recover<R, Name extends NameOf<InferErr<R>>, Next extends ResultLike | SyncAdvice>(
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
  when<R, Next extends ResultLike | SyncAdvice>(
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

  /** Attaches a detail, such as an HTTP status, to an Ok. `undefined` changes nothing. */
  withDetail<R>(this: R, detail: SuccessDetail | undefined): R;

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

  /** Not for calling. It lets a Result from version 0.1 of this library fit this type. */
  toAsync<R>(never: never): R;
  /** This result as an AsyncResult, to go on with async steps. */
  toAsync<R>(this: R): AsyncResult<InferOk<R>, InferErr<R>> & Erasable<R>;

  /** The plain data that `JSON.stringify` writes and `Result.fromJSON` restores. */
  toJSON<R>(this: R): EncodedResult<InferOk<R>, InferErr<R>>;

  /** `Ok(1)` or `Err("x")`. */
  toString(): string;
}

/**
 * A Result that is on its way. Await it for the Result, or chain its
 * {@linkcode AsyncResultMethods} first. Steps run once and in order, awaited or not.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ok, Result } from "@trackside/result";
 *
 * const length = Result.tryAsync(() => new Response("abc").text()).map((text) => text.length);
 * assertEquals(await length, ok(3));
 * ```
 */
export interface AsyncResult<T, E> extends PromiseLike<Result<T, E>>, AsyncResultMethods {
  /** Calls back with the Result, as a promise does. It rejects only if a callback has thrown. */
  then<A = Result<T, E>, B = never>(
    onResult?: ((result: Result<T, E>) => A | PromiseLike<A>) | null,
    onRejected?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B>;
  /** Handles what a callback has thrown, as a promise does. An Err is not a rejection. */
  catch<B = never>(
    onRejected?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<Result<T, E> | B>;
  /** With `catch`, it lets an AsyncResult stand for a `Promise`. It is no `instanceof Promise`. */
  readonly [Symbol.toStringTag]: string;
  /** For `yield*` inside an async `Result.fn`. */
  [Symbol.asyncIterator](): AsyncIterator<Err<E>, Awaited<T>, unknown>;
}

/**
 * The methods of an AsyncResult. Callbacks may be async, and one that throws rejects it. There is
 * no `isOk` or `toJSON`: a promise is always truthy, so await the Result first.
 */
export interface AsyncResultMethods extends ResultPipe {
  /** Transforms an Ok's value, awaiting `f`. A Result that `f` gives is not flattened. */
  map<R, U>(this: R, f: (value: InferOk<R>) => U | PromiseLike<U>): AsyncResult<U, InferErr<R>>;

  /** Replaces the current error in place, awaiting `f`. */
  mapErr<R, F>(this: R, f: (error: InferErr<R>) => F | PromiseLike<F>): AsyncResult<InferOk<R>, F>;

  /** What `f` makes of an Ok's value, or the fallback. */
  mapOr<R, D, U>(this: R, fallback: D, f: (value: InferOk<R>) => U): Promise<Awaited<D | U>>;

  /** What `f` makes of an Ok's value, or what `onErr` makes of the error. */
  mapOrElse<R, D, U>(
    this: R,
    onErr: (error: InferErr<R>) => D,
    f: (value: InferOk<R>) => U,
  ): Promise<Awaited<D | U>>;

  /** `other` if this is an Ok, and otherwise this Err. */
  and<R, Next extends AwaitableResult>(
    this: R,
    other: Next,
  ): AsyncResult<InferOk<Next>, InferErr<R | Next>>;

  /** Continues from an Ok with a step that can fail. */
  andThen<R, Next extends AwaitableResult>(
    this: R,
    f: (value: InferOk<R>) => Next,
  ): AsyncResult<InferOk<Next>, InferErr<R | Next>> | Hint<Next>;

  /** Runs a step that can fail, and keeps the old value if it succeeds. */
  andThrough<R, Next extends AwaitableResult>(
    this: R,
    f: (value: InferOk<R>) => Next,
  ): AsyncResult<InferOk<R>, InferErr<R | Next>>;

  /** This Ok, and otherwise `other` as it is. Use `orElse` to keep the history. */
  or<R, Next extends AwaitableResult>(
    this: R,
    other: Next,
  ): AsyncResult<InferOk<R | Next>, InferErr<Next>>;

  /** Continues from an Err with a step that can fail, keeping the history if it does. */
  orElse<R, Next extends AwaitableResult>(
    this: R,
    f: (error: InferErr<R>) => Next,
  ): AsyncResult<InferOk<R | Next>, InferErr<Next>> | Hint<Next>;

  /** Like `orElse`, for the one error that has this `name` or is this string. */
  recover<R, Name extends NameOf<InferErr<R>>, Next extends AwaitableResult>(
    this: R,
    name: Name,
    f: (error: Named<InferErr<R>, Name>) => Next,
  ): AsyncResult<InferOk<R | Next>, Unnamed<InferErr<R>, Name> | InferErr<Next>>;

  /** Removes one level from a Result of a Result. */
  flatten<R extends AwaitableResult<AwaitableResult>>(
    this: R,
  ): AsyncResult<InferOk<InferOk<R>>, InferErr<R | InferOk<R>>>;

  /** Fails an Ok whose value does not pass the type guard, and narrows one that does. */
  ensure<R, U extends InferOk<R>, const F>(
    this: R,
    predicate: (value: InferOk<R>) => value is U,
    toError: (value: InferOk<R>) => F | PromiseLike<F>,
  ): AsyncResult<U, InferErr<R> | F>;

  /** Fails an Ok whose value does not pass the test. */
  ensure<R, const F>(
    this: R,
    predicate: (value: InferOk<R>) => boolean | PromiseLike<boolean>,
    toError: (value: InferOk<R>) => F | PromiseLike<F>,
  ): AsyncResult<InferOk<R>, InferErr<R> | F>;

  /** `andThen`, but only if the condition holds. Otherwise the Ok passes through. */
  when<R, Next extends AwaitableResult>(
    this: R,
    condition:
      | boolean
      | ((value: InferOk<R>) => boolean | PromiseLike<boolean>),
    f: (value: InferOk<R>) => Next,
  ): AsyncResult<InferOk<R | Next>, InferErr<R | Next>>;

  /**
   * Runs a clean-up on both tracks, and also after an earlier callback has thrown. An Err from it
   * fails an Ok, or joins the history of an Err.
   */
  finally<R, Done = void>(
    this: R,
    f?: (() => Done) | null,
  ): AsyncResult<InferOk<R>, InferErr<R | Extract<Awaited<Done>, ResultLike>>>;

  /** Calls `f` with an Ok's value and waits for it. The result is unchanged. */
  tap<R>(this: R, f: (value: InferOk<R>) => unknown): R;

  /** Calls `f` with an Err's error and waits for it. The result is unchanged. */
  tapErr<R>(this: R, f: (error: InferErr<R>) => unknown): R;

  /** Adds what was being attempted to an Err's history. A function is called only on an Err. */
  context<R>(this: R, note: Note<InferErr<R>>): R;

  /** Makes `next` an Err's error, and keeps the earlier entries behind it. */
  withError<R, const F>(this: R, next: F): AsyncResult<InferOk<R>, F>;

  /** Attaches a detail, such as an HTTP status, to an Ok. `undefined` changes nothing. */
  withDetail<R>(this: R, detail: SuccessDetail | undefined): R;

  /** What the branch for this track returns. */
  match<R, A, B>(
    this: R,
    arms: { onOk: (value: InferOk<R>) => A; onErr: (error: InferErr<R>) => B },
  ): Promise<Awaited<A | B>>;

  /** The value, or the fallback. */
  unwrapOr<R, D>(this: R, fallback: D): Promise<Awaited<InferOk<R> | D>>;

  /** The value, or what `f` makes of the error. */
  unwrapOrElse<R, D>(this: R, f: (error: InferErr<R>) => D): Promise<Awaited<InferOk<R> | D>>;

  /** The value. An Err rejects with a `Panic`. */
  unwrap<R>(this: R): Promise<Awaited<InferOk<R>>>;

  /** The error. An Ok rejects with a `Panic`. */
  unwrapErr<R>(this: R): Promise<Awaited<InferErr<R>>>;

  /** Like `unwrap`, with a message that starts the Panic's. */
  expect<R>(this: R, message: string): Promise<Awaited<InferOk<R>>>;

  /** Like `unwrapErr`, with a message that starts the Panic's. */
  expectErr<R>(this: R, message: string): Promise<Awaited<InferErr<R>>>;

  /** The value. An Err rejects with its error itself, or with what `toError` makes of it. */
  orThrow<R>(this: R, toError?: (error: InferErr<R>) => unknown): Promise<Awaited<InferOk<R>>>;

  /** The newest instance of the class in the history, or `undefined`. */
  findError<Found>(type: Class<Found>): Promise<Found | undefined>;

  /** The oldest error, following `cause`. An Ok gives `undefined`. */
  rootCause(): Promise<unknown>;

  /** The history as text. An Ok gives the empty string. */
  report(options?: StackOptions): Promise<string>;

  /** `[value, undefined]` or `[undefined, error]`, for destructuring. */
  toPair<R>(this: R): Promise<Pair<InferOk<R>, InferErr<R>>>;

  /** This AsyncResult itself. */
  toAsync<R>(this: R): R;
}
