import { misuse } from "../_shared/check.ts";
import type { Class } from "./types.ts";

/** Refuses what is no class, such as a callback in the wrong place, before any error needs it. */
export function checkClass(action: string, value: unknown): Class {
  if (typeof value !== "function" || !value.prototype) {
    throw misuse(action, "each class", "an error class", value);
  }
  // A function with a prototype is all that `instanceof` asks for.
  return value as Class;
}

/** Refuses a `signal` option that is no signal, such as its controller. */
export function checkSignal(action: string, signal: AbortSignal | undefined): void {
  if (signal != null && typeof signal.addEventListener !== "function") {
    throw misuse(action, "signal", "an AbortSignal", signal);
  }
}

/** Whether `for...of` can walk the value. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return Symbol.iterator in Object(value);
}
