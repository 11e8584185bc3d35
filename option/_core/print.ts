import { kindOf } from "./kind.ts";

/** What `String()` shows of a held value. Never throws. */
export function print(value: unknown): string {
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
