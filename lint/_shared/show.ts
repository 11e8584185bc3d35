// Control characters, line separators and the marks that reverse the direction of text.
const UNPRINTABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** Escapes whatever could start a line or drive a terminal. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Puts a user's text in quotes, on one line. */
export function quote(text: string): string {
  return printable(JSON.stringify(text));
}

function cut(text: string): string {
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

/**
 * Names a value in a message, briefly and on one line. Never throws. Messages reach logs, so an
 * object is named and not opened. Only Trackside's own values, such as `Some(1)`, print themselves.
 */
export function show(value: unknown): string {
  if (typeof value === "string") return quote(cut(value));
  if (typeof value === "bigint") return `${value}n`;
  try {
    const object = Object(value);
    if (object !== value || object[Symbol.for("trackside.kind")]) {
      return printable(cut(String(value)));
    }
    if (typeof value === "function") return "a function";
    if (Array.isArray(value)) return "an array";
    const { name } = Object.getPrototypeOf(value).constructor;
    return name && name !== "Object" ? `an instance of ${printable(name)}` : "an object";
  } catch {
    return "an object";
  }
}
