import { checkArray } from "../_check.ts";
import { KIND, markOf } from "../_marks.ts";
import { checkNumber, integerFrom, misuse, outOfRange } from "../_shared/check.ts";

/** One position of an {@linkcode OptionTuple}: an Option, as far as its shape goes. */
export type TupleOption<T> =
  | { readonly "~kind": "option"; readonly some: true; readonly value: T }
  | { readonly "~kind": "option"; readonly some: false };

/** An Option for each position of `T`, typed by shape. `Option.from` restores the methods' types. */
export type OptionTuple<T extends readonly unknown[]> = {
  -readonly [K in keyof T]: TupleOption<T[K]>;
};

/**
 * Turns an Option of a tuple into a tuple of Options, each made by the argument's own `map`. A None
 * holds no tuple to measure, so `length` is passed.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { none, some } from "@trackside/option";
 * import { Tuple } from "@trackside/tuple";
 *
 * const pair = some<[number, string]>([1, "a"]);
 * assertEquals(Tuple.optionTuple(pair, 2), [some(1), some("a")]);
 * assertEquals(Tuple.optionTuple(none<[number, string]>(), 2), [none(), none()]);
 * ```
 *
 * @throws {RangeError} If `length` is not the length of the tuple.
 */
export function optionTuple<T extends readonly unknown[] | [] = unknown[]>(
  option: TupleOption<T>,
  length: NoInfer<[T] extends [never] ? number : T["length"]>,
): OptionTuple<[T] extends [never] ? never[] : T>;
export function optionTuple(option: TupleOption<readonly unknown[]>, length: number): unknown[] {
  const action = "split an Option of a tuple";
  if (!isMappable(option)) throw misuse(action, "option", "an Option", option);
  checkNumber(action, "length", length, integerFrom(0));
  if (option.some) {
    checkArray(action, "the value", option.value);
    if (option.value.length !== length) {
      throw outOfRange(action, "length", `${option.value.length}`, length);
    }
  }
  return Array.from({ length }, (_, index) => option.map((tuple) => tuple[index]));
}

interface Mappable {
  map(f: (tuple: readonly unknown[]) => unknown): unknown;
}

function isMappable(value: object): value is Mappable {
  return markOf(value, KIND) === "option" && "map" in value;
}
