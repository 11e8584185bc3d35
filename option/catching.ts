import { none, some } from "./_core/option.ts";
import { callback } from "./operators/_operator.ts";
import type { Option } from "./option.ts";

/**
 * No further argument for a synchronous function, and one that cannot be given for any other. It
 * asks about `Promised` first, so that a `T` that is still generic passes; so does `any`.
 *
 * @internal
 */
export type OnlySync<T, Promised> = 0 extends 1 & Promised
  ? (0 extends 1 & T ? [] : [asyncFunctionsAreNotCaught: never])
  : [Promised, "~no promise"] extends ["~no promise", Promised] ? []
  : [asyncFunctionsAreNotCaught: never];

/**
 * Some of what `f` returns, or None if it throws. The error is dropped: `Result.try` keeps it. An
 * async function does not compile, as its rejection would not be caught.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { none, Option } from "@trackside/option";
 *
 * assertEquals(Option.try(() => new URL("not a URL")), none());
 * ```
 */
export function attempt<T, Promised = "~no promise", Plain = never>(
  f: (() => T) & (() => PromiseLike<Promised> | Plain),
  ...onlySync: OnlySync<T, Promised>
): Option<T>;
export function attempt(f: () => unknown): unknown {
  callback(f, "try");
  try {
    return some(f());
  } catch {
    return none();
  }
}
