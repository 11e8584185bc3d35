import { isError, isPlain } from "../_core/kind.ts";
import { instanceName } from "../_core/text.ts";
import { decodeValue, encodeFields, encodePrimitive, tagged } from "./value_json.ts";

const MAX_DEPTH = 32;
// Bounds the work on a failure that reaches the same objects by very many paths.
const MAX_OBJECTS = 10_000;

/**
 * Copies a failure into text and plain fields. Unlike a phase's input, a failure is only read by
 * people, so what cannot be kept becomes a `[note]` and this never throws. Stacks are left out.
 */
export function encodeFailure(failure: unknown): unknown {
  const ancestors = new Set<object>();
  let budget = MAX_OBJECTS;

  function encode(read: () => unknown, isFailure = false): unknown {
    try {
      const value = read();
      if (typeof value === "function") return "[a function]";
      if (typeof value === "symbol") return `[${String(value)}]`;
      if (typeof value !== "object" || value === null) return encodePrimitive(value);
      if (ancestors.has(value)) return "[a cycle]";
      if (ancestors.size === MAX_DEPTH || budget-- <= 0) return "[left out]";
      ancestors.add(value);
      try {
        return encodeObject(value, isFailure);
      } finally {
        ancestors.delete(value);
      }
    } catch {
      return "[unreadable]";
    }
  }

  function fields(value: object, keys: Iterable<string>): [string, unknown][] {
    return Array.from(keys, (key) => [key, encode(() => Reflect.get(value, key), key === "cause")]);
  }

  function encodeObject(value: object, isFailure: boolean): unknown {
    if (isError(value)) {
      const hidden = ["cause", "errors"].filter((key) => Object.hasOwn(value, key));
      const keys = new Set(["name", "message", ...Object.keys(value), ...hidden]);
      keys.delete("stack");
      return tagged("Error", Object.fromEntries(fields(value, keys)));
    }
    if (value instanceof Date) return tagged("Date", Date.prototype.toJSON.call(value));
    if (Array.isArray(value) || value instanceof Set || value instanceof Map) {
      return Array.from<unknown, unknown>(value, (item) => encode(() => item));
    }
    // An instance that a failure only points to, such as a socket or a request with its
    // credentials, is named and not opened.
    const opens = isFailure ? !ArrayBuffer.isView(value) : isPlain(value);
    return opens || Object.getPrototypeOf(value) === null
      ? encodeFields(fields(value, Object.keys(value)))
      : `[${instanceName(value)}]`;
  }

  return encode(() => failure, true);
}

function toError(fields: Record<string, unknown>): Error {
  const error = new Error();
  for (const [key, value] of Object.entries(fields)) {
    const enumerable = !["name", "message", "cause", "errors"].includes(key);
    Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
  }
  // The stack of this function would say nothing about the failure.
  const { name, message } = fields;
  error.stack = [name, message].filter((part) => typeof part === "string" && part).join(": ");
  return error;
}

/** Undoes {@linkcode encodeFailure}. Errors of every class come back as `Error`, with their names. */
export function decodeFailure(data: unknown): unknown {
  return decodeValue(data, { type: "Error", from: toError });
}
