import { read } from "../_core/kind.ts";
import { print } from "../_core/print.ts";
import { shownFields, shownValue } from "../_shared/shown.ts";
import { cut, KEPT_ITEMS } from "./_cut.ts";

/**
 * What a report says after an ErrorDetail's name and message: its title, a code that is not its
 * class's, and a line for each field at fault. It leaves out what the message has said.
 */
export function detailsOf(error: Error, usualCode: unknown): string {
  const shown = new Map(shownFields(error));
  const [title, code, errors] = ["title", "code", "errors"].map((key) => read(shown.get(key), key));
  const notes = [];
  if (title && title !== error.message) notes.push(asText(title));
  if (code !== undefined && code !== usualCode) notes.push(`code ${asText(code)}`);

  const said = new Set(String(error.message).split("; "));
  // A list is one of aggregated failures, which a report gives bullets.
  const fields = typeof errors === "object" && errors && !Array.isArray(errors) ? errors : {};
  const lines = Object.entries(fields)
    .flatMap(([field, messages]) =>
      [messages].flat().map((message) => (field && `${field}: `) + asText(message))
    )
    .filter((line) => !said.has(line));
  const heading = notes.length > 0 ? ` (${notes.join(", ")})` : "";
  return `${shownValue([heading, ...cut(lines, KEPT_ITEMS)].join("\n"))}`;
}

function asText(value: unknown): string {
  return typeof value === "string" ? value : print(value, true);
}
