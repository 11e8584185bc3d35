// The methods that check a Result, watch it or add to it, as functions.
import {
  type Answer,
  apply,
  type Chained,
  type ErrorIn,
  type NextOf,
  type Operand,
  type Source,
  type Test,
  type Unchanged,
  type ValueIn,
} from "./_operator.ts";
import type { Note } from "../_core/types.ts";
import type { AsyncResult } from "../result.ts";
import type { AwaitableResult, InferErr, InferOk, ResultLike } from "../result_like.ts";
import type { SuccessDetail } from "../http/success_detail.ts";

/** Fails an Ok whose value does not pass the type guard, and narrows one that does. */
export function ensure<R extends AwaitableResult, U extends InferOk<R>, const F>(
  result: R,
  predicate: (value: InferOk<R>) => value is U,
  toError: (value: InferOk<R>) => F,
): Chained<R, U, InferErr<R> | Answer<R, F>>;
/** The data-last form, for `pipe`. */
export function ensure<
  R extends AwaitableResult = never,
  T = ValueIn<R>,
  U extends T | InferOk<R> = never,
  const F = unknown,
>(
  predicate: (value: T | InferOk<R>) => value is U,
  toError: (value: T | InferOk<R>) => F,
): <S extends AwaitableResult<T> = never>(
  ...args: Operand<S, R>
) => Chained<S | R, U, InferErr<S | R> | Answer<S | R, F>>;
/** Fails an Ok whose value does not pass the test. */
export function ensure<R extends AwaitableResult, const F>(
  result: R,
  predicate: (value: InferOk<R>) => Test<R>,
  toError: (value: InferOk<R>) => F,
): Chained<R, InferOk<R>, InferErr<R> | Answer<R, F>>;
/** The data-last form, for `pipe`. */
export function ensure<R extends AwaitableResult = never, T = ValueIn<R>, const F = unknown>(
  predicate: (value: T | InferOk<R>) => Test<R>,
  toError: (value: T | InferOk<R>) => F,
): <S extends AwaitableResult<T> = never>(
  ...args: Operand<S, R>
) => Chained<S | R, InferOk<S | R>, InferErr<S | R> | Answer<S | R, F>>;
export function ensure(...args: unknown[]): unknown {
  return apply("ensure", args, 2);
}

/** `andThen`, but only if the condition holds. */
export function when<R extends AwaitableResult, Next extends NextOf<R>>(
  result: R,
  condition: boolean | ((value: InferOk<R>) => Test<R>),
  f: (value: InferOk<R>) => Next,
): Chained<R, InferOk<R | Next>, InferErr<R | Next>>;
/** The data-last form, for `pipe`. */
export function when<
  R extends AwaitableResult = never,
  T = ValueIn<R>,
  Next extends NextOf<R> = never,
>(
  condition: boolean | ((value: T | InferOk<R>) => Test<R>),
  f: (value: T | InferOk<R>) => Next,
): <S extends Source<T, unknown, Next> = never>(
  ...args: Operand<S, R>
) => Chained<S | R, InferOk<S | R | Next>, InferErr<S | R | Next>>;
export function when(...args: unknown[]): unknown {
  return apply("when", args, 2);
}

/** Runs a clean-up on both tracks. */
export function finallyDo<R extends AwaitableResult, Done>(
  result: R,
  f: () => Done,
): Chained<R, InferOk<R>, InferErr<R | Extract<Answer<R, Done>, ResultLike>>>;
/** The data-last form, for `pipe`. */
export function finallyDo<Done>(
  f: () => Done,
): <R extends AwaitableResult>(
  result: R,
) => Chained<R, InferOk<R>, InferErr<R | Extract<Answer<R, Done>, ResultLike>>>;
export function finallyDo(...args: unknown[]): unknown {
  return apply("finally", args, 1);
}

/** Calls `f` with an Ok's value. */
export function tap<R extends AwaitableResult>(
  result: R,
  f: (value: InferOk<R>) => unknown,
): Unchanged<R>;
/** The data-last form, for `pipe`. */
export function tap<R extends AwaitableResult = never, T = ValueIn<R>>(
  f: (value: T | InferOk<R>) => unknown,
): <S extends AwaitableResult<T> = never>(...args: Operand<S, R>) => Unchanged<S | R>;
export function tap(...args: unknown[]): unknown {
  return apply("tap", args, 1);
}

/** Calls `f` with an Err's error. */
export function tapErr<R extends AwaitableResult>(
  result: R,
  f: (error: InferErr<R>) => unknown,
): Unchanged<R>;
/** The data-last form, for `pipe`. */
export function tapErr<R extends AwaitableResult = never, E = ErrorIn<R>>(
  f: (error: E | InferErr<R>) => unknown,
): <S extends AwaitableResult<unknown, E> = never>(...args: Operand<S, R>) => Unchanged<S | R>;
export function tapErr(...args: unknown[]): unknown {
  return apply("tapErr", args, 1);
}

/** Adds an entry to an Err's history. */
export function context<R extends AwaitableResult>(
  result: R,
  note: Note<InferErr<R>>,
): Unchanged<R>;
/** The data-last form, for `pipe`. */
export function context<R extends AwaitableResult = never, E = ErrorIn<R>>(
  note: Note<E | InferErr<R>>,
): <S extends AwaitableResult<unknown, E> = never>(...args: Operand<S, R>) => Unchanged<S | R>;
export function context(...args: unknown[]): unknown {
  return apply("context", args, 1);
}

/** Makes `next` the error, and keeps the earlier entries. */
export function withError<R extends AwaitableResult, const F>(
  result: R,
  next: F,
): Chained<R, InferOk<R>, F>;
/** The data-last form, for `pipe`. */
export function withError<const F>(
  next: F,
): <R extends AwaitableResult>(result: R) => Chained<R, InferOk<R>, F>;
export function withError(...args: unknown[]): unknown {
  return apply("withError", args, 1);
}

/** Attaches a detail to an Ok. */
export function withDetail<R extends AwaitableResult>(
  result: R,
  detail: SuccessDetail | undefined,
): Unchanged<R>;
/** The data-last form, for `pipe`. */
export function withDetail(
  detail: SuccessDetail | undefined,
): <R extends AwaitableResult>(result: R) => Unchanged<R>;
export function withDetail(...args: unknown[]): unknown {
  return apply("withDetail", args, 1);
}

/** The result as an AsyncResult. */
export function toAsync<R extends AwaitableResult = never>(
  ...args: Operand<R, R> | []
): [R] extends [never]
  ? <S extends AwaitableResult>(result: S) => AsyncResult<InferOk<S>, InferErr<S>>
  : AsyncResult<InferOk<R>, InferErr<R>>;
export function toAsync(...args: unknown[]): unknown {
  return apply("toAsync", args, 0);
}
