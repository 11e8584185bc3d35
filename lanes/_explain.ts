/** Says in a few words what was thrown. Never throws. */
export function explain(cause: unknown): string {
  try {
    if (typeof cause !== "object" || cause === null) return String(cause);
    if ("message" in cause && typeof cause.message === "string") {
      return cause.message || String(cause);
    }
    return JSON.stringify(cause).slice(0, 200);
  } catch {
    return "an object that cannot be shown";
  }
}
