// What an encoded error shows: one rule for JSON, reports, checkpoints, jobs and threads.
//
// A worker gets these functions as source text, so each must stand alone: no imports, no constants
// of this file, and no inner named function, which a bundler may wrap.

/** A key of an error, and the object to read it from. */
export type Field = readonly [key: string, holder: object];

/**
 * The fields that an error shows. One with `toJSON` shows its name, message, cause and stack, and
 * otherwise only what that gives. Not every encoder writes the stack.
 */
export function shownFields(error: Error & { toJSON?: unknown }): Field[] {
  let source = {};
  try {
    const json = typeof error.toJSON === "function" ? error.toJSON() : error;
    if (typeof json === "object" && json) source = json;
  } catch {
    // The fields that `toJSON` was to hide stay hidden.
  }
  // Those of an AggregateError and of a SuppressedError are not enumerable.
  const hidden = ["cause", "errors", "error", "suppressed", "stack"];
  return [...new Set(["name", "message", ...Object.keys(source), ...hidden])]
    .map((key): Field => [key, /^(name|message|cause|stack)$/.test(key) ? error : source])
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
  // Read by shape, which also tells the objects of another realm. It is iterated only if `Headers`.
  const held = value as Readonly<Record<PropertyKey, unknown>> & Iterable<[string, string]>;
  // HTTP clients make the `authorization` header from this.
  if (name === "auth" && held["password"]) return { ...held, password: "[redacted]" };
  const type = held[Symbol.toStringTag];
  // Only a Blob has both `slice` and `size`.
  const size = type && (held["byteLength"] ?? (held["slice"] && held["size"]));
  if (Number(size) > 1024) return `[${type} of ${size} bytes]`;
  return type === "Headers" ? Object.fromEntries(held) : value;
}
