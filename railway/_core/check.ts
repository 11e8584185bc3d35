import { misuse } from "../_shared/check.ts";

/** Throws unless `value` is an object with all these methods. */
export function checkMethods(
  action: string,
  name: string,
  value: unknown,
  ...keys: string[]
): void {
  if (keys.some((key) => typeof Object(value)[key] !== "function")) {
    throw misuse(action, name, `an object with ${keys.map((key) => `${key}()`).join(", ")}`, value);
  }
}
