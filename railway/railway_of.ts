import type { After, Checked, ErrorOf, IfAsync, StopOf } from "./_define/infer.ts";
import { withPhase } from "./_define/phases.ts";
import { emptyPlan, indexOfPhase } from "./_define/plan.ts";
import { Track } from "./_track.ts";
import { checkSteps } from "./compose/_steps.ts";
import type { Railway } from "./railway.ts";

/**
 * What a `T` has become after phases with these return types.
 *
 * @internal
 */
export type Through<T, Returns> = Returns extends [infer R, ...infer Rest]
  ? Through<After<T, R>, Rest>
  : T;

/**
 * A phase that follows those with the return types `Before`, and returns an `R`.
 *
 * @internal
 */
export type Following<In, Before, R> = (
  value: NoInfer<Through<In, Before>>,
) => R & NoInfer<Checked<R>>;

/**
 * The railway of phases with these return types. The condition keeps this name, which is not
 * exported, out of users' declaration files.
 *
 * @internal
 */
export type RailwayThrough<In, Returns extends unknown[]> = Returns extends unknown ? Railway<
    In,
    Through<In, Returns>,
    { [I in keyof Returns]: StopOf<Awaited<Returns[I]>> }[number],
    { [I in keyof Returns]: ErrorOf<Awaited<Returns[I]>> }[number],
    [string, unknown, unknown],
    { [I in keyof Returns]: IfAsync<Returns[I], string> }[number]
  >
  : never;

/**
 * The short form for up to 20 plain functions, each feeding the next. Phases take their functions'
 * names, or `step-2` and so on. A minifier changes those, so name the phases of a railway whose
 * checkpoints are stored.
 *
 * @example
 * ```ts
 * import { assert, assertEquals } from "@std/assert";
 * import { railwayOf } from "@trackside/railway";
 *
 * const download = () => Promise.resolve("1,2,3");
 * const parse = (text: string) => text.split(",").map(Number);
 * const outcome = await railwayOf(download, parse, (numbers) => numbers.length).run();
 *
 * assert(outcome.ok);
 * assertEquals(outcome.value, 3);
 * ```
 */
export function railwayOf<
  In = void,
  A = void,
  B = void,
  C = void,
  D = void,
  E = void,
  F = void,
  G = void,
  H = void,
  I = void,
  J = void,
  K = void,
  L = void,
  M = void,
  N = void,
  O = void,
  P = void,
  Q = void,
  R = void,
  S = void,
  T = void,
>(
  a: (value: In) => A & NoInfer<Checked<A>>,
  b?: Following<In, [A], B>,
  c?: Following<In, [A, B], C>,
  d?: Following<In, [A, B, C], D>,
  e?: Following<In, [A, B, C, D], E>,
  f?: Following<In, [A, B, C, D, E], F>,
  g?: Following<In, [A, B, C, D, E, F], G>,
  h?: Following<In, [A, B, C, D, E, F, G], H>,
  i?: Following<In, [A, B, C, D, E, F, G, H], I>,
  j?: Following<In, [A, B, C, D, E, F, G, H, I], J>,
  k?: Following<In, [A, B, C, D, E, F, G, H, I, J], K>,
  l?: Following<In, [A, B, C, D, E, F, G, H, I, J, K], L>,
  m?: Following<In, [A, B, C, D, E, F, G, H, I, J, K, L], M>,
  n?: Following<In, [A, B, C, D, E, F, G, H, I, J, K, L, M], N>,
  o?: Following<In, [A, B, C, D, E, F, G, H, I, J, K, L, M, N], O>,
  p?: Following<In, [A, B, C, D, E, F, G, H, I, J, K, L, M, N, O], P>,
  q?: Following<In, [A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P], Q>,
  r?: Following<In, [A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q], R>,
  s?: Following<In, [A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R], S>,
  t?: Following<In, [A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S], T>,
): RailwayThrough<In, [A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T]>;
export function railwayOf(...functions: unknown[]): unknown {
  checkSteps("make a railway", functions);
  let plan = emptyPlan("empty");
  for (const [index, f] of functions.entries()) {
    let name = f.name || `step-${index + 1}`;
    while (indexOfPhase(plan, name) !== -1) name += `-${index + 1}`;
    // The value alone: a plain function's optional second parameter is not meant for a context.
    plan = withPhase(plan, name, (value) => f(value));
  }
  // Named for its phases, so that it refuses the checkpoints of another short railway.
  return new Track({ ...plan, name: plan.phases.map(({ name }) => name).join(" > ") || plan.name });
}
