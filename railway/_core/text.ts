import { printable, quote, show } from "../_shared/show.ts";
import { shownValue } from "../_shared/shown.ts";
import { isError, isPlain } from "./kind.ts";

/** The most characters of one error or value that a message or a report shows. */
export const LONGEST_TEXT = 2000;

/** Names an object by its class, as in `an instance of Money`. */
export function instanceName(value: object): string {
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return typeof name === "string" && name !== "" && (name !== "Object" || isPlain(value))
    ? `an instance of ${printable(name)}`
    : "an object with a prototype of its own";
}

/** The message of what was thrown, to follow a `Cannot ...:` of ours. Never throws. */
export function messageOf(thrown: unknown): string {
  try {
    return isError(thrown)
      ? shorten(`${shownValue(String(thrown.message))}`, LONGEST_TEXT)
      : show(thrown);
  } catch {
    return show(thrown);
  }
}

/** Writes keys as code would reach them: `order.lines[0]["unit price"]`. */
export function pathText(root: string, keys: readonly PropertyKey[]): string {
  return keys.reduce<string>((path, key) => {
    if (typeof key !== "string") return `${path}[${printable(String(key))}]`;
    if (!/^[A-Za-z_$][\w$]*$/.test(key)) return `${path}[${quote(key)}]`;
    return path === "" ? key : `${path}.${key}`;
  }, root);
}

/** Decodes UTF-8, or UTF-16 that has a byte-order mark. Throws rather than guess at a byte. */
export function decodeText(bytes: Uint8Array): string {
  const mark = ((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0);
  const encoding = mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new TypeError(`it is not ${encoding.toUpperCase()} text`);
  }
}

/** Parses JSON that may have a byte-order mark and white space around it. */
export function parseJson(text: string): unknown {
  const trimmed = text.trim();
  if (trimmed === "") throw new SyntaxError("it is empty");
  try {
    return JSON.parse(trimmed);
  } catch (cause) {
    const hint = text.includes("\0") ? "it has zero bytes, as UTF-16 does" : messageOf(cause);
    throw new SyntaxError(`it is cut short or is not JSON (${printable(hint)})`);
  }
}

/** Cuts text that is longer than `most`, and says by how much. */
export function shorten(text: string, most: number): string {
  if (text.length <= most) return text;
  // Half a surrogate pair would not survive every store.
  const kept = text.slice(0, most).replace(/[\ud800-\udbff]$/, "");
  return `${kept}… (${text.length - kept.length} more characters)`;
}
