/**
 * One function of a `pipe`.
 *
 * @internal
 */
export type Step<In, Out> = (input: In) => Out;

/**
 * The `pipe` method of Result and AsyncResult, which infers through 20 functions.
 *
 * @internal
 */
// deno-fmt-ignore
export interface ResultPipe {
  /** With no functions, the result itself. */
  pipe<R>(this: R): R;
  /** Passes the result through a function. */
  pipe<R, A>(this: R, a: Step<R, A>): A;
  /** Passes the result through 2 functions, left to right. */
  pipe<R, A, B>(this: R, a: Step<R, A>, b: Step<A, B>): B;
  /** Passes the result through 3 functions, left to right. */
  pipe<R, A, B, C>(this: R, a: Step<R, A>, b: Step<A, B>, c: Step<B, C>): C;
  /** Passes the result through 4 functions, left to right. */
  pipe<R, A, B, C, D>(this: R, a: Step<R, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>): D;
  /** Passes the result through 5 functions, left to right. */
  pipe<R, A, B, C, D, E>(
    this: R, a: Step<R, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>,
  ): E;
  /** Passes the result through 6 functions, left to right. */
  pipe<R, A, B, C, D, E, F>(
    this: R, a: Step<R, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>,
  ): F;
  /** Passes the result through 7 functions, left to right. */
  pipe<R, A, B, C, D, E, F, G>(
    this: R, a: Step<R, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>,
  ): G;
  /** Passes the result through 8 functions, left to right. */
  pipe<R, A, B, C, D, E, F, G, H>(
    this: R, a: Step<R, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>,
  ): H;
  /** Passes the result through 9 functions, left to right. */
  pipe<R, A, B, C, D, E, F, G, H, I>(
    this: R, a: Step<R, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>,
    i: Step<H, I>,
  ): I;
  /** Passes the result through 10 functions, left to right. */
  pipe<R, A, B, C, D, E, F, G, H, I, J>(
    this: R, a: Step<R, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>,
    i: Step<H, I>, j: Step<I, J>,
  ): J;
  /** Passes the result through 11 functions, left to right. */
  pipe<R, A, B, C, D, E, F, G, H, I, J, K>(
    this: R, a: Step<R, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>,
    i: Step<H, I>, j: Step<I, J>, k: Step<J, K>,
  ): K;
  /** Passes the result through 12 functions, left to right. */
  pipe<R, A, B, C, D, E, F, G, H, I, J, K, L>(
    this: R, a: Step<R, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>,
    i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>,
  ): L;
  /** Passes the result through 13 functions, left to right. */
  pipe<R, A, B, C, D, E, F, G, H, I, J, K, L, M>(
    this: R, a: Step<R, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>,
    i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>,
    m: Step<L, M>,
  ): M;
  /** Passes the result through 14 functions, left to right. */
  pipe<R, A, B, C, D, E, F, G, H, I, J, K, L, M, N>(
    this: R, a: Step<R, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>,
    i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>,
    m: Step<L, M>, n: Step<M, N>,
  ): N;
  /** Passes the result through 15 functions, left to right. */
  pipe<R, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O>(
    this: R, a: Step<R, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>,
    i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>,
    m: Step<L, M>, n: Step<M, N>, o: Step<N, O>,
  ): O;
  /** Passes the result through 16 functions, left to right. */
  pipe<R, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P>(
    this: R, a: Step<R, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>,
    i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>,
    m: Step<L, M>, n: Step<M, N>, o: Step<N, O>, p: Step<O, P>,
  ): P;
  /** Passes the result through 17 functions, left to right. */
  pipe<R, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q>(
    this: R, a: Step<R, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>,
    i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>,
    m: Step<L, M>, n: Step<M, N>, o: Step<N, O>, p: Step<O, P>,
    q: Step<P, Q>,
  ): Q;
  /** Passes the result through 18 functions, left to right. */
  pipe<R, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, S>(
    this: R, a: Step<R, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>,
    i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>,
    m: Step<L, M>, n: Step<M, N>, o: Step<N, O>, p: Step<O, P>,
    q: Step<P, Q>, s: Step<Q, S>,
  ): S;
  /** Passes the result through 19 functions, left to right. */
  pipe<R, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, S, T>(
    this: R, a: Step<R, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>,
    i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>,
    m: Step<L, M>, n: Step<M, N>, o: Step<N, O>, p: Step<O, P>,
    q: Step<P, Q>, s: Step<Q, S>, t: Step<S, T>,
  ): T;
  /** Passes the result through 20 functions, left to right. */
  pipe<R, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, S, T, U>(
    this: R, a: Step<R, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>,
    e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>,
    i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>,
    m: Step<L, M>, n: Step<M, N>, o: Step<N, O>, p: Step<O, P>,
    q: Step<P, Q>, s: Step<Q, S>, t: Step<S, T>, u: Step<T, U>,
  ): U;
}
