import type { Step } from "../_core/pipe_method.ts";
import { apply, type Unchanged } from "./_operator.ts";
import type { AwaitableResult } from "../result_like.ts";

/** Passes the result through a function. */
export function pipe<R extends AwaitableResult, A>(result: R, a: Step<Unchanged<R>, A>): A;
/** Passes the result through 2 functions, left to right. */
export function pipe<R extends AwaitableResult, A, B>(
  result: R,
  a: Step<Unchanged<R>, A>,
  b: Step<A, B>,
): B;
/** Passes the result through 3 functions, left to right. */
export function pipe<R extends AwaitableResult, A, B, C>(
  result: R,
  a: Step<Unchanged<R>, A>,
  b: Step<A, B>,
  c: Step<B, C>,
): C;
/** Passes the result through 4 functions, left to right. */
export function pipe<R extends AwaitableResult, A, B, C, D>(
  result: R,
  a: Step<Unchanged<R>, A>,
  b: Step<A, B>,
  c: Step<B, C>,
  d: Step<C, D>,
): D;
/** Passes the result through 5 functions, left to right. */
export function pipe<R extends AwaitableResult, A, B, C, D, E>(
  result: R,
  a: Step<Unchanged<R>, A>,
  b: Step<A, B>,
  c: Step<B, C>,
  d: Step<C, D>,
  e: Step<D, E>,
): E;
/** Passes the result through 6 functions, left to right. */
export function pipe<R extends AwaitableResult, A, B, C, D, E, F>(
  result: R,
  a: Step<Unchanged<R>, A>,
  b: Step<A, B>,
  c: Step<B, C>,
  d: Step<C, D>,
  e: Step<D, E>,
  f: Step<E, F>,
): F;
/** Passes the result through 7 functions, left to right. */
export function pipe<R extends AwaitableResult, A, B, C, D, E, F, G>(
  result: R,
  a: Step<Unchanged<R>, A>,
  b: Step<A, B>,
  c: Step<B, C>,
  d: Step<C, D>,
  e: Step<D, E>,
  f: Step<E, F>,
  g: Step<F, G>,
): G;
/** Passes the result through 8 functions, left to right. */
export function pipe<R extends AwaitableResult, A, B, C, D, E, F, G, H>(
  result: R,
  a: Step<Unchanged<R>, A>,
  b: Step<A, B>,
  c: Step<B, C>,
  d: Step<C, D>,
  e: Step<D, E>,
  f: Step<E, F>,
  g: Step<F, G>,
  h: Step<G, H>,
): H;
/** The data-last form: a function as one step. */
export function pipe<R extends AwaitableResult, A>(a: Step<R, A>): Step<R, A>;
/** The data-last form: 2 functions as one step. */
export function pipe<R extends AwaitableResult, A, B>(a: Step<R, A>, b: Step<A, B>): Step<R, B>;
/** The data-last form: 3 functions as one step. */
export function pipe<R extends AwaitableResult, A, B, C>(
  a: Step<R, A>,
  b: Step<A, B>,
  c: Step<B, C>,
): Step<R, C>;
/** The data-last form: 4 functions as one step. */
export function pipe<R extends AwaitableResult, A, B, C, D>(
  a: Step<R, A>,
  b: Step<A, B>,
  c: Step<B, C>,
  d: Step<C, D>,
): Step<R, D>;
/** The data-last form: 5 functions as one step. */
export function pipe<R extends AwaitableResult, A, B, C, D, E>(
  a: Step<R, A>,
  b: Step<A, B>,
  c: Step<B, C>,
  d: Step<C, D>,
  e: Step<D, E>,
): Step<R, E>;
/** The data-last form: 6 functions as one step. */
export function pipe<R extends AwaitableResult, A, B, C, D, E, F>(
  a: Step<R, A>,
  b: Step<A, B>,
  c: Step<B, C>,
  d: Step<C, D>,
  e: Step<D, E>,
  f: Step<E, F>,
): Step<R, F>;
/** The data-last form: 7 functions as one step. */
export function pipe<R extends AwaitableResult, A, B, C, D, E, F, G>(
  a: Step<R, A>,
  b: Step<A, B>,
  c: Step<B, C>,
  d: Step<C, D>,
  e: Step<D, E>,
  f: Step<E, F>,
  g: Step<F, G>,
): Step<R, G>;
/** The data-last form: 8 functions as one step. */
export function pipe<R extends AwaitableResult, A, B, C, D, E, F, G, H>(
  a: Step<R, A>,
  b: Step<A, B>,
  c: Step<B, C>,
  d: Step<C, D>,
  e: Step<D, E>,
  f: Step<E, F>,
  g: Step<F, G>,
  h: Step<G, H>,
): Step<R, H>;
export function pipe(...args: unknown[]): unknown {
  return apply("pipe", args, typeof args[0] === "function" ? Infinity : 0);
}
