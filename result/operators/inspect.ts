// The methods that ask about a Result, as functions.
import { isThenable } from "../_core/kind.ts";
import { apply, type ErrorIn, type Left, type Operand, type ValueIn } from "./_operator.ts";
import type { Class } from "../_core/types.ts";
import type { EncodedResult, StackOptions } from "../json/encoded_result.ts";
import { isResult } from "../guards.ts";
import type { AwaitableResult, InferErr, InferOk, ResultLike } from "../result_like.ts";

/** Whether it is an Ok whose value passes the test. */
export function isOkAnd<R extends ResultLike>(
  result: R,
  predicate: (value: InferOk<R>) => boolean,
): boolean;
/** The data-last form, for `pipe`. */
export function isOkAnd<R extends ResultLike = never, T = ValueIn<R>>(
  predicate: (value: T | InferOk<R>) => boolean,
): <S extends ResultLike<T> = never>(...args: Operand<S, R>) => boolean;
export function isOkAnd(...args: unknown[]): unknown {
  return apply("isOkAnd", args, 1);
}

/** Whether it is an Err whose error passes the test. */
export function isErrAnd<R extends ResultLike>(
  result: R,
  predicate: (error: InferErr<R>) => boolean,
): boolean;
/** The data-last form, for `pipe`. */
export function isErrAnd<R extends ResultLike = never, E = ErrorIn<R>>(
  predicate: (error: E | InferErr<R>) => boolean,
): <S extends ResultLike<unknown, E> = never>(...args: Operand<S, R>) => boolean;
export function isErrAnd(...args: unknown[]): unknown {
  return apply("isErrAnd", args, 1);
}

/** The newest instance of the class in the history. */
export function findError<R extends AwaitableResult, Found>(
  result: R,
  type: Class<Found>,
): Left<R, Found | undefined>;
/** The data-last form, for `pipe`. */
export function findError<Found>(
  type: Class<Found>,
): <R extends AwaitableResult>(result: R) => Left<R, Found | undefined>;
export function findError(...args: unknown[]): unknown {
  return apply("findError", args, 1);
}

/** The oldest error, following `cause`. */
export function rootCause<R extends AwaitableResult = never>(
  ...args: Operand<R, R> | []
): [R] extends [never] ? <S extends AwaitableResult>(result: S) => Left<S, unknown>
  : Left<R, unknown>;
export function rootCause(...args: unknown[]): unknown {
  return apply("rootCause", args, 0);
}

/** The history as text. */
export function report<R extends AwaitableResult>(
  result: R,
  options?: StackOptions,
): Left<R, string>;
/** The data-last form, for `pipe`. */
export function report(
  options?: StackOptions,
): <R extends AwaitableResult>(result: R) => Left<R, string>;
export function report(...args: unknown[]): unknown {
  const isOptions = Object.keys(Object(args[0])).every((key) => key === "stack");
  return apply("report", args, isOptions && !isResult(args[0]) && !isThenable(args[0]) ? 1 : 0);
}

/** The result as plain data. */
export function toJSON<R extends ResultLike = never>(
  ...args: Operand<R, R> | []
): [R] extends [never] ? <S extends ResultLike>(result: S) => EncodedResult<InferOk<S>, InferErr<S>>
  : EncodedResult<InferOk<R>, InferErr<R>>;
export function toJSON(...args: unknown[]): unknown {
  return apply("toJSON", args, 0);
}

/** `Ok(1)` or `Err("x")`. */
export function toString<R extends ResultLike = never>(
  ...args: Operand<R, R> | []
): [R] extends [never] ? <S extends ResultLike>(result: S) => string : string;
export function toString(...args: unknown[]): unknown {
  return apply("toString", args, 0);
}
