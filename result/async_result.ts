import type { ResultPipe } from "./_core/pipe_method.ts";
import type { Class, Hint, Named, NameOf, Note, Pair, Unnamed } from "./_core/types.ts";
import type { StackOptions } from "./json/encode.ts";
import type { Err, Result } from "./result.ts";
import type { AwaitableResult, InferErr, InferOk, ResultLike } from "./result_like.ts";
import type { SuccessDetail } from "./http/success_detail.ts";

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
  finally<R, Done>(
    this: R,
    f: () => Done,
  ): AsyncResult<InferOk<R>, InferErr<R | Extract<Awaited<Done>, ResultLike>>>;

  /** Calls `f` with an Ok's value and waits for it. The result is unchanged. */
  tap<R>(this: R, f: (value: InferOk<R>) => unknown): R;

  /** Calls `f` with an Err's error and waits for it. The result is unchanged. */
  tapErr<R>(this: R, f: (error: InferErr<R>) => unknown): R;

  /** Adds what was being attempted to an Err's history. A function is called only on an Err. */
  context<R>(this: R, note: Note<InferErr<R>>): R;

  /** Makes `next` an Err's error, and keeps the earlier entries behind it. */
  withError<R, const F>(this: R, next: F): AsyncResult<InferOk<R>, F>;

  /** Attaches a detail, such as an HTTP status, to an Ok. It is read at `.detail`. */
  withDetail<R>(this: R, detail: SuccessDetail): R;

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
