import { misuse } from "../_shared/check.ts";
import { isRecord } from "./kind.ts";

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

/** Throws unless `name` can name a railway or a phase. */
export function checkName(action: string, name: unknown): void {
  if (typeof name !== "string" || name === "") {
    throw misuse(action, "name", "a string that is not empty", name);
  }
}

/** Throws unless `value` is an object with fields. */
export function checkObject(action: string, name: string, value: unknown): void {
  if (!isRecord(value)) throw misuse(action, name, "an object", value);
}
