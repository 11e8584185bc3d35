import { misuse } from "./check.ts";
import { quote } from "./show.ts";

/** Refuses options that are no object, or that hold a name which is not `known`. */
export function checkOptions(action: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw misuse(action, "options", "an object", options);
  }
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const names = known.map(quote).join(", ");
  throw new TypeError(`Cannot ${action}: no option is named ${quote(unknown)} (options: ${names})`);
}
