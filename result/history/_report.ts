import { orUnreadable, read } from "../_core/kind.ts";
import { print } from "../_core/print.ts";
import { shownValue } from "../_shared/shown.ts";
import { MAX_DEPTH } from "../json/_plain.ts";
import { causesOf, membersOf } from "./_causes.ts";
import { cut, KEPT_CHARACTERS, KEPT_ITEMS } from "./_cut.ts";
import { type Divider, isDivider } from "./_entries.ts";

/** Renders a history, whose array it may change. Never throws, whatever the entries are. */
export function render(
  entries: unknown[],
  withStack?: boolean,
  expanded: Set<unknown> = new Set(),
  depth = 0,
): string {
  const describe = (entry: unknown, histories?: unknown[][] | false): string => {
    const stack = withStack && read(entry, "stack");
    // An ErrorDetail has more to say than its name and message.
    let text = cut(
      typeof entry === "string"
        ? entry
        : Array.isArray(entry)
        ? "Errors:"
        : print(entry, true) + (read(entry, Symbol.for("trackside.details")) ?? ""),
      KEPT_CHARACTERS,
    );
    // V8 and Bun repeat the message above the frames; other engines give the frames alone.
    if (stack) text += "\n" + shownValue(String(stack).replace(/^.*?\n(?= +at )/s, ""));

    // Further lines sit deeper than any number or bullet, so that they cannot pass for one.
    // Control characters are escaped, with those that break a line or turn its direction.
    text = text.replace(
      /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
      (found) =>
        found === "\n" ? "\n  " : "\\u" + found.charCodeAt(0).toString(16).padStart(4, "0"),
    );
    if (depth < MAX_DEPTH && (histories || !expanded.has(entry))) {
      expanded.add(entry);
      for (
        const history of histories || cut(membersOf(entry), KEPT_ITEMS).map((member) => [member])
      ) {
        text += "\n- " +
          render(history, withStack, expanded, depth + 1).replaceAll("\n", "\n  ");
      }
    }
    return text;
  };

  // A cause that is an entry in its own right is told once, in that place.
  const stops = new Set(entries);
  const lines = entries.flatMap((entry, at) => {
    const histories = isDivider(entries[++at]) && (entries[at] as Divider).take(entries, at);
    return causesOf(entry, stops).map((cause, index) =>
      orUnreadable(() => describe(cause, !index && histories)).replaceAll("\n", "\n  ")
    );
  }).map((text, index, all) =>
    index ? `${index}. ${text.replaceAll("\n", "\n   ")}` : all[1] ? `${text}\nCaused by:` : text
  );
  return cut(cut(lines, KEPT_ITEMS).join("\n  "), 10_000);
}
