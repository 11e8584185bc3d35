import { orUnreadable } from "./kind.ts";
import { toPlain } from "../json/_plain.ts";

/** A value as text: in its own words if it has any, and otherwise as JSON. Never throws. */
export function show(value: unknown): string {
  const text = orUnreadable(() =>
    typeof value === "string" || Array.isArray(value) ? "" : String(value)
  );
  return !text || text === "[object Object]" || text === "[Unreadable]"
    ? JSON.stringify(toPlain(value))
    : text;
}

/** The error for an argument of the wrong kind. */
export function misuse(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`Cannot call ${name}: expected ${expected}, got ${show(value)}`);
}
