import { isPlain, isRecord } from "../_core/kind.ts";
import { instanceName, pathText } from "../_core/text.ts";
import { show } from "../_shared/show.ts";

/** The key that marks an encoding. Data that has this key is itself wrapped, so it stays data. */
export const TAG = "~";

/** How deep a value may nest. Well inside the stack of every runtime's `JSON.stringify`. */
export const MAX_DEPTH = 500;

const BASE64_CHUNK = 0x6000;

/** What JSON has no word for, as `{ "~": type, value }`. */
export function tagged(type: string, value?: unknown): object {
  return value === undefined ? { [TAG]: type } : { [TAG]: type, value };
}

/** Encodes anything but an object, a function or a symbol. */
export function encodePrimitive(value: unknown): unknown {
  if (value === undefined) return tagged("undefined");
  if (typeof value === "bigint") return tagged("bigint", String(value));
  if (Object.is(value, -0)) return tagged("number", "-0");
  if (typeof value === "number" && !Number.isFinite(value)) return tagged("number", String(value));
  return value;
}

/** `Object.fromEntries`, which on its own takes a quarter of the time of saving a small value. */
function fieldsOf(entries: [string, unknown][]): object {
  const fields: Record<string, unknown> = {};
  for (const entry of entries) {
    // Assigning to an inherited key, such as `__proto__`, might not make a field.
    if (entry[0] in fields) return Object.fromEntries(entries);
    fields[entry[0]] = entry[1];
  }
  return fields;
}

/** Makes an object of encoded fields, wrapped if it could be taken for an encoding. */
export function encodeFields(entries: [string, unknown][]): object {
  const fields = fieldsOf(entries);
  return Object.hasOwn(fields, TAG) ? tagged("Object", fields) : fields;
}

function toBase64(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += BASE64_CHUNK) {
    text += btoa(String.fromCharCode(...bytes.subarray(at, at + BASE64_CHUNK)));
  }
  return text;
}

/**
 * Copies `root` into data that JSON keeps exactly.
 *
 * @throws {TypeError} With the path of the first thing that it could only keep by changing it.
 */
export function encodeValue(root: unknown, rootName = "value"): unknown {
  // Setting up for a walk is a measurable part of a save.
  return typeof root === "object" || typeof root === "function" || typeof root === "symbol"
    ? walk(root, rootName)
    : encodePrimitive(root);
}

function walk(root: unknown, rootName: string): unknown {
  const path: PropertyKey[] = [];
  const ancestors = new Set<object>();
  const refuse = (problem: string) => new TypeError(`${pathText(rootName, path)} ${problem}`);

  function at(key: PropertyKey, value: unknown): unknown {
    path.push(key);
    const encoded = encode(value);
    path.pop();
    return encoded;
  }

  function encode(value: unknown): unknown {
    if (typeof value === "function" || typeof value === "symbol") {
      throw refuse(`is a ${typeof value}`);
    }
    if (typeof value !== "object" || value === null) return encodePrimitive(value);
    if (ancestors.has(value)) throw refuse("is a cycle");
    if (ancestors.size === MAX_DEPTH) {
      path.length = 5;
      throw refuse(`leads to nesting deeper than the limit of ${MAX_DEPTH} levels`);
    }
    ancestors.add(value);
    const encoded = encodeObject(value);
    ancestors.delete(value);
    return encoded;
  }

  function encodeObject(value: object): unknown {
    const prototype = Object.getPrototypeOf(value);
    if (value instanceof Uint8Array && prototype === Uint8Array.prototype) {
      return tagged("Uint8Array", toBase64(value));
    }
    const keys = Object.keys(value);
    let encoded: unknown;
    let kept = 0;
    if (prototype === null || isPlain(value)) {
      const entries = keys.map((key): [string, unknown] => [key, at(key, Reflect.get(value, key))]);
      encoded = prototype
        ? encodeFields(entries)
        : tagged("Dictionary", Object.fromEntries(entries));
      kept = keys.length;
    } else if (Array.isArray(value) && Array.isArray(prototype)) {
      encoded = Array.from(value, (item, index) => {
        if (index in value) return at(index, item);
        path.push(index);
        throw refuse("is a hole in an array");
      });
      kept = value.length;
    } else if (value instanceof Date && prototype === Date.prototype) {
      encoded = tagged("Date", value.toJSON());
    } else if (value instanceof Set && prototype === Set.prototype) {
      encoded = tagged("Set", Array.from(value, (item, index) => at(index, item)));
    } else if (value instanceof Map && prototype === Map.prototype) {
      const entry = (
        [key, item]: unknown[],
        index: number,
      ) => [at(index, key), at(typeof key === "string" ? key : index, item)];
      encoded = tagged("Map", Array.from(value, entry));
    } else {
      throw refuse(`is ${instanceName(value)}`);
    }
    const lost = keys[kept] ?? Object.getOwnPropertySymbols(value)
      .find((key) => Object.prototype.propertyIsEnumerable.call(value, key));
    if (lost === undefined) return encoded;
    path.push(lost);
    throw refuse("is a property that JSON would drop");
  }

  return encode(root);
}

/**
 * Undoes {@linkcode encodeValue}. `revive` reads one more type of encoding, from its decoded fields.
 *
 * @throws {TypeError} If `root` is nothing that the encoder writes.
 */
export function decodeValue(
  root: unknown,
  revive?: { type: string; from(fields: Record<string, unknown>): unknown },
): unknown {
  function decode(data: unknown, depth: number): unknown {
    if (data === null || ["string", "number", "boolean"].includes(typeof data)) return data;
    const inner = (item: unknown) => {
      if (depth < MAX_DEPTH) return decode(item, depth + 1);
      throw new TypeError(`it nests deeper than the limit of ${MAX_DEPTH} levels`);
    };
    const fields = (record: object) =>
      Object.fromEntries(Object.entries(record).map(([key, item]) => [key, inner(item)]));

    if (Array.isArray(data)) return data.map(inner);
    if (!isRecord(data) || !(isPlain(data) || Object.getPrototypeOf(data) === null)) {
      throw new TypeError(`it holds ${show(data)}, which is not JSON`);
    }
    if (!Object.hasOwn(data, TAG)) return fields(data);

    const { [TAG]: type, value } = data;
    if (type === "undefined") return undefined;
    if (type === "Date" && value === null) return new Date(NaN);
    if (typeof value === "string") {
      const decoded = decodeFromText(type, value);
      if (decoded !== undefined) return decoded;
    } else if (Array.isArray(value)) {
      if (type === "Set") return new Set(value.map(inner));
      if (type === "Map" && value.every((entry) => Array.isArray(entry) && entry.length === 2)) {
        return new Map(value.map(([key, item]) => [inner(key), inner(item)]));
      }
    } else if (isRecord(value)) {
      if (type === "Object") return fields(value);
      if (type === "Dictionary") return Object.setPrototypeOf(fields(value), null);
      if (revive && type === revive.type) return revive.from(fields(value));
    }
    throw new TypeError(`it holds ${show(value)} marked as ${show(type)}, which cannot be read`);
  }

  return decode(root, 0);
}

/** Gives `undefined` unless `text` is a value of that type. */
function decodeFromText(type: unknown, text: string): unknown {
  if (type === "bigint" && /^-?\d+$/.test(text)) return BigInt(text);
  if (type === "number" && /^(NaN|-?Infinity|-0)$/.test(text)) return Number(text);
  if (type === "Date") return decodeDate(text);
  if (type !== "Uint8Array" || text.length % 4 !== 0 || /[^A-Za-z\d+/=]/.test(text)) {
    return undefined;
  }
  const binary = atob(text);
  return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
}

/** Takes any zone, since JSON libraries in other languages rewrite the dates that pass through. */
function decodeDate(text: string): Date | undefined {
  const parts =
    /^((?:[+-]\d\d)?\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d(?:\.\d+)?)(Z|[+-]\d\d):?(\d\d)?$/.exec(
      text,
    );
  if (!parts) return undefined;
  const [, day, time, zone, minutes] = parts;
  const date = new Date(`${day}T${time}${zone}${minutes ? `:${minutes}` : ""}`);
  // Some runtimes roll 30 February over into March.
  const dayExists = new Date(`${day}T00:00:00Z`).toJSON()?.startsWith(`${day}T`);
  return dayExists && !Number.isNaN(date.getTime()) ? date : undefined;
}
