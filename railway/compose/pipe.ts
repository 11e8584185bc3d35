import { checkSteps, type Final } from "./_steps.ts";

/**
 * Passes `value` through the functions, from left to right. Types are inferred through 20.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { pipe } from "@trackside/railway";
 *
 * assertEquals(pipe(" 21 ", (text) => text.trim(), Number, (n) => n * 2), 42);
 * ```
 */
export function pipe<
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
  ab?: (value: A) => B,
  bc?: (value: B) => C,
  cd?: (value: C) => D,
  de?: (value: D) => E,
  ef?: (value: E) => F,
  fg?: (value: F) => G,
  gh?: (value: G) => H,
  hi?: (value: H) => I,
  ij?: (value: I) => J,
  jk?: (value: J) => K,
  kl?: (value: K) => L,
  lm?: (value: L) => M,
  mn?: (value: M) => N,
  no?: (value: N) => O,
  op?: (value: O) => P,
  pq?: (value: P) => Q,
  qr?: (value: Q) => R,
  rs?: (value: R) => S,
  st?: (value: S) => T,
  tu?: (value: T) => U,
): Final<U>;
export function pipe(value: unknown, ...steps: unknown[]): unknown {
  checkSteps("pipe", steps);
  for (const step of steps) value = step(value);
  return value;
}
