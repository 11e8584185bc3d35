import { encodeFailure } from "../_checkpoint/failure_json.ts";
import { siblingLengths } from "../_checkpoint/siblings.ts";
import { TAG } from "../_checkpoint/value_json.ts";
import { isError, isRecord } from "../_core/kind.ts";
import { LONGEST_TEXT, messageOf, shorten } from "../_core/text.ts";
import { printable } from "../_shared/show.ts";
import { shownValue } from "../_shared/shown.ts";

/** A long list keeps this many entries from its start, and its last. */
const KEPT = 25;
// A getter can make up a new cause each time that it is read.
const MAX_CAUSES = 100;
const MAX_NESTING = 8;
/** Entries that would begin past this many characters are only counted. */
const LONGEST_REPORT = 10_000;

/** Where an `ErrorDetail` says what it has besides a name and a message. */
const DETAILS = /* @__PURE__ */ Symbol.for("trackside.details");

/** How a history is told. */
export interface Telling {
  /** How many failures a record left out, just after the oldest. */
  readonly omitted?: number;
  /** Gives what may be shown of the entry at that place. */
  readonly shown?: ((entry: unknown, index: number) => unknown) | undefined;
  readonly stack?: boolean | undefined;
}

/** Shows the encodings that have a plain reading as that reading. */
function untag(_key: string, data: unknown): unknown {
  return isRecord(data) && typeof data[TAG] === "string" ? data["value"] ?? data[TAG] : data;
}

function inWords(failure: unknown): string {
  try {
    if (isError(failure)) {
      const { name, message } = failure;
      return Error.prototype.toString.call({ name, message: shownValue(message) });
    }
    if (typeof failure !== "object") return String(failure);
  } catch {
    // The encoder below has a note for whatever cannot be read.
  }
  return JSON.stringify(encodeFailure(failure), untag);
}

/** One failure in words, of a length that can be read. Never throws. */
export function describe(failure: unknown): string {
  return shorten(inWords(failure), LONGEST_TEXT);
}

/** Reads what an error has under a key, if it is an error and that can be read. */
function field(failure: unknown, key: PropertyKey): unknown {
  try {
    return isError(failure) ? Reflect.get(failure, key) : undefined;
  } catch {
    return undefined;
  }
}

/** What an error wraps: the errors that it gathers, then its cause. */
function causesOf(failure: unknown): unknown[] {
  // By name, as Node 20 has no such class and compilers supply their own.
  const gathered = field(failure, "name") === "SuppressedError"
    ? [field(failure, "error"), field(failure, "suppressed")]
    : field(failure, "errors");
  const cause = field(failure, "cause");
  const members = Array.isArray(gathered) ? gathered.slice(0, KEPT) : [];
  if (Array.isArray(gathered) && gathered.length > KEPT) {
    members.push(`… and ${gathered.length - KEPT} more errors`);
  }
  return cause === undefined ? members : [...members, cause];
}

/** An error's frames. V8 and Bun repeat the message above them; other engines do not. */
function framesOf(failure: unknown): string {
  const stack = field(failure, "stack");
  if (typeof stack !== "string") return "";
  const above = stack.search(/\n +at /);
  // An error that was stored has only its message here.
  if (above === -1 && !/@.*:\d+/.test(stack)) return "";
  return `\n${shorten(`${shownValue(stack.slice(above + 1))}`.trimEnd(), 2 * LONGEST_TEXT)}`;
}

/** Escapes all that could drive a terminal, and keeps the line breaks. */
function block(text: string): string {
  return text.split(/\r?\n/).map(printable).join("\n");
}

/** Indents further lines past the mark, so that none can pass for an entry. */
function hanging(mark: string, text: string): string {
  return mark + text.replaceAll("\n", `\n${" ".repeat(mark.length)}`);
}

/** An entry in words, followed by its causes. */
function withCauses(entry: unknown, stack: boolean | undefined): string[] {
  const heading = describe(entry);
  // A RailwayError's message has the words of its cause, which need not be said twice.
  const quotes = (cause: unknown) => {
    const message = field(entry, "name") === "RailwayError" ? `${field(entry, "message")}` : "";
    return message.endsWith(` ${describe(cause)}`) ||
      `${message};`.includes(`: ${messageOf(cause)};`);
  };
  const texts: string[] = [];
  const seen = new Set<unknown>();
  const pending = [entry];
  for (let count = 0; pending.length > 0 && count <= MAX_CAUSES; count++) {
    const failure = pending.pop();
    if (typeof failure === "object" && seen.has(failure)) continue;
    seen.add(failure);
    const details = shorten(`${field(failure, DETAILS) ?? ""}`, LONGEST_TEXT);
    const more = details + (stack ? framesOf(failure) : "");
    if (count === 0) texts.push(block(heading + more));
    else if (more || !quotes(failure)) texts.push(block(describe(failure) + more));
    pending.push(...causesOf(failure).reverse());
  }
  return texts;
}

/** Tells `count` things until they are too long to read, counts the rest, and tells the last. */
function within(count: number, omitted: number, tell: (index: number) => string[]): string[] {
  const texts: string[] = [];
  let [told, length] = [0, 0];
  for (; told < Math.min(count - 1, KEPT) && length < LONGEST_REPORT; told++) {
    const more = tell(told);
    texts.push(...more);
    length += more.join("").length;
  }
  const left = count - 1 - told + omitted;
  if (left > 0) texts.push(`… ${left} more`);
  return count > 0 ? [...texts, ...tell(count - 1)] : texts;
}

/** Tells the entries of a history between two places. */
class Teller {
  readonly #history: readonly unknown[];
  readonly #telling: Telling;

  constructor(history: readonly unknown[], telling: Telling) {
    this.#history = history;
    this.#telling = telling;
  }

  tell(from: number, to: number, depth: number): string[] {
    // The histories of gathered failures belong to the entry that gathers them.
    const starts: number[] = [];
    for (let at = from; at < to; at++) {
      starts.push(at);
      for (const length of siblingLengths(this.#history[at]) ?? []) at += length;
    }
    const omitted = depth === 0 ? this.#telling.omitted ?? 0 : 0;
    return within(starts.length, omitted, (index) => this.#entry(starts[index] ?? from, to, depth));
  }

  #entry(at: number, to: number, depth: number): string[] {
    const { shown, stack } = this.#telling;
    const lengths = siblingLengths(this.#history[at]);
    const entry = shown ? shown(this.#history[at], at) : this.#history[at];
    if (!lengths || depth === MAX_NESTING) return withCauses(entry, stack);
    let end = at + 1;
    const ends = lengths.map((length) => end = Math.min(end + length, to));
    const bullets = within(lengths.length, 0, (index) => {
      const [start = at + 1, end = to] = [ends[index - 1], ends[index]];
      const [first = "", ...causes] = start < end
        ? this.tell(start, end, depth + 1)
        : withCauses(Array.isArray(entry) ? entry[index] : entry, stack);
      return [causes.length > 0 ? numbered(first, causes) : first];
    });
    return [["Errors:", ...bullets.map((text) => hanging("- ", text))].join("\n")];
  }
}

function numbered(heading: string, texts: readonly string[]): string {
  const lines = texts.map((text, index) => hanging(`  ${index + 1}. `, text));
  return `${heading}\nCaused by:\n${lines.join("\n")}`;
}

/** Numbers the history under `heading`. Indenting and escaping keep text from faking an entry. */
export function report(heading: string, history: readonly unknown[], telling: Telling): string {
  const text = numbered(heading, new Teller(history, telling).tell(0, history.length, 0));
  return shorten(text, 3 * LONGEST_REPORT);
}
