import { type Callback, type Fields, isThenable } from "../_core/kind.ts";
import type { SyncAdvice } from "../_core/types.ts";
import { lift } from "../_core/result.ts";
import { fromAsync } from "../from.ts";
import type { AsyncResult, Result } from "../result.ts";
import type { AwaitableResult, InferErr, InferOk, ResultLike } from "../result_like.ts";

// How data-last functions are typed. `R` is inferred from where the function is used, as in `pipe`,
// which gives the callback its parameter type. With nothing to infer from, `R` is `never`, and the
// function that comes back is generic in `S`. The result in hand is `S | R` either way.

/**
 * The arguments of a data-last function: the result, and whatever `Array.map` passes after it.
 *
 * @internal
 */
export type Operand<S, R> = [result: S, ...ignored: unknown[]] | [result: R, ...ignored: unknown[]];

/**
 * The value that a data-last callback gets unless it says otherwise.
 *
 * @internal
 */
export type ValueIn<R> = [R] extends [never] ? unknown : InferOk<R>;

/**
 * The error that a data-last callback gets unless it says otherwise.
 *
 * @internal
 */
export type ErrorIn<R> = [R] extends [never] ? unknown : InferErr<R>;

/**
 * A Result, or an AsyncResult if `R` is async.
 *
 * @internal
 */
export type Chained<R, T, E> = [R] extends [ResultLike] ? Result<T, E>
  : [R] extends [PromiseLike<unknown>] ? AsyncResult<T, E>
  : Result<T, E> | AsyncResult<T, E>;

/**
 * `R` with its methods, for the functions that change neither its value nor its error.
 *
 * @internal
 */
export type Unchanged<R> = Chained<R, InferOk<R>, InferErr<R>>;

/**
 * A callback's answer, awaited if `R` is async.
 *
 * @internal
 */
export type Answer<R, T> = [R] extends [ResultLike] ? T : Awaited<T>;

/**
 * A plain value, or a promise of it if `R` is async.
 *
 * @internal
 */
export type Left<R, T> = [R] extends [ResultLike] ? T
  : [R] extends [PromiseLike<unknown>] ? Promise<Awaited<T>>
  : T | Promise<Awaited<T>>;

/**
 * What a callback may return in place of a Result: only an async `R` can wait for it.
 *
 * @internal
 */
export type NextOf<R> = [R] extends [never] ? AwaitableResult
  : [R] extends [ResultLike] ? ResultLike | SyncAdvice
  : AwaitableResult;

/**
 * What a callback may return in place of a boolean: only an async `R` can wait for it.
 *
 * @internal
 */
export type Test<R> = [R] extends [ResultLike] ? boolean : boolean | PromiseLike<boolean>;

/**
 * What a data-last function takes: only an async result if its callback's answer is async.
 *
 * @internal
 */
export type Source<T, E, Next> = [Next] extends [ResultLike] ? AwaitableResult<T, E>
  : PromiseLike<ResultLike<T, E>>;

/**
 * Calls a method on the first argument if there are more than the method's `arity`, and otherwise
 * gives a function that waits for the result.
 */
export function apply(name: string, args: unknown[], arity: number): unknown {
  return args.length > arity
    ? call(name, args[0], args.slice(1))
    : (result: unknown) => call(name, result, args);
}

function call(name: string, operand: unknown, args: unknown[]): unknown {
  // A promise is checked once it has settled.
  const promise = isThenable(operand) && operand as AwaitableResult;
  const result: object = promise ? fromAsync(promise) : lift(operand, `call Result.${name}`);
  const method = (result as Fields)[name] as Callback | undefined;
  if (!method) {
    throw new TypeError(`Cannot call Result.${name}: the result is async, so await it first`);
  }
  return method.apply(result, args);
}
