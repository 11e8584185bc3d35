import type { Callback } from "./kind.ts";
import { misuse } from "./print.ts";
import type { Class } from "./types.ts";

/** Refuses what cannot be called, so that the slip shows at once and is never caught as an Err. */
export function checkFunction(
  name: string,
  argument: string,
  value: unknown,
): asserts value is Callback {
  if (typeof value !== "function") {
    throw misuse(name, `${argument} to be a function`, value);
  }
}

/** Refuses what is no class, such as a callback in the wrong place, before any error needs it. */
export function checkClass(name: string, value: unknown): Class {
  if (typeof value !== "function" || !value.prototype) throw misuse(name, "an error class", value);
  // A function with a prototype is all that `instanceof` asks for.
  return value as Class;
}

/** Refuses what is not a number, with a TypeError, or not an allowed one, with a RangeError. */
export function checkNumber(
  name: string,
  expected: string,
  value: unknown,
  isAllowed: (value: number) => boolean,
): asserts value is number {
  if (typeof value !== "number") throw misuse(name, expected, value);
  if (!isAllowed(value)) {
    throw new RangeError(misuse(name, expected, value).message);
  }
}

/** Whether `for...of` can walk the value. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return Symbol.iterator in Object(value);
}
