import { checkSteps, type Final } from "./_steps.ts";
import { identity } from "./identity.ts";

/**
 * Joins functions into one, from left to right. The first may take any arguments. Types are
 * inferred through 20.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { flow } from "@trackside/railway";
 *
 * const area = flow((width: number, height: number) => width * height, (n) => `${n} m²`);
 *
 * assertEquals(area(3, 4), "12 m²");
 * ```
 */
export function flow<
  A extends unknown[],
  B,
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
  ab: (...args: A) => B,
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
): (...args: A) => Final<U>;
export function flow(...steps: unknown[]): (...args: unknown[]) => unknown {
  checkSteps("make a flow", steps);
  const [first = identity, ...rest] = steps;
  return (...args) =>
    rest.reduce((value, step) => step(value), Reflect.apply(first, undefined, args));
}
