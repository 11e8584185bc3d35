/**
 * One function of a pipe.
 *
 * @internal
 */
export type Step<In, Out> = (value: In) => Out;

/**
 * The `pipe` method, which infers through 20 functions.
 *
 * @internal
 */
// deno-fmt-ignore
export interface PipeMethod {
  <O>(this: O): O;
  <O, A>(this: O, a: Step<O, A>): A;
  <O, A, B>(this: O, a: Step<O, A>, b: Step<A, B>): B;
  <O, A, B, C>(this: O, a: Step<O, A>, b: Step<A, B>, c: Step<B, C>): C;
  <O, A, B, C, D>(this: O, a: Step<O, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>): D;
  <O, A, B, C, D, E>(
    this: O, a: Step<O, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>,
  ): E;
  <O, A, B, C, D, E, F>(
    this: O, a: Step<O, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>,
  ): F;
  <O, A, B, C, D, E, F, G>(
    this: O, a: Step<O, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>,
  ): G;
  <O, A, B, C, D, E, F, G, H>(
    this: O, a: Step<O, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>,
  ): H;
  <O, A, B, C, D, E, F, G, H, I>(
    this: O, a: Step<O, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>,
  ): I;
  <O, A, B, C, D, E, F, G, H, I, J>(
    this: O, a: Step<O, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>,
    j: Step<I, J>,
  ): J;
  <O, A, B, C, D, E, F, G, H, I, J, K>(
    this: O, a: Step<O, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>,
    j: Step<I, J>, k: Step<J, K>,
  ): K;
  <O, A, B, C, D, E, F, G, H, I, J, K, L>(
    this: O, a: Step<O, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>,
    j: Step<I, J>, k: Step<J, K>, l: Step<K, L>,
  ): L;
  <O, A, B, C, D, E, F, G, H, I, J, K, L, M>(
    this: O, a: Step<O, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>,
    j: Step<I, J>, k: Step<J, K>, l: Step<K, L>, m: Step<L, M>,
  ): M;
  <O, A, B, C, D, E, F, G, H, I, J, K, L, M, N>(
    this: O, a: Step<O, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>,
    j: Step<I, J>, k: Step<J, K>, l: Step<K, L>, m: Step<L, M>, n: Step<M, N>,
  ): N;
  <O, A, B, C, D, E, F, G, H, I, J, K, L, M, N, P>(
    this: O, a: Step<O, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>,
    j: Step<I, J>, k: Step<J, K>, l: Step<K, L>, m: Step<L, M>, n: Step<M, N>,
    p: Step<N, P>,
  ): P;
  <O, A, B, C, D, E, F, G, H, I, J, K, L, M, N, P, Q>(
    this: O, a: Step<O, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>,
    j: Step<I, J>, k: Step<J, K>, l: Step<K, L>, m: Step<L, M>, n: Step<M, N>,
    p: Step<N, P>, q: Step<P, Q>,
  ): Q;
  <O, A, B, C, D, E, F, G, H, I, J, K, L, M, N, P, Q, R>(
    this: O, a: Step<O, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>,
    j: Step<I, J>, k: Step<J, K>, l: Step<K, L>, m: Step<L, M>, n: Step<M, N>,
    p: Step<N, P>, q: Step<P, Q>, r: Step<Q, R>,
  ): R;
  <O, A, B, C, D, E, F, G, H, I, J, K, L, M, N, P, Q, R, S>(
    this: O, a: Step<O, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>,
    j: Step<I, J>, k: Step<J, K>, l: Step<K, L>, m: Step<L, M>, n: Step<M, N>,
    p: Step<N, P>, q: Step<P, Q>, r: Step<Q, R>, s: Step<R, S>,
  ): S;
  <O, A, B, C, D, E, F, G, H, I, J, K, L, M, N, P, Q, R, S, T>(
    this: O, a: Step<O, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>,
    j: Step<I, J>, k: Step<J, K>, l: Step<K, L>, m: Step<L, M>, n: Step<M, N>,
    p: Step<N, P>, q: Step<P, Q>, r: Step<Q, R>, s: Step<R, S>, t: Step<S, T>,
  ): T;
  <O, A, B, C, D, E, F, G, H, I, J, K, L, M, N, P, Q, R, S, T, U>(
    this: O, a: Step<O, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>,
    j: Step<I, J>, k: Step<J, K>, l: Step<K, L>, m: Step<L, M>, n: Step<M, N>,
    p: Step<N, P>, q: Step<P, Q>, r: Step<Q, R>, s: Step<R, S>, t: Step<S, T>,
    u: Step<T, U>,
  ): U;
}
