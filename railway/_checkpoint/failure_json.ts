import { isError, isPlain } from "../_core/kind.ts";
import { instanceName } from "../_core/text.ts";
import { type Field, shownFields, shownValue } from "../_shared/shown.ts";
import { kindOf } from "../error.ts";
import { decodeValue, encodeFields, encodePrimitive, encodeValue, tagged } from "./value_json.ts";

const MAX_DEPTH = 32;
// Bounds the work on a failure that reaches the same objects by very many paths.
const MAX_OBJECTS = 10_000;
// A schema can find an issue in each element of its input, and again at each try.
const MAX_ISSUES = 100;

/** The fields that the language's own errors do not list. */
const HIDDEN = ["name", "message", "cause", "errors"];

function readField(holder: object, key: string): unknown {
  const value = Reflect.get(holder, key);
  const isIssues = key === "issues" && kindOf(holder) === "invalid-input" && Array.isArray(value);
  return isIssues ? value.slice(0, MAX_ISSUES) : value;
}

/**
 * Copies a failure into text and plain fields. Unlike a phase's input, a failure is only read by
 * people, so what cannot be kept becomes a `[note]` and this never throws. Stacks, secrets and large
 * binary data are left out.
 */
export function encodeFailure(failure: unknown): unknown {
  // A failure that is only text is a name to match, or a note.
  if (typeof failure === "string") return failure;
  const ancestors = new Set<object>();
  let budget = MAX_OBJECTS;

  function encode(read: () => unknown, name?: unknown): unknown {
    try {
      const value = shownValue(read(), name);
      if (typeof value === "function") return "[a function]";
      if (typeof value === "symbol") return `[${String(value)}]`;
      if (typeof value !== "object" || value === null) return encodePrimitive(value);
      if (ancestors.has(value)) return "[a cycle]";
      if (ancestors.size === MAX_DEPTH || budget-- <= 0) return "[left out]";
      ancestors.add(value);
      try {
        return encodeObject(value, value === failure || name === "cause");
      } finally {
        ancestors.delete(value);
      }
    } catch {
      return "[unreadable]";
    }
  }

  function field([key, holder]: Field): [string, unknown] {
    return [key, encode(() => readField(holder, key), key)];
  }

  function encodeObject(value: object, isFailure: boolean): unknown {
    if (isError(value)) {
      const fields = shownFields(value).filter(([key]) => key !== "stack");
      return tagged("Error", Object.fromEntries(fields.map(field)));
    }
    if (value instanceof Date) return tagged("Date", Date.prototype.toJSON.call(value));
    if (value instanceof Uint8Array) return encodeValue(new Uint8Array(value));
    const { toJSON }: { toJSON?: unknown } = value;
    if (typeof toJSON === "function") return encode(() => toJSON.call(value));
    if (Array.isArray(value) || value instanceof Set || value instanceof Map) {
      // A list that is the failure itself holds gathered failures, and no headers.
      return Array.from<unknown>(value).map((item, index, items) =>
        encode(() => item, value !== failure && index % 2 && items[index - 1])
      );
    }
    // An instance that a failure only points to, such as a socket or a request with its
    // credentials, is named and not opened.
    const opens = isFailure ? !ArrayBuffer.isView(value) : isPlain(value);
    return opens || Object.getPrototypeOf(value) === null
      ? encodeFields(Object.keys(value).map((key) => field([key, value])))
      : `[${instanceName(value)}]`;
  }

  return encode(() => failure);
}

function toError(fields: Record<string, unknown>): Error {
  const error = new Error();
  for (const [key, value] of Object.entries(fields)) {
    const enumerable = !HIDDEN.includes(key);
    Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
  }
  // The stack of this function would say nothing about the failure.
  const { name, message } = fields;
  error.stack = [name, message].filter((part) => typeof part === "string" && part).join(": ");
  return error;
}

/**
 * Undoes {@linkcode encodeFailure}. Errors of every class come back as `Error`, with their names.
 * `revive` gets each of them, innermost first, and gives what takes its place.
 */
export function decodeFailure(data: unknown, revive?: (error: Error) => Error): unknown {
  const from = (fields: Record<string, unknown>) => {
    const error = toError(fields);
    return revive ? revive(error) : error;
  };
  return decodeValue(data, { type: "Error", from });
}
