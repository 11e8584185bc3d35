import { encodeFailure } from "../_checkpoint/failure_json.ts";
import { TAG } from "../_checkpoint/value_json.ts";
import { isError, isRecord } from "../_core/kind.ts";
import { messageOf } from "../_core/text.ts";
import { printable } from "../_shared/show.ts";

/** Shows the encodings that have a plain reading as that reading. */
function untag(_key: string, data: unknown): unknown {
  return isRecord(data) && typeof data[TAG] === "string" ? data["value"] ?? data[TAG] : data;
}

/** One failure in words. Never throws. */
export function describe(failure: unknown): string {
  try {
    if (isError(failure)) return Error.prototype.toString.call(failure);
    if (typeof failure !== "object") return String(failure);
  } catch {
    // The encoder below has a note for whatever cannot be read.
  }
  return JSON.stringify(encodeFailure(failure), untag);
}

/** What an error wraps: the errors that it gathers, then its cause. */
function causesOf(failure: unknown): unknown[] {
  try {
    if (!isError(failure)) return [];
    const gathered = "errors" in failure && Array.isArray(failure.errors) ? failure.errors : [];
    return failure.cause === undefined ? [...gathered] : [...gathered, failure.cause];
  } catch {
    return [];
  }
}

// A getter can make up a new cause each time that it is read.
const MAX_CAUSE_DEPTH = 100;

/** Each entry of a history in words, followed by its causes. */
function* entries(history: readonly unknown[]): Generator<string> {
  for (const entry of history) {
    const heading = describe(entry);
    // A RailwayError's message ends with the words of its cause, which need not be said twice.
    const quotes = (cause: unknown) =>
      heading.startsWith("RailwayError: ") &&
      (heading.endsWith(` ${describe(cause)}`) || heading.endsWith(`: ${messageOf(cause)}`));
    const seen = new Set<unknown>();
    const pending = [{ failure: entry, depth: 0 }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { failure, depth } = next;
      if (typeof failure === "object" && seen.has(failure)) continue;
      seen.add(failure);
      if (depth === 0) yield heading;
      else if (!quotes(failure)) yield describe(failure);
      if (depth === MAX_CAUSE_DEPTH) continue;
      for (const cause of causesOf(failure).reverse()) {
        pending.push({ failure: cause, depth: depth + 1 });
      }
    }
  }
}

/** How a history is told. */
export interface Telling {
  /** How many failures a record left out, just after the oldest. */
  readonly omitted?: number;
  /** Gives what may be shown of an entry. */
  readonly shown?: ((entry: unknown, index: number) => unknown) | undefined;
  readonly stack?: boolean | undefined;
}

/** Numbers the history under `heading`. Indenting and escaping keep text from faking an entry. */
export function report(heading: string, history: readonly unknown[], { shown }: Telling): string {
  const lines = Array.from(entries(shown ? history.map(shown) : history), (text, index) => {
    const number = `  ${index + 1}. `;
    return number + text.split(/\r?\n/).map(printable).join(`\n${" ".repeat(number.length)}`);
  });
  return `${heading}\nCaused by:\n${lines.join("\n")}`;
}
