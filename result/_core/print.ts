import { orUnreadable } from "./kind.ts";
import { toPlain } from "../json/_plain.ts";

/** A value as text: in its own words if it has any, and otherwise as JSON. Never throws. */
export function print(value: unknown): string {
  const text = orUnreadable(() =>
    typeof value === "string" || Array.isArray(value) ? "" : String(value)
  );
  return !text || text === "[object Object]" || text === "[Unreadable]"
    ? JSON.stringify(toPlain(value))
    : text;
}
