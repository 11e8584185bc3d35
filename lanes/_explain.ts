import { shownValue } from "./_shared/shown.ts";

/** The text reaches logs and jobs, so it holds only what an encoded error shows. */
function shown(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const index = Number(key);
  return shownValue(value, Array.isArray(this) && index % 2 === 1 ? this[index - 1] : key);
}

/** Says in a few words what was thrown. Never throws. */
export function explain(cause: unknown): string {
  try {
    if (typeof cause !== "object" || cause === null) return String(cause);
    if ("message" in cause && typeof cause.message === "string") {
      return cause.message || String(cause);
    }
    return JSON.stringify(cause, shown).slice(0, 200);
  } catch {
    return "an object that cannot be shown";
  }
}
