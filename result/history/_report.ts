import { causesOf, membersOf } from "./_causes.ts";
import { orUnreadable, read } from "../_core/kind.ts";
import { MAX_DEPTH } from "../json/_plain.ts";
import { print } from "../_core/print.ts";

/** Renders a history. Never throws, whatever the entries are. */
export function render(
  history: readonly unknown[],
  withStack?: boolean,
  expanded: Set<unknown> = new Set(),
  depth = 0,
): string {
  const describe = (entry: unknown): string => {
    const members = membersOf(entry);
    const stack = withStack && read(entry, "stack");
    let text = typeof entry === "string" ? entry : entry === members ? "Errors:" : print(entry);
    // V8 and Bun repeat the message above the frames; other engines give the frames alone.
    if (stack) text += "\n" + String(stack).replace(/^.*?\n(?= +at )/s, "");

    // Further lines sit deeper than any number or bullet, so that they cannot pass for one.
    // Control characters are escaped, with those that break a line or turn its direction.
    text = text.replace(
      /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
      (found) =>
        found === "\n" ? "\n  " : "\\u" + found.charCodeAt(0).toString(16).padStart(4, "0"),
    );
    if (depth < MAX_DEPTH && !expanded.has(entry)) {
      expanded.add(entry);
      for (const member of members) {
        text += "\n- " + render([member], withStack, expanded, depth + 1).replaceAll("\n", "\n  ");
      }
    }
    return text;
  };

  // A cause that is an entry in its own right is told once, in that place.
  const entries = new Set(history);
  return history.flatMap((entry) => causesOf(entry, entries)).map((entry, index) => {
    const text = orUnreadable(() => describe(entry)).replaceAll("\n", "\n  ");
    return index
      ? `${index > 1 ? "" : "\nCaused by:"}\n  ${index}. ${text.replaceAll("\n", "\n   ")}`
      : text;
  }).join("");
}
