import { type Fields, read } from "../_core/kind.ts";
import { print } from "../_core/print.ts";
import { shownFields, shownValue } from "../_shared/shown.ts";
import { cut, KEPT_ITEMS } from "../history/_cut.ts";
import { toPlain } from "../json/_plain.ts";
import { isOwnField } from "./_own_fields.ts";

/** How many characters are kept at each end of a field, so that one cannot crowd out the rest. */
const KEPT_OF_A_FIELD = 60;

/**
 * What a report says after an ErrorDetail's name and message: its title, a code that is not its
 * class's, a named error's own fields, and a line for each field at fault. It leaves out what the
 * message has said.
 */
export function detailsOf(error: Error, declared: unknown): string {
  const shown = new Map(shownFields(error).map(([key, holder]) => [key, read(holder, key)]));
  const [title, code] = [shown.get("title"), shown.get("code")];
  const notes = [
    ...title && title !== error.message ? [asText(title)] : [],
    ...code !== undefined && code !== read(declared, "code") ? [`code ${asText(code)}`] : [],
    ...read(declared, "named") ? ownFieldsOf(shown) : [],
  ];
  const said = new Set(String(error.message).split("; "));
  const lines = faultsOf(shown.get("errors")).filter((line) => !said.has(line));
  const heading = notes.length > 0 ? ` (${cut(notes, KEPT_ITEMS).join(", ")})` : "";
  return [heading, ...cut(lines, KEPT_ITEMS).map((line) => shownValue(line))].join("\n");
}

function ownFieldsOf(shown: Map<string, unknown>): string[] {
  const own = [...shown].filter(([key, value]) => isOwnField(key) && value !== undefined);
  // Together, since what is shown of a field depends on its key too. A record stays a record.
  return Object.entries(toPlain(Object.fromEntries(own), false, true) as Fields)
    .map(([key, value]) => `${key} ${cut(JSON.stringify(value), KEPT_OF_A_FIELD)}`);
}

function faultsOf(errors: unknown): string[] {
  // A list is one of aggregated failures, which a report gives bullets.
  if (typeof errors !== "object" || !errors || Array.isArray(errors)) return [];
  return Object.entries(errors).flatMap(([field, messages]) =>
    [messages].flat().map((message) => (field && `${field}: `) + asText(message))
  );
}

function asText(value: unknown): string {
  return typeof value === "string" ? value : print(value, true);
}
