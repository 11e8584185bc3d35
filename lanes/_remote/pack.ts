// What a lane gave or threw, as plain data that can cross to another thread or machine.
//
// A worker gets these functions as source text (see `_workers/worker_source.ts`), so each must stand alone:
// no imports, no constants of this file, and no inner named function, which a bundler may wrap.

import type { Probe } from "../_shapes.ts";
import type { shownFields, shownValue } from "../_shared/shown.ts";

/** All that packing an error needs from outside itself. */
export interface PackTools {
  /** Whether the error travels as JSON, and not as a structured clone. */
  readonly json: boolean;
  readonly shownFields: typeof shownFields;
  readonly shownValue: typeof shownValue;
  readonly shownData: typeof shownData;
}

/** The errors inside cloned data, each with its fields, which a clone of an error does not keep. */
export type InnerErrors = [error: Error, fields: object][];

/** Anything that was thrown. */
export type PackedError = { value?: unknown; innerErrors?: InnerErrors } | {
  name: string;
  message: string;
  stack?: string;
  fields: [string, PackedError][];
  cause?: PackedError;
  errors?: PackedError[];
};

/** One output of a lane, or its failure. */
export type PackedItem =
  | { value?: unknown }
  | { thrown: PackedError }
  | { kind: "is-err"; error: PackedError }
  | { kind: "result" | "outcome"; status?: unknown; ok: true; value?: unknown }
  | {
    kind: "result" | "outcome";
    status?: unknown;
    ok: false;
    history: PackedError[];
    /** Where in `history` the error is. */
    errorIndex: number;
  };

/**
 * Copies data that an error holds, with only what an encoded error shows, in a form that can travel.
 * Functions are left out of plain data. An instance keeps its own, so that a socket or a request
 * stays behind whole.
 */
export function shownData(
  given: unknown,
  name: unknown,
  tools: PackTools,
  walk = { copies: new Map(), errors: [] as InnerErrors, depth: 0, inInstance: false },
): unknown {
  const { json } = tools;
  const value = tools.shownValue(given, name);
  if (typeof value === "function" || typeof value === "symbol") {
    if (walk.inInstance || walk.depth === 0) throw new TypeError(`it holds a ${typeof value}`);
    return undefined;
  }
  // A worker's own frames name its URL, which holds all of its code.
  if (name === "stack" && typeof value === "string") {
    return value.replace(/data:text\/javascript,[^\s:]+/g, "worker");
  }
  if (json && typeof value === "bigint") return String(value);
  if (typeof value !== "object" || value === null) return value;
  if (walk.copies.has(value)) return walk.copies.get(value);
  if (walk.depth >= 500) throw new RangeError("it is nested too deeply");

  const type = Object.prototype.toString.call(value).slice(8, -1);
  if (!json && /^(Date|RegExp|(Shared)?ArrayBuffer|Blob|File)$/.test(type)) return value;
  if (!json && ArrayBuffer.isView(value)) {
    // A view would take all of its buffer along, and a Buffer's holds other data.
    const bytes = value.buffer.slice(value.byteOffset, value.byteOffset + value.byteLength);
    return Reflect.construct(Reflect.get(globalThis, type), [bytes]);
  }

  const inner = { ...walk, depth: walk.depth + 1 };
  const isError = value instanceof Error || type === "Error";
  const { toJSON } = value as Probe;
  if (!isError && typeof toJSON === "function") {
    return tools.shownData(toJSON.call(value), undefined, tools, { ...inner, inInstance: false });
  }
  if (Array.isArray(value) || value instanceof Set || value instanceof Map) {
    const list: unknown[] = [];
    const copy = json || type === "Array" ? list : type === "Set" ? new Set() : new Map();
    walk.copies.set(value, copy);
    const items = [...value];
    for (const [index, item] of items.entries()) {
      // A list that is the failure itself holds gathered failures, and no headers.
      const before = (walk.depth > 0 || name) && index % 2 && items[index - 1];
      const shown = tools.shownData(item, before, tools, inner);
      if (copy instanceof Map) copy.set(...shown as [unknown, unknown]);
      else if (copy instanceof Set) copy.add(shown);
      else list.push(shown);
    }
    return copy;
  }

  const copy = {};
  if (!isError) {
    walk.copies.set(value, copy);
    const prototype = Object.getPrototypeOf(value);
    inner.inInstance ||= prototype !== null && Object.getPrototypeOf(prototype) !== null;
    for (const [key, field] of Object.entries(value)) {
      const shown = tools.shownData(field, key, tools, inner);
      if (shown === undefined && field !== undefined) continue;
      Object.defineProperty(copy, key, { value: shown, enumerable: true });
    }
    return copy;
  }

  // Errors whose `toJSON` makes more would never end.
  if (walk.depth > 8 && walk.errors.length > 10_000) throw new RangeError("it has too many errors");
  const error = Object.assign(new Error(), { name: (value as Error).name, stack: "" });
  walk.errors.push([error, copy]);
  walk.copies.set(value, json ? copy : error);
  for (const [key, holder] of tools.shownFields(value as Error)) {
    try {
      const shown = tools.shownData(Reflect.get(holder, key), key, tools, inner);
      if (shown !== undefined) Object.defineProperty(copy, key, { value: shown, enumerable: true });
    } catch {
      // A field that cannot travel is left behind, so that the rest of the error can.
    }
  }
  return json ? copy : error;
}

/**
 * Packs an error with its cause and the fields that can travel. It throws only if given the `key` of
 * a field, which is then left behind.
 */
export function packError(
  error: unknown,
  tools: PackTools,
  path: unknown[] = [],
  budget = { left: 10_000 },
  key?: string,
): PackedError {
  try {
    // A failure that is only text is a name to match, or a note.
    if (typeof error === "string" && path.length === 0) return { value: error };
    const isError = error instanceof Error ||
      Object.prototype.toString.call(error) === "[object Error]";
    if (!isError || tools.shownValue(error, key) === "[redacted]") {
      const walk = { copies: new Map(), errors: [], depth: 0, inInstance: false };
      const value = tools.shownData(error, key ?? (path.length > 0 && "cause"), tools, walk);
      if (value === undefined) return { value };
      if (tools.json) return { value: JSON.parse(JSON.stringify(value)) };
      return structuredClone({ value, innerErrors: walk.errors });
    }
    const { name, message, stack } = error as Error;
    const packed: PackedError = {
      name: `${name}`,
      message: `${tools.shownValue(message)}`,
      fields: [],
    };
    if (typeof stack === "string") packed.stack = `${tools.shownData(stack, "stack", tools)}`;
    // Errors that share others, or whose `toJSON` makes more, have too many paths to follow.
    const isSpent = path.length >= 64 || (path.length > 4 && budget.left-- <= 0);
    if (isSpent || path.includes(error)) return packed;
    const inner = path.concat([error]);
    for (const [key, holder] of tools.shownFields(error as Error)) {
      if (key === "name" || key === "message" || key === "stack") continue;
      try {
        const field = Reflect.get(holder, key);
        if (key === "cause") packed.cause = packError(field, tools, inner, budget);
        else if (key === "errors" && holder instanceof AggregateError) {
          packed.errors = holder.errors.map((each) => packError(each, tools, inner, budget));
        } else packed.fields.push([key, packError(field, tools, inner, budget, key)]);
      } catch {
        // A field that cannot travel is left behind, so that the rest of the error can.
      }
    }
    return packed;
  } catch (why) {
    if (key !== undefined) throw why;
    const reason = why instanceof Error ? `: ${why.message}` : "";
    return { value: `a thrown ${typeof error} that cannot be sent${reason}` };
  }
}

/** Packs an output. A copy loses its prototype, and with it the mark that makes it a Result. */
export function packItem(item: unknown, pack: (error: unknown) => PackedError): PackedItem {
  if (typeof item !== "object" || item === null) return { value: item };
  const probe = item as Probe;
  const kind = probe[Symbol.for("trackside.kind")];
  if (kind === "is-err") return { kind, error: pack(item) };
  if (kind !== "result" && kind !== "outcome") return { value: item };
  const status = kind === "outcome" ? probe["status"] : undefined;
  if (probe["ok"]) return { kind, status, ok: true, value: probe["value"] };
  const error = probe["error"];
  const story: unknown[] = Array.isArray(probe["history"]) ? probe["history"] : [];
  const history = story.some((entry) => Object.is(entry, error)) ? story : [...story, error];
  const errorIndex = history.findIndex((entry) => Object.is(entry, error));
  return { kind, status, ok: false, history: history.map((entry) => pack(entry)), errorIndex };
}
