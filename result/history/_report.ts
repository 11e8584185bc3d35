import { cut, KEPT_CHARACTERS, KEPT_ITEMS } from "./_cut.ts";
import { orUnreadable, read } from "../_core/kind.ts";
import { print } from "../_core/print.ts";
import { shownValue } from "../_shared/shown.ts";
import { MAX_DEPTH } from "../json/_depth.ts";
import { toPlain } from "../json/_plain.ts";
import { causesOf, membersOf } from "./_causes.ts";

/** Renders a history. Never throws, whatever the entries are. */
export function render(
  history: readonly unknown[],
  withStack?: boolean,
  expanded: Set<unknown> = new Set(),
  depth = 0,
): string {
  const describe = (entry: unknown): string => {
    const stack = withStack && read(entry, "stack");
    let text = cut(textOf(entry), KEPT_CHARACTERS);
    // V8 and Bun repeat the message above the frames; other engines give the frames alone.
    if (stack) text += "\n" + shownValue(String(stack).replace(/^.*?\n(?= +at )/s, ""));

    // Further lines sit deeper than any number or bullet, so that they cannot pass for one.
    // Control characters are escaped, with those that break a line or turn its direction.
    text = text.replace(
      /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
      (found) =>
        found === "\n" ? "\n  " : "\\u" + found.charCodeAt(0).toString(16).padStart(4, "0"),
    );
    if (depth < MAX_DEPTH && !expanded.has(entry)) {
      expanded.add(entry);
      for (const member of cut(shownMembersOf(entry), KEPT_ITEMS)) {
        text += "\n- " + render([member], withStack, expanded, depth + 1).replaceAll("\n", "\n  ");
      }
    }
    return text;
  };

  // A cause that is an entry in its own right is told once, in that place.
  const entries = new Set(history);
  const lines = history.flatMap((entry) => causesOf(entry, entries)).map((entry, index, all) => {
    const text = orUnreadable(() => describe(entry)).replaceAll("\n", "\n  ");
    if (index) return `${index}. ${text.replaceAll("\n", "\n   ")}`;
    return all.length > 1 ? `${text}\nCaused by:` : text;
  });
  // Lists within lists can add up, though each is cut.
  return cut(cut(lines, KEPT_ITEMS).join("\n  "), 10 * KEPT_CHARACTERS);
}

/** The failures that an entry aggregates, unless it has a `toJSON` that leaves them out. */
export function shownMembersOf(entry: unknown): unknown[] {
  return read(entry, "toJSON") && !membersOf(toPlain(entry)).length ? [] : membersOf(entry);
}

/** What a report says of one entry. An ErrorDetail has more to say than its name and message. */
export function textOf(entry: unknown): string {
  if (typeof entry === "string") return entry;
  if (Array.isArray(entry)) return "Errors:";
  return print(shownValue(entry), true) + (read(entry, Symbol.for("trackside.details")) ?? "");
}
