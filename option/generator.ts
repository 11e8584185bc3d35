import { lift, none, some } from "./_core/option.ts";
import { misuse } from "./_shared/check.ts";
import { isOption } from "./guards.ts";
import type { None, Option } from "./option.ts";
import type { OptionLike, SomeValue } from "./option_like.ts";

/**
 * The value of the Option that a body returns, or `void` where it returns nothing.
 *
 * @internal
 */
export type Returned<R> = R extends OptionLike ? SomeValue<R> : R;

type Body = (this: unknown, ...args: unknown[]) => Generator | AsyncGenerator;

/**
 * Makes a function in which `yield*` gives an Option's value, or returns None at once. The body
 * returns an Option, or nothing for `some(undefined)`. `finally` blocks and `using` run on an early
 * return, and `this` is passed on.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { none, Option, some } from "@trackside/option";
 *
 * const area = Option.fn(function* (sizes: Map<string, number>) {
 *   const width = yield* Option.get(sizes, "width");
 *   const height = yield* Option.get(sizes, "height");
 *   return some(width * height);
 * });
 * assertEquals(area(new Map([["width", 2], ["height", 3]])), some(6));
 * assertEquals(area(new Map([["width", 2]])), none());
 * ```
 */
export function fn<Args extends unknown[], R extends OptionLike | void, This = unknown>(
  body: (this: This, ...args: Args) => Generator<None, R, undefined>,
): (this: This, ...args: Args) => Option<Returned<R>>;
/** With an async generator, the function gives a promise of an Option. */
export function fn<Args extends unknown[], R extends OptionLike | void, This = unknown>(
  body: (this: This, ...args: Args) => AsyncGenerator<None, R, undefined>,
): (this: This, ...args: Args) => Promise<Option<Returned<R>>>;
export function fn(body: Body): unknown {
  if (typeof body !== "function") {
    throw misuse("call fn", "body", "a generator function", body);
  }
  return function (this: unknown, ...args: unknown[]) {
    return run(body.apply(this, args), "fn");
  };
}

/**
 * Runs a body like that of `fn` at once. Prefer `fn` on a hot path: engines spend far longer on a
 * fresh generator function than on one they have seen.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Option, some } from "@trackside/option";
 *
 * const sum = Option.gen(function* () {
 *   return some((yield* some(1)) + (yield* some(2)));
 * });
 * assertEquals(sum, some(3));
 * ```
 */
export function gen<R extends OptionLike | void>(
  body: () => Generator<None, R, undefined>,
): Option<Returned<R>>;
/** With an async generator, gives a promise of an Option. */
export function gen<R extends OptionLike | void>(
  body: () => AsyncGenerator<None, R, undefined>,
): Promise<Option<Returned<R>>>;
export function gen(body: Body): unknown {
  if (typeof body !== "function") {
    throw misuse("call gen", "body", "a generator function", body);
  }
  return run(body(), "gen");
}

// A Some never yields, so the first step is the last: the body has either ended or met a None.
function run(generator: Generator | AsyncGenerator, method: string): unknown {
  if (typeof generator?.return !== "function") {
    throw misuse(`call ${method}`, "the result of body", "a generator", generator);
  }
  if (Symbol.asyncIterator in generator) return runAsync(generator, method);
  const step = generator.next();
  // A `finally` block can meet a None too, and those around it must still run.
  if (!step.done) { while (!generator.return(undefined).done); }
  return settle(step, method);
}

async function runAsync(generator: AsyncGenerator, method: string): Promise<unknown> {
  const step = await generator.next();
  if (!step.done) { while (!(await generator.return(undefined)).done); }
  return settle(step, method);
}

function settle({ done, value }: IteratorResult<unknown, unknown>, method: string): unknown {
  if (done) return value === undefined ? some(undefined) : lift(value, method, "the result");
  if (isOption(value) && !value.some) return none();
  throw misuse(
    `call ${method}`,
    "what body yields",
    "None (write yield*, not yield, and only of an Option)",
    value,
  );
}
