import { checkFunction } from "../_shared/check.ts";
import { aggregate, gather, itemsOf, open } from "./_collection.ts";
import { type Failure, lift, Success } from "../_core/result.ts";
import type { Result } from "../result.ts";
import type { InferErr, InferOk, ResultLike } from "../result_like.ts";

/**
 * An iterable or a record whose members are all `Item`.
 *
 * @internal
 */
export type Many<C, Item> = Iterable<Item> | (object & { readonly [Key in keyof C]: Item });

/**
 * The values of a collection of results, in the form of that collection.
 *
 * @internal
 */
export type ValuesOf<C> = C extends readonly unknown[]
  ? { -readonly [Key in keyof C]: InferOk<C[Key]> }
  : C extends Iterable<infer R> ? InferOk<R>[]
  : { -readonly [Key in keyof C]: InferOk<C[Key]> };

/**
 * The union of the errors of a collection of results.
 *
 * @internal
 */
export type ErrorsOf<C> = C extends readonly unknown[] ? InferErr<C[number]>
  : C extends Iterable<infer R> ? InferErr<R>
  : InferErr<C[keyof C]>;

/**
 * Every value, or the first Err, after which it reads no further. Takes any iterable, and keeps the
 * exact types of a tuple or a record.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, ok, Result } from "@trackside/result";
 *
 * assertEquals(Result.all({ host: ok("db"), port: ok(5432) }), ok({ host: "db", port: 5432 }));
 * assertEquals(Result.all([ok(1), err("a"), err("b")]), err("a"));
 * ```
 */
export function all<const C extends Many<C, ResultLike>>(
  results: C,
): Result<ValuesOf<C>, ErrorsOf<C>>;
export function all(results: unknown): unknown {
  const { items, rebuild } = open(results, "call Result.all");
  const values = [];
  for (const item of items) {
    const result = lift(item, "call Result.all");
    if (!result.ok) return result;
    values.push(result.value);
  }
  return new Success(rebuild(values));
}

/**
 * Every value, or an Err of the array of all errors. Their histories follow it in its own.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, ok, Result } from "@trackside/result";
 *
 * assertEquals(Result.collect([ok(1), err("a"), err("b")]).unwrapErr(), ["a", "b"]);
 * ```
 */
export function collect<const C extends Many<C, ResultLike>>(
  results: C,
): Result<ValuesOf<C>, ErrorsOf<C>[]>;
export function collect(results: unknown): unknown {
  return gather(open(results, "call Result.collect"), "call Result.collect");
}

/**
 * The first Ok, after which it reads no further, or an Err of the array of all errors.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, ok, Result } from "@trackside/result";
 *
 * assertEquals(Result.any([err("a"), ok(1), ok(2)]), ok(1));
 * ```
 */
export function any<R extends ResultLike>(results: Iterable<R>): Result<InferOk<R>, InferErr<R>[]>;
export function any(results: unknown): unknown {
  const failures: Failure[] = [];
  for (const item of itemsOf(results, "call Result.any")) {
    const result = lift(item, "call Result.any");
    if (result.ok) return result;
    failures.push(result);
  }
  return aggregate(failures);
}

/**
 * The values and the errors, each in order.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, ok, Result } from "@trackside/result";
 *
 * assertEquals(Result.partition([ok(1), err("a"), ok(2)]), [[1, 2], ["a"]]);
 * ```
 */
export function partition<R extends ResultLike>(
  results: Iterable<R>,
): [values: InferOk<R>[], errors: InferErr<R>[]];
export function partition(results: unknown): unknown {
  const values = [];
  const errors = [];
  for (const item of itemsOf(results, "call Result.partition")) {
    const result = lift(item, "call Result.partition");
    if (result.ok) values.push(result.value);
    else errors.push(result.error);
  }
  return [values, errors];
}

/**
 * Calls `f` on one item at a time, and gives every value or stops at the first Err.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, ok, Result } from "@trackside/result";
 *
 * const half = (n: number) => n % 2 === 0 ? ok(n / 2) : err("odd");
 * assertEquals(Result.traverse([2, 4], half), ok([1, 2]));
 * ```
 */
export function traverse<Item, R extends ResultLike>(
  items: Iterable<Item>,
  f: (item: Item, index: number) => R,
): Result<InferOk<R>[], InferErr<R>>;
export function traverse(items: unknown, f: unknown): unknown {
  checkFunction("call Result.traverse", "f", f);
  const values: unknown[] = [];
  for (const item of itemsOf(items, "call Result.traverse")) {
    const result = lift(f(item, values.length), "call Result.traverse");
    if (!result.ok) return result;
    values.push(result.value);
  }
  return new Success(values);
}
