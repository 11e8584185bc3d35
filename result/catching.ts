import { checkFunction, misuse } from "./_shared/check.ts";
import { checkClass } from "./_core/check.ts";
import { type Callback, isThenable } from "./_core/kind.ts";
import { Failure, lift, type Pending, pending, type Settled, Success } from "./_core/result.ts";
import type { Class, NotAsync } from "./_core/types.ts";
import type { AsyncResult, Result } from "./result.ts";
import type { InferErr, InferOk, ResultLike } from "./result_like.ts";

/**
 * The value of a wrapped function that returns `R`, which may already be a Result.
 *
 * @internal
 */
export type WrappedValue<R> = unknown extends R ? R : R extends ResultLike ? InferOk<R> : R;

/**
 * The errors of a wrapped function: those it returns, and those that are caught.
 *
 * @internal
 */
export type WrappedError<R, Caught> =
  | (unknown extends R ? never : R extends ResultLike ? InferErr<R> : never)
  | ([Caught] extends [never] ? unknown : [Caught] extends [infer Same] ? Same : never);

/**
 * The classes after the first three. Those have a parameter each, as only then does a generic class
 * such as NotFoundError get its default name.
 *
 * @internal
 */
export type Classes<More extends unknown[]> = { [Index in keyof More]: Class<More[Index]> };

/**
 * Calls `f`, and gives what it throws as an Err: exactly as thrown, or as `toError` makes it.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, Result } from "@trackside/result";
 *
 * assertEquals(Result.try(() => new URL("nowhere"), () => "bad URL"), err("bad URL"));
 * ```
 */
export function trySync<T, const E = unknown, Then = never>(
  f: (() => T | { then: Then }) & NotAsync<Then>,
  toError?: (thrown: unknown) => E,
): Result<T, NoInfer<E>>;
export function trySync(f: unknown, toError?: unknown): unknown {
  checkFunction("call Result.try", "f", f);
  const convert = converter("call Result.try", toError);
  try {
    return new Success(f());
  } catch (thrown) {
    return new Failure(convert(thrown));
  }
}

/**
 * Calls `f` and awaits it. A rejection is an Err, and so is a throw before the promise exists.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, Result } from "@trackside/result";
 *
 * const body = Result.tryAsync(() => new Response("{").json(), () => "not JSON");
 * assertEquals(await body, err("not JSON"));
 * ```
 */
export function tryAsync<T, const E = unknown>(
  f: () => T | PromiseLike<T>,
  toError?: (thrown: unknown) => E | PromiseLike<E>,
): AsyncResult<T, NoInfer<E>>;
export function tryAsync(f: unknown, toError?: unknown): unknown {
  checkFunction("call Result.tryAsync", "f", f);
  const convert = converter("call Result.tryAsync", toError);
  try {
    return settle(f(), convert);
  } catch (thrown) {
    return settle(Promise.reject(thrown), convert);
  }
}

/**
 * An AsyncResult from a promise that may reject.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, Result } from "@trackside/result";
 *
 * assertEquals(await Result.fromPromise(Promise.reject("offline")), err("offline"));
 * ```
 */
export function fromPromise<T, const E = unknown>(
  promise: PromiseLike<T>,
  toError?: (thrown: unknown) => E | PromiseLike<E>,
): AsyncResult<T, NoInfer<E>>;
export function fromPromise(promise: unknown, toError?: unknown): unknown {
  if (!isThenable(promise)) {
    throw misuse("call Result.fromPromise", "promise", "a promise", promise);
  }
  return settle(promise, converter("call Result.fromPromise", toError));
}

/**
 * The same function, returning a Result. It catches only the listed classes, or everything if none
 * is listed. It keeps `this`, and does not wrap a Result that `f` returns.
 *
 * @example
 * ```ts
 * import { assertEquals, assertInstanceOf } from "@std/assert";
 * import { ok, Result } from "@trackside/result";
 *
 * const decode = Result.wrap(decodeURIComponent, URIError);
 * assertEquals(decode("a%20b"), ok("a b"));
 * assertInstanceOf(decode("%").unwrapErr(), URIError);
 * ```
 */
export function wrap<
  This,
  Args extends unknown[],
  R,
  A = never,
  B = never,
  C = never,
  More extends unknown[] = [],
  Then = never,
>(
  f: ((this: This, ...args: Args) => R | { then: Then }) & NotAsync<Then>,
  first?: Class<A>,
  second?: Class<B>,
  third?: Class<C>,
  ...more: Classes<More>
): (
  this: This,
  ...args: Args
) => Result<WrappedValue<R>, WrappedError<R, A | B | C | More[number]>>;
export function wrap(f: unknown, ...classes: unknown[]): unknown {
  checkFunction("call Result.wrap", "f", f);
  const caught = catcher("call Result.wrap", classes);
  return function (this: unknown, ...args: unknown[]): Settled {
    try {
      return wrapped(f.apply(this, args));
    } catch (thrown) {
      return caught(thrown);
    }
  };
}

/**
 * Like `Result.wrap`, for a function that gives a promise.
 *
 * @example
 * ```ts
 * import { assertInstanceOf } from "@std/assert";
 * import { Result } from "@trackside/result";
 *
 * const readJson = Result.wrapAsync((response: Response) => response.json(), SyntaxError);
 * assertInstanceOf(await readJson(new Response("{")).unwrapErr(), SyntaxError);
 * ```
 */
export function wrapAsync<
  This,
  Args extends unknown[],
  R,
  A = never,
  B = never,
  C = never,
  More extends unknown[] = [],
>(
  f: (this: This, ...args: Args) => R,
  first?: Class<A>,
  second?: Class<B>,
  third?: Class<C>,
  ...more: Classes<More>
): (
  this: This,
  ...args: Args
) => AsyncResult<WrappedValue<Awaited<R>>, WrappedError<Awaited<R>, A | B | C | More[number]>>;
export function wrapAsync(f: unknown, ...classes: unknown[]): unknown {
  checkFunction("call Result.wrapAsync", "f", f);
  const caught = catcher("call Result.wrapAsync", classes);
  return function (this: unknown, ...args: unknown[]): Pending {
    return pending(
      new Promise((resolve) => resolve(f.apply(this, args))).then(wrapped, caught),
    );
  };
}

function settle(promise: unknown, convert: Callback): Pending {
  const fail = async (thrown: unknown): Promise<Failure> =>
    new Failure(convert === asThrown ? thrown : await convert(thrown));
  return pending(Promise.resolve(promise).then(succeed, fail));
}

function succeed(value: unknown): Success {
  return new Success(value);
}

function asThrown(thrown: unknown): unknown {
  return thrown;
}

function converter(action: string, toError: unknown = asThrown): Callback {
  checkFunction(action, "toError", toError);
  return toError;
}

function wrapped(value: unknown): Settled {
  return lift(value) ?? new Success(value);
}

/** A function that gives the Err for an instance of the classes, and throws anything else again. */
function catcher(action: string, given: unknown[]): (thrown: unknown) => Failure {
  const classes = given.map((type) => checkClass(action, type));
  return (thrown) => {
    if (classes.length > 0 && !classes.some((type) => thrown instanceof type)) throw thrown;
    return new Failure(thrown);
  };
}
