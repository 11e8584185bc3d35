import { kindOf } from "./kind.ts";

/** A value as short text, for `String()` and for messages. Never throws. */
export function show(value: unknown): string {
  try {
    if (typeof value === "bigint") return `${value}n`;
    if (typeof value === "function" && !kindOf(value)) return "[function]";
    if (typeof value === "string" || Array.isArray(value)) {
      return JSON.stringify(value);
    }
    const text = String(value);
    return text === "[object Object]" ? JSON.stringify(value) : text;
  } catch {
    // A cycle, or an object without a prototype.
    return "[object]";
  }
}

/** The error for an argument of the wrong type. */
export function misuse(action: string, value: unknown, expected: string): TypeError {
  return new TypeError(`Cannot ${action}: ${show(value).slice(0, 200)} is not ${expected}`);
}
