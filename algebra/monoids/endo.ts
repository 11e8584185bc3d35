import { combineBy } from "../_core/folder.ts";
import { checkFunction } from "../_shared/check.ts";
import type { Monoid } from "../monoid.ts";

const STEPS = /* @__PURE__ */ Symbol("steps");

type Step<T> = ((value: T) => T) & { readonly [STEPS]?: readonly Step<T>[] };

/**
 * Chains functions from left to right, as a pipeline does. Calling the result does not overflow the
 * stack, however many there are. `Monoid.dual` gives the order of mathematical composition.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { fold, Monoid } from "@trackside/algebra";
 *
 * const clean = fold(Monoid.endo<string>(), [(text) => text.trim(), (text) => `<${text}>`]);
 * assertEquals(clean(" a "), "<a>");
 * ```
 */
export function endo<T>(): Monoid<(value: T) => T> {
  const add = (steps: Step<T>[], step: Step<T>) => {
    checkFunction("chain functions", "each value", step);
    steps.push(step);
    return steps;
  };
  const combine = combineBy<(value: T) => T, Step<T>[]>({
    open: (first) => add([], first),
    add,
    close: chain,
  });
  return { empty: (value) => value, combine };
}

/** A chain shows its steps, so a chain of chains is walked in a loop, not through nested calls. */
function chain<T>(steps: readonly Step<T>[]): Step<T> {
  const run = (input: T): T => {
    let value = input;
    const pending = [...steps].reverse();
    for (let step = pending.pop(); step; step = pending.pop()) {
      const inner = step[STEPS];
      if (inner) {
        for (let index = inner.length - 1; index >= 0; index--) pending.push(inner[index]!);
      } else value = step(value);
    }
    return value;
  };
  return Object.assign(run, { [STEPS]: steps });
}
