// The methods that transform a Result or chain another to it, as functions.
import {
  type Answer,
  apply,
  type Chained,
  type ErrorIn,
  type NextOf,
  type Operand,
  type Source,
  type ValueIn,
} from "./_operator.ts";
import type { Named, NameOf, Unnamed } from "../_core/types.ts";
import type { AwaitableResult, InferErr, InferOk, ResultLike } from "../result_like.ts";

/** Transforms an Ok's value. */
export function map<R extends AwaitableResult, U>(
  result: R,
  f: (value: InferOk<R>) => U,
): Chained<R, Answer<R, U>, InferErr<R>>;
/** The data-last form, for `pipe`. */
export function map<R extends AwaitableResult = never, T = ValueIn<R>, U = unknown>(
  f: (value: T | InferOk<R>) => U,
): <S extends AwaitableResult<T> = never>(
  ...args: Operand<S, R>
) => Chained<S | R, Answer<S | R, U>, InferErr<S | R>>;
export function map(...args: unknown[]): unknown {
  return apply("map", args, 1);
}

/** Replaces the current error in place. */
export function mapErr<R extends AwaitableResult, F>(
  result: R,
  f: (error: InferErr<R>) => F,
): Chained<R, InferOk<R>, Answer<R, F>>;
/** The data-last form, for `pipe`. */
export function mapErr<R extends AwaitableResult = never, E = ErrorIn<R>, F = unknown>(
  f: (error: E | InferErr<R>) => F,
): <S extends AwaitableResult<unknown, E> = never>(
  ...args: Operand<S, R>
) => Chained<S | R, InferOk<S | R>, Answer<S | R, F>>;
export function mapErr(...args: unknown[]): unknown {
  return apply("mapErr", args, 1);
}

/** `other` if the result is an Ok. */
export function and<R extends AwaitableResult, Next extends NextOf<R>>(
  result: R,
  other: Next,
): Chained<R, InferOk<Next>, InferErr<R | Next>>;
/** The data-last form, for `pipe`. */
export function and<R extends AwaitableResult = never, Next extends NextOf<R> = never>(
  other: Next,
): <S extends Source<unknown, unknown, Next> = never>(
  ...args: Operand<S, R>
) => Chained<S | R, InferOk<Next>, InferErr<S | R | Next>>;
export function and(...args: unknown[]): unknown {
  return apply("and", args, 1);
}

/** Continues from an Ok with a step that can fail. */
export function andThen<R extends AwaitableResult, Next extends NextOf<R>>(
  result: R,
  f: (value: InferOk<R>) => Next,
): Chained<R, InferOk<Next>, InferErr<R | Next>>;
/** The data-last form, for `pipe`. */
export function andThen<
  R extends AwaitableResult = never,
  T = ValueIn<R>,
  Next extends NextOf<R> = never,
>(
  f: (value: T | InferOk<R>) => Next,
): <S extends Source<T, unknown, Next> = never>(
  ...args: Operand<S, R>
) => Chained<S | R, InferOk<Next>, InferErr<S | R | Next>>;
export function andThen(...args: unknown[]): unknown {
  return apply("andThen", args, 1);
}

/** Runs a step that can fail, and keeps the old value. */
export function andThrough<R extends AwaitableResult, Next extends NextOf<R>>(
  result: R,
  f: (value: InferOk<R>) => Next,
): Chained<R, InferOk<R>, InferErr<R | Next>>;
/** The data-last form, for `pipe`. */
export function andThrough<
  R extends AwaitableResult = never,
  T = ValueIn<R>,
  Next extends NextOf<R> = never,
>(
  f: (value: T | InferOk<R>) => Next,
): <S extends Source<T, unknown, Next> = never>(
  ...args: Operand<S, R>
) => Chained<S | R, InferOk<S | R>, InferErr<S | R | Next>>;
export function andThrough(...args: unknown[]): unknown {
  return apply("andThrough", args, 1);
}

/** The Ok, and otherwise `other`. */
export function or<R extends AwaitableResult, Next extends NextOf<R>>(
  result: R,
  other: Next,
): Chained<R, InferOk<R | Next>, InferErr<Next>>;
/** The data-last form, for `pipe`. */
export function or<R extends AwaitableResult = never, Next extends NextOf<R> = never>(
  other: Next,
): <S extends Source<unknown, unknown, Next> = never>(
  ...args: Operand<S, R>
) => Chained<S | R, InferOk<S | R | Next>, InferErr<Next>>;
export function or(...args: unknown[]): unknown {
  return apply("or", args, 1);
}

/** Continues from an Err with a step that can fail. */
export function orElse<R extends AwaitableResult, Next extends NextOf<R>>(
  result: R,
  f: (error: InferErr<R>) => Next,
): Chained<R, InferOk<R | Next>, InferErr<Next>>;
/** The data-last form, for `pipe`. */
export function orElse<
  R extends AwaitableResult = never,
  E = ErrorIn<R>,
  Next extends NextOf<R> = never,
>(
  f: (error: E | InferErr<R>) => Next,
): <S extends Source<unknown, E, Next> = never>(
  ...args: Operand<S, R>
) => Chained<S | R, InferOk<S | R | Next>, InferErr<Next>>;
export function orElse(...args: unknown[]): unknown {
  return apply("orElse", args, 1);
}

/** Handles the one error that has this name. */
export function recover<
  R extends AwaitableResult,
  Name extends NameOf<InferErr<R>>,
  Next extends NextOf<R>,
>(
  result: R,
  name: Name,
  f: (error: Named<InferErr<R>, Name>) => Next,
): Chained<R, InferOk<R | Next>, Unnamed<InferErr<R>, Name> | InferErr<Next>>;
/** The data-last form, for `pipe`. */
export function recover<
  R extends AwaitableResult = never,
  Name extends NameOf<ErrorIn<R>> = never,
  Next extends NextOf<R> = never,
>(
  name: Name,
  f: (error: Named<ErrorIn<R>, Name>) => Next,
): <S extends Source<unknown, unknown, Next> = never>(
  ...args: Operand<S, R>
) => Chained<S | R, InferOk<S | R | Next>, Unnamed<InferErr<S | R>, Name> | InferErr<Next>>;
export function recover(...args: unknown[]): unknown {
  return apply("recover", args, 2);
}

/** Removes one level from a Result of a Result. */
export function flatten<
  R extends ResultLike<ResultLike> | PromiseLike<ResultLike<AwaitableResult>> = never,
>(
  ...args: Operand<R, R> | []
): [R] extends [never]
  ? <S extends ResultLike<ResultLike> | PromiseLike<ResultLike<AwaitableResult>>>(
    result: S,
  ) => Chained<S, InferOk<InferOk<S>>, InferErr<S | InferOk<S>>>
  : Chained<R, InferOk<InferOk<R>>, InferErr<R | InferOk<R>>>;
export function flatten(...args: unknown[]): unknown {
  return apply("flatten", args, 0);
}
