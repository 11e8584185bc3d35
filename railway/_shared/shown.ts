// What an encoded error shows: one rule for JSON, reports, checkpoints, jobs and threads.
//
// A worker gets these functions as source text, so each must stand alone: no imports, no constants
// of this file, and no inner named function, which a bundler may wrap.

/** A key of an error, and the object to read it from. */
export type Field = readonly [key: string, holder: object];

/** What is read of an object: by shape, which also tells those of another realm. */
interface Held extends Iterable<[string, string]> {
  readonly [Symbol.toStringTag]?: string;
  readonly byteLength?: number;
  readonly password?: unknown;
  readonly size?: number;
  readonly slice?: object;
}

/**
 * The fields that an error shows. One with `toJSON` shows its name, message, cause and stack, and
 * otherwise only what that gives. Not every encoder writes the stack.
 */
export function shownFields(error: Error & { toJSON?: unknown }): Field[] {
  let source = {};
  try {
    const json = typeof error.toJSON === "function" ? error.toJSON() : error;
    if (json && typeof json === "object") source = json;
  } catch {
    // The fields that `toJSON` was to hide stay hidden.
  }
  // Those of an AggregateError and of a SuppressedError are not enumerable.
  return [
    ...new Set([
      "name",
      "message",
      ...Object.keys(source),
      "cause",
      "errors",
      "error",
      "suppressed",
      "stack",
    ]),
  ]
    .map((
      key,
    ): Field => [key, ["name", "message", "cause", "stack"].includes(key) ? error : source])
    .filter(([key, holder]) => key in holder);
}

/**
 * What is written in place of a value anywhere inside an error. The caller goes on into that.
 *
 * `name` is the value's key. In a list, such as a Map's entry or raw headers, the name of an item
 * at an odd index is the item before it.
 */
export function shownValue(value: unknown, name?: unknown): unknown {
  if (!value) return value;
  if (
    typeof name === "string" && /^((proxy-)?authorization|(set-)?cookie|x-api-key)$/i.test(name)
  ) {
    return "[redacted]";
  }
  if (typeof value === "string") {
    // A header starts a line, a quotation or a field, unlike "Failed authorization: no funds".
    return value.replace(
      /((^|["'{,>]) *((proxy-)?authorization|(set-)?cookie|x-api-key)[\\"']*: *)(".*?[^\\]"|.+)/gim,
      "$1[redacted]",
    );
  }
  // HTTP clients make the `authorization` header from this.
  if (name === "auth" && (value as Held).password) return { ...value, password: "[redacted]" };
  const type = (value as Held)[Symbol.toStringTag];
  // Only a Blob has both `slice` and `size`.
  const size = type &&
    ((value as Held).byteLength ?? ((value as Held).slice && (value as Held).size));
  if ((size as number) > 1024) return `[${type} of ${size} bytes]`;
  return type === "Headers" ? Object.fromEntries(value as Held) : value;
}
