import { isIterable } from "../_core/check.ts";
import { isThenable, kindOf } from "../_core/kind.ts";
import { misuse } from "../_shared/check.ts";
import { isResult } from "../guards.ts";
import type { InferErr, InferOk } from "../result_like.ts";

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

/** The items of an iterable or a record, and the way to put their values back in that form. */
export interface Collection {
  readonly items: Iterable<unknown>;
  readonly rebuild: (values: unknown[]) => unknown;
}

/** Refuses what is not iterable, and a single Result or Option. */
export function itemsOf(value: unknown, action: string): Iterable<unknown> {
  if (!isIterable(value) || isSingle(value)) {
    throw misuse(action, "the items", "an iterable such as an array", value);
  }
  return value;
}

/** Opens an iterable or a record. */
export function open(value: unknown, action: string): Collection {
  // A promise, a Result or an Option would otherwise pass for a record.
  if (
    typeof value !== "object" || !value || isThenable(value) || isSingle(value) ||
    Symbol.asyncIterator in value && !isIterable(value)
  ) {
    throw misuse(action, "the results", "an iterable or a record of Results", value);
  }
  if (isIterable(value)) return { items: value, rebuild: (values) => values };
  const keys = Reflect.ownKeys({ ...value });
  return {
    items: keys.map((key) => Reflect.get(value, key)),
    rebuild: (values) => Object.fromEntries(keys.map((key, index) => [key, values[index]])),
  };
}

/** A Result or an Option iterates only for `yield*`, and has no items. */
function isSingle(value: unknown): boolean {
  return isResult(value) || kindOf(value) === "option" || kindOf(value) === "is-some";
}
