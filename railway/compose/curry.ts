import { checkFunction } from "../_shared/check.ts";

/** A function that still needs `Args`, one or several at a time, before it gives an `R`. */
export type Curried<Args extends unknown[], R> = Args extends [] ? () => R
  : Args extends [unknown] ? (...args: Args) => R
  : Args extends [infer First, ...infer Rest] ? Groupings<[First], Rest, R>
  : never;

/**
 * One call signature for each number of arguments. The one for a single argument comes last,
 * because that is the one from which `pipe` infers.
 *
 * @internal
 */
export type Groupings<Given extends unknown[], Left extends unknown[], R> = Left extends
  [infer Next, ...infer Rest] ?
    & Groupings<[...Given, Next], Rest, R>
    & ((...args: Given) => Curried<Left, R>)
  : (...args: Given) => R;

/**
 * Lets `f` take its arguments one or several at a time, and calls it once it has `f.length` of
 * them. Further ones are dropped. Optional and rest parameters do not compile, since their number
 * cannot be told at run time: wrap such a function in one with fixed parameters.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { curry } from "@trackside/railway";
 *
 * const clamp = curry((low: number, high: number, n: number) => Math.min(high, Math.max(low, n)));
 *
 * assertEquals(clamp(0)(10)(42), 10);
 * assertEquals([-5, 5].map(clamp(0, 10)), [0, 5]);
 * ```
 */
export function curry<Args extends unknown[], R>(
  f:
    & ((...args: Args) => R)
    & NoInfer<
      number extends Args["length"] ? { "curry needs a fixed number of parameters": never }
        : Args["length"] extends Required<Args>["length"] ? unknown
        : { "curry needs a fixed number of parameters": never }
    >,
): Curried<Args, R>;
export function curry(f: (...args: unknown[]) => unknown): unknown {
  checkFunction("curry", "f", f);
  const having = (given: unknown[]) => (...more: unknown[]): unknown => {
    const args = [...given, ...more];
    return args.length < f.length ? having(args) : f(...args.slice(0, f.length));
  };
  return having([]);
}
