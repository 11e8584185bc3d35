// The methods that leave a Result for a plain value, as functions.
import { apply, type ErrorIn, type Left, type Operand, type ValueIn } from "./_operator.ts";
import type { Pair } from "../_core/types.ts";
import type { AwaitableResult, InferErr, InferOk } from "../result_like.ts";

/** What the branch for the result's track returns. */
export function match<R extends AwaitableResult, A, B>(
  result: R,
  arms: { onOk: (value: InferOk<R>) => A; onErr: (error: InferErr<R>) => B },
): Left<R, A | B>;
/** The data-last form, for `pipe`. */
export function match<
  R extends AwaitableResult = never,
  T = ValueIn<R>,
  E = ErrorIn<R>,
  A = unknown,
  B = unknown,
>(
  arms: { onOk: (value: T | InferOk<R>) => A; onErr: (error: E | InferErr<R>) => B },
): <S extends AwaitableResult<T, E> = never>(...args: Operand<S, R>) => Left<S | R, A | B>;
export function match(...args: unknown[]): unknown {
  return apply("match", args, 1);
}

/** What `f` makes of an Ok's value, or the fallback. */
export function mapOr<R extends AwaitableResult, D, U>(
  result: R,
  fallback: D,
  f: (value: InferOk<R>) => U,
): Left<R, D | U>;
/** The data-last form, for `pipe`. */
export function mapOr<R extends AwaitableResult = never, T = ValueIn<R>, D = unknown, U = unknown>(
  fallback: D,
  f: (value: T | InferOk<R>) => U,
): <S extends AwaitableResult<T> = never>(...args: Operand<S, R>) => Left<S | R, D | U>;
export function mapOr(...args: unknown[]): unknown {
  return apply("mapOr", args, 2);
}

/** What `f` makes of the value, or `onErr` of the error. */
export function mapOrElse<R extends AwaitableResult, D, U>(
  result: R,
  onErr: (error: InferErr<R>) => D,
  f: (value: InferOk<R>) => U,
): Left<R, D | U>;
/** The data-last form, for `pipe`. */
export function mapOrElse<
  R extends AwaitableResult = never,
  T = ValueIn<R>,
  E = ErrorIn<R>,
  D = unknown,
  U = unknown,
>(
  onErr: (error: E | InferErr<R>) => D,
  f: (value: T | InferOk<R>) => U,
): <S extends AwaitableResult<T, E> = never>(...args: Operand<S, R>) => Left<S | R, D | U>;
export function mapOrElse(...args: unknown[]): unknown {
  return apply("mapOrElse", args, 2);
}

/** The value, or the fallback. */
export function unwrapOr<R extends AwaitableResult, D>(
  result: R,
  fallback: D,
): Left<R, InferOk<R> | D>;
/** The data-last form, for `pipe`. */
export function unwrapOr<D>(
  fallback: D,
): <R extends AwaitableResult>(result: R) => Left<R, InferOk<R> | D>;
export function unwrapOr(...args: unknown[]): unknown {
  return apply("unwrapOr", args, 1);
}

/** The value, or what `f` makes of the error. */
export function unwrapOrElse<R extends AwaitableResult, D>(
  result: R,
  f: (error: InferErr<R>) => D,
): Left<R, InferOk<R> | D>;
/** The data-last form, for `pipe`. */
export function unwrapOrElse<R extends AwaitableResult = never, E = ErrorIn<R>, D = unknown>(
  f: (error: E | InferErr<R>) => D,
): <S extends AwaitableResult<unknown, E> = never>(
  ...args: Operand<S, R>
) => Left<S | R, InferOk<S | R> | D>;
export function unwrapOrElse(...args: unknown[]): unknown {
  return apply("unwrapOrElse", args, 1);
}

/** The value, or a `Panic`. */
export function unwrap<R extends AwaitableResult = never>(
  ...args: Operand<R, R> | []
): [R] extends [never] ? <S extends AwaitableResult>(result: S) => Left<S, InferOk<S>>
  : Left<R, InferOk<R>>;
export function unwrap(...args: unknown[]): unknown {
  return apply("unwrap", args, 0);
}

/** The error, or a `Panic`. */
export function unwrapErr<R extends AwaitableResult = never>(
  ...args: Operand<R, R> | []
): [R] extends [never] ? <S extends AwaitableResult>(result: S) => Left<S, InferErr<S>>
  : Left<R, InferErr<R>>;
export function unwrapErr(...args: unknown[]): unknown {
  return apply("unwrapErr", args, 0);
}

/** The value, or a `Panic` that starts with the message. */
export function expect<R extends AwaitableResult>(result: R, message: string): Left<R, InferOk<R>>;
/** The data-last form, for `pipe`. */
export function expect(
  message: string,
): <R extends AwaitableResult>(result: R) => Left<R, InferOk<R>>;
export function expect(...args: unknown[]): unknown {
  return apply("expect", args, 1);
}

/** The error, or a `Panic` that starts with the message. */
export function expectErr<R extends AwaitableResult>(
  result: R,
  message: string,
): Left<R, InferErr<R>>;
/** The data-last form, for `pipe`. */
export function expectErr(
  message: string,
): <R extends AwaitableResult>(result: R) => Left<R, InferErr<R>>;
export function expectErr(...args: unknown[]): unknown {
  return apply("expectErr", args, 1);
}

/** The value. Throws the error, or what `toError` makes of it. */
export function orThrow<R extends AwaitableResult>(
  result: R,
  toError?: (error: InferErr<R>) => unknown,
): Left<R, InferOk<R>>;
/** The data-last form, for `pipe`. */
export function orThrow<R extends AwaitableResult = never, E = ErrorIn<R>>(
  toError?: (error: E | InferErr<R>) => unknown,
): <S extends AwaitableResult<unknown, E> = never>(
  ...args: Operand<S, R>
) => Left<S | R, InferOk<S | R>>;
export function orThrow(...args: unknown[]): unknown {
  // A number is the index that `Array.map` passes, and no `toError`.
  const given = args.slice(0, typeof args[1] === "number" ? 1 : 2);
  return apply("orThrow", given, typeof args[0] === "function" ? 1 : 0);
}

/** `[value, undefined]` or `[undefined, error]`. */
export function toPair<R extends AwaitableResult = never>(
  ...args: Operand<R, R> | []
): [R] extends [never]
  ? <S extends AwaitableResult>(result: S) => Left<S, Pair<InferOk<S>, InferErr<S>>>
  : Left<R, Pair<InferOk<R>, InferErr<R>>>;
export function toPair(...args: unknown[]): unknown {
  return apply("toPair", args, 0);
}
