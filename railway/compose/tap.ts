import { isThenable } from "../_core/kind.ts";
import type { IfAsync } from "../_define/infer.ts";
import { checkFunction } from "../_shared/check.ts";

/**
 * What a step gives for a `T` when its effect returns an `R`. The condition is here and not around
 * the step, because a call is inferred after the steps before it only if it plainly gives a function.
 *
 * @internal
 */
export type Tapped<T, R> = [IfAsync<R, true>] extends [never] ? T
  : [R] extends [PromiseLike<unknown>] ? Promise<T>
  : T | Promise<T>;

/**
 * Makes a step that runs `f` and passes the value on. If `f` is async the step is too, so that
 * `pipeAsync` and a railway wait for it and see its rejection.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { pipe, tap } from "@trackside/railway";
 *
 * const seen: number[] = [];
 *
 * assertEquals(pipe(2, tap((n) => seen.push(n)), (n) => n * 10), 20);
 * assertEquals(seen, [2]);
 * ```
 */
export function tap<T, R = void>(
  f: ((value: T) => R) & NoInfer<unknown extends T ? never : unknown>,
): (value: T) => Tapped<T, R>;
/** For an `f` that takes anything, such as `console.log`: the step keeps its value's type. */
export function tap<T, R = void>(
  f: (value: T) => R,
): <Value extends T>(value: Value) => Tapped<Value, R>;
export function tap(f: (value: unknown) => unknown): (value: unknown) => unknown {
  checkFunction("tap", "f", f);
  return (value) => {
    const effect = f(value);
    return isThenable(effect) ? Promise.resolve(effect).then(() => value) : value;
  };
}
