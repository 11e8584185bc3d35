import { checkFunction, misuse } from "./_shared/check.ts";
import { lift, type Pending, pending, type Settled, Success } from "./_core/result.ts";
import type { Advice, Hint } from "./_core/types.ts";
import type { AsyncResult, Err, Result } from "./result.ts";
import type { InferErr, InferOk, ResultLike } from "./result_like.ts";

/**
 * The value of a body that returns `R`, where returning nothing stands for `ok()`.
 *
 * @internal
 */
export type Returned<R> = R extends ResultLike ? InferOk<R> : void;

/**
 * What the compiler says of a body that returns a plain value. See `SyncAdvice` for the list.
 *
 * @internal
 */
export type ReturnAdvice = [Advice<"Return a Result, such as ok(value)">][0];

/**
 * The compiler explains only the last overload, which is the async one. This gives it a generator
 * to compare a wrong body with, so that it does not just ask for an async one.
 *
 * @internal
 */
export type Misused =
  & Generator<
    Err<unknown> | Advice<"Write yield* and not yield">,
    ResultLike | void | ReturnAdvice,
    unknown
  >
  & Advice<"The body must be either sync or async">;

/**
 * Makes a function from a generator function in which `yield*` gives an Ok's value or returns the
 * Err. The body returns a Result, or nothing for `ok()`. `finally` and `using` run on early return.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, ok, Result } from "@trackside/result";
 *
 * const parse = (text: string) => /^\d+$/.test(text) ? ok(Number(text)) : err("not a number");
 * const add = Result.fn(function* (a: string, b: string) {
 *   return ok((yield* parse(a)) + (yield* parse(b)));
 * });
 * assertEquals(add("1", "2"), ok(3));
 * assertEquals(add("1", "x"), err("not a number"));
 * ```
 */
export function fn<
  This,
  Args extends unknown[],
  Y extends Err<unknown>,
  R extends ResultLike | void,
>(
  body: (this: This, ...args: Args) => Generator<Y, R, unknown>,
): (this: This, ...args: Args) => Result<Returned<R>, InferErr<Y | R>> | Hint<R>;
/** With an async generator function, gives an AsyncResult, and `yield*` takes either kind. */
export function fn<
  This,
  Args extends unknown[],
  Y extends Err<unknown>,
  R extends ResultLike | void | ReturnAdvice,
>(
  body: (this: This, ...args: Args) => AsyncGenerator<Y, R, unknown> | Misused,
): (this: This, ...args: Args) => AsyncResult<Returned<R>, InferErr<Y | R>> | Hint<R>;
export function fn(body: unknown): unknown {
  checkFunction("call Result.fn", "the body", body);
  return function (this: unknown, ...args: unknown[]): unknown {
    return run(body.apply(this, args), "call Result.fn");
  };
}

/**
 * Runs a generator function at once, as `Result.fn` would. In hot code prefer `Result.fn`: engines
 * spend far longer on a fresh generator function than on one they have seen.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ok, Result } from "@trackside/result";
 *
 * const sum = Result.gen(function* () {
 *   return ok((yield* ok(1)) + (yield* ok(2)));
 * });
 * assertEquals(sum, ok(3));
 * ```
 */
export function gen<Y extends Err<unknown>, R extends ResultLike | void>(
  body: () => Generator<Y, R, unknown>,
): Result<Returned<R>, InferErr<Y | R>> | Hint<R>;
/** With an async generator function, gives an AsyncResult, and `yield*` takes either kind. */
export function gen<Y extends Err<unknown>, R extends ResultLike | void | ReturnAdvice>(
  body: () => AsyncGenerator<Y, R, unknown> | Misused,
): AsyncResult<Returned<R>, InferErr<Y | R>> | Hint<R>;
export function gen(body: unknown): unknown {
  checkFunction("call Result.gen", "the body", body);
  return run(body(), "call Result.gen");
}

/** An Ok never suspends the body, so the first step is either the end or the first Err. */
function run(started: unknown, action: string): Settled | Pending {
  // Checked on the next line. Which kind of generator it is shows in its first step.
  const generator = started as Generator<unknown, unknown> & AsyncGenerator<unknown, unknown>;
  if (typeof generator?.next !== "function") {
    throw misuse(action, "what the body gives", "a generator", started);
  }
  const step = generator.next();
  if (step.done) return returned(step.value, action);
  if (step.done === undefined) return pending(runAsync(generator, step, action));

  // A `finally` block may itself fail with `yield*`, which suspends the body once more.
  let last = generator.return(undefined);
  let failure = yielded(step.value, action);
  for (; !last.done; last = generator.return(undefined)) {
    failure = withCleanUp(failure, last.value, action);
  }
  return failure;
}

async function runAsync(
  generator: AsyncGenerator<unknown, unknown>,
  first: IteratorResult<unknown> | Promise<IteratorResult<unknown>>,
  action: string,
): Promise<Settled> {
  const step = await first;
  if (step.done) return returned(step.value, action);

  let last = await generator.return(undefined);
  let failure = yielded(step.value, action);
  for (; !last.done; last = await generator.return(undefined)) {
    failure = withCleanUp(failure, last.value, action);
  }
  return failure;
}

function returned(value: unknown, action: string): Settled {
  return value === undefined ? new Success(undefined) : lift(value, action);
}

function yielded(value: unknown, action: string): Settled {
  const result = lift(value);
  if (result?.ok !== false) throw misuse(action, "each yield", "a yield*", value);
  return result;
}

/** The first Err stays the error, and the clean-up's joins its history. */
function withCleanUp(failure: Settled, cleanUp: unknown, action: string): Settled {
  return failure.finally(() => yielded(cleanUp, action));
}
