import { misuse } from "../_shared/check.ts";

// A function tells data-first from data-last by counting, as an argument can itself be an Option or
// `undefined`. Each makes its own data-first call: through a shared dispatcher, engines cannot
// inline it and it takes several times as long.

/**
 * The arguments of a function that needs only the Option: that and whatever `Array.map` passes after
 * it, or nothing for the data-last form. Overloads would lose the type in `pipe(Option.unwrap)`.
 *
 * @internal
 */
export type OptionOrNothing<O> = [option: O, ...ignored: unknown[]] | [];

/** The function that waits for the Option, and then calls `dataFirst` with it and `args`. */
export function dataLast(dataFirst: (...args: never[]) => unknown, ...args: unknown[]): unknown {
  return (option: unknown) => Reflect.apply(dataFirst, undefined, [option, ...args]);
}

/** Refuses a callback that is none, now and not when it is first needed. */
export function callback(f: unknown, method: string, name = "f"): (...args: unknown[]) => unknown {
  if (typeof f !== "function") throw misuse(`call ${method}`, name, "a function", f);
  // The overloads that users call have checked its parameters.
  return f as (...args: unknown[]) => unknown;
}
