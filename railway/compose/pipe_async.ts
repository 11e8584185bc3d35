import { checkSteps, type Final, type Step } from "./_steps.ts";

/**
 * Like `pipe`, but awaits `value` and what each function returns. A throw rejects the promise.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { pipeAsync } from "@trackside/railway";
 *
 * assertEquals(await pipeAsync(new Response("21"), (reply) => reply.text(), Number), 21);
 * ```
 */
export function pipeAsync<
  A,
  B = A,
  C = B,
  D = C,
  E = D,
  F = E,
  G = F,
  H = G,
  I = H,
  J = I,
  K = J,
  L = K,
  M = L,
  N = M,
  O = N,
  P = O,
  Q = P,
  R = Q,
  S = R,
  T = S,
  U = T,
>(
  value: A,
  ab?: (value: Awaited<A>) => B,
  bc?: (value: Awaited<B>) => C,
  cd?: (value: Awaited<C>) => D,
  de?: (value: Awaited<D>) => E,
  ef?: (value: Awaited<E>) => F,
  fg?: (value: Awaited<F>) => G,
  gh?: (value: Awaited<G>) => H,
  hi?: (value: Awaited<H>) => I,
  ij?: (value: Awaited<I>) => J,
  jk?: (value: Awaited<J>) => K,
  kl?: (value: Awaited<K>) => L,
  lm?: (value: Awaited<L>) => M,
  mn?: (value: Awaited<M>) => N,
  no?: (value: Awaited<N>) => O,
  op?: (value: Awaited<O>) => P,
  pq?: (value: Awaited<P>) => Q,
  qr?: (value: Awaited<Q>) => R,
  rs?: (value: Awaited<R>) => S,
  st?: (value: Awaited<S>) => T,
  tu?: (value: Awaited<T>) => U,
): Promise<Awaited<Final<U>>>;
export function pipeAsync(value: unknown, ...steps: unknown[]): Promise<unknown> {
  checkSteps("pipe", steps);
  return follow(value, steps);
}

async function follow(value: unknown, steps: Step[]): Promise<unknown> {
  for (const step of steps) value = step(await value);
  return value;
}
