import { misuse } from "../_shared/check.ts";
import { isIterable } from "../_core/check.ts";
import { linked } from "../history/_entries.ts";
import { isThenable } from "../_core/kind.ts";
import { Failure, lift, type Settled, Success } from "../_core/result.ts";
import { isResult } from "../guards.ts";

/** The items of an iterable or a record, and the way to put their values back in that form. */
export interface Collection {
  readonly items: Iterable<unknown>;
  readonly rebuild: (values: unknown[]) => unknown;
}

/** Refuses what is not iterable, and a single Result, which iterates only for `yield*`. */
export function itemsOf(value: unknown, action: string): Iterable<unknown> {
  if (!isIterable(value) || isResult(value)) {
    throw misuse(action, "the items", "an iterable", value);
  }
  return value;
}

/** Opens an iterable or a record. */
export function open(value: unknown, action: string): Collection {
  // A promise or a Result would otherwise pass for a record.
  if (
    typeof value !== "object" || !value || isThenable(value) || isResult(value) ||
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

/** The values of the items, or every failure among them. */
export function gather({ items, rebuild }: Collection, action: string): Settled {
  const values: unknown[] = [];
  const failures: Failure[] = [];
  for (const item of items) {
    const result = lift(item, action);
    if (result.ok) values.push(result.value);
    else failures.push(result);
  }
  return failures.length > 0 ? aggregate(failures) : new Success(rebuild(values));
}

/**
 * An Err of the array of errors. Each history that has more than its error follows as ordinary
 * entries, so that it reaches `report()` and survives JSON.
 */
export function aggregate(failures: readonly Failure[]): Failure {
  const entries = failures.flatMap((failure) =>
    failure.newer ?? failure.older ? failure.history : []
  );
  return new Failure(failures.map((failure) => failure.error), undefined, linked(entries));
}
