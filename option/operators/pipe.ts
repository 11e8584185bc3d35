import { lift } from "../_core/option.ts";
import type { Step } from "../_core/pipe_method.ts";
import type { OptionLike } from "../option_like.ts";

/**
 * `Option.pipe`, which infers through 8 functions.
 *
 * @internal
 */
// deno-fmt-ignore
export interface PipeFunction {
  // Data-last comes first: a failed try at data-first would fix the steps' types as `unknown`.
  <O extends OptionLike, A>(a: Step<O, A>): (option: O) => A;
  <O extends OptionLike, A, B>(a: Step<O, A>, b: Step<A, B>): (option: O) => B;
  <O extends OptionLike, A, B, C>(a: Step<O, A>, b: Step<A, B>, c: Step<B, C>): (option: O) => C;
  <O extends OptionLike, A, B, C, D>(
    a: Step<O, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
  ): (option: O) => D;
  <O extends OptionLike, A, B, C, D, E>(
    a: Step<O, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>,
  ): (option: O) => E;
  <O extends OptionLike, A, B, C, D, E, F>(
    a: Step<O, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>,
    f: Step<E, F>,
  ): (option: O) => F;
  <O extends OptionLike, A, B, C, D, E, F, G>(
    a: Step<O, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>,
    f: Step<E, F>, g: Step<F, G>,
  ): (option: O) => G;
  <O extends OptionLike, A, B, C, D, E, F, G, H>(
    a: Step<O, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>,
    f: Step<E, F>, g: Step<F, G>, h: Step<G, H>,
  ): (option: O) => H;
  <O extends OptionLike>(option: O): O;
  <O extends OptionLike, A>(option: O, a: Step<O, A>): A;
  <O extends OptionLike, A, B>(option: O, a: Step<O, A>, b: Step<A, B>): B;
  <O extends OptionLike, A, B, C>(option: O, a: Step<O, A>, b: Step<A, B>, c: Step<B, C>): C;
  <O extends OptionLike, A, B, C, D>(
    option: O, a: Step<O, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
  ): D;
  <O extends OptionLike, A, B, C, D, E>(
    option: O, a: Step<O, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>,
  ): E;
  <O extends OptionLike, A, B, C, D, E, F>(
    option: O, a: Step<O, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>,
  ): F;
  <O extends OptionLike, A, B, C, D, E, F, G>(
    option: O, a: Step<O, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>,
  ): G;
  <O extends OptionLike, A, B, C, D, E, F, G, H>(
    option: O, a: Step<O, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>,
  ): H;
}

/**
 * Passes an Option through functions, left to right. Without the Option, gives a function that
 * waits for it.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Option, some } from "@trackside/option";
 *
 * assertEquals(Option.pipe(some(2), Option.map((n) => n * 2), Option.unwrapOr(0)), 4);
 * ```
 */
export const pipe: PipeFunction = (...args: unknown[]) => {
  // The signatures above check each link. Here every step takes what the one before gave.
  const run = (option: unknown, fns: unknown[]) =>
    lift(option, "pipe").pipe(...fns as Step<unknown, unknown>[]) as never;
  if (typeof args[0] !== "function") return run(args[0], args.slice(1));
  return ((option: unknown) => run(option, args)) as never;
};
