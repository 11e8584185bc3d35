import { shownValue } from "../_shared/shown.ts";
import { toPlain } from "../json/_plain.ts";
import { orUnreadable } from "./kind.ts";

/**
 * A value as text: in its own words if it has any, and otherwise as JSON. A failure's secrets are
 * left out. Never throws.
 */
export function print(value: unknown, isFailure?: boolean): string {
  const text = orUnreadable(() =>
    typeof value === "string" || Array.isArray(value) ? "" : String(value)
  );
  return !text || text === "[object Object]" || text === "[Unreadable]"
    ? JSON.stringify(toPlain(value, false, isFailure))
    : isFailure
    ? shownValue(text) as string
    : text;
}
