/** Where Results and outcomes of any copy of Trackside say what they are. */
export const KIND: unique symbol = /* @__PURE__ */ Symbol.for("trackside.kind");

/** Marks the run that `goto` gives, which a lane may return in place of a generator. */
export const DETOUR: unique symbol = /* @__PURE__ */ Symbol.for("trackside.detour");

/** Any value, as seen by code that probes it. */
export type Probe = { readonly [key: PropertyKey]: unknown };

export function isObject(value: unknown): value is Probe {
  return typeof value === "object" && value !== null;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value["then"] === "function";
}

function isIterable(value: Probe): boolean {
  return typeof value[Symbol.iterator] === "function" ||
    typeof value[Symbol.asyncIterator] === "function";
}

/**
 * Whether what `process` returned stands for any number of items. Generators are known by shape,
 * as the compiler knows them, so those of another realm or a transpiler count too.
 */
export function isGenerator(value: unknown): boolean {
  if (!isObject(value) || typeof value["throw"] !== "function") return false;
  if (value[KIND] !== undefined) return false;
  return value[DETOUR] === true || typeof value["next"] === "function" && isIterable(value);
}

/** Whether it is a promise or a generator. Every item comes here, so others are let go first. */
export function isDeferred(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  const { then, throw: raise } = value as Probe;
  if (then === undefined && raise === undefined) return false;
  return typeof then === "function" || isGenerator(value);
}

/** What `isReadable` accepts, for a message. */
export const READABLE = "an iterable, an async iterable or a ReadableStream";

/**
 * Whether a value is an iterable, an async iterable or a `ReadableStream`. An Option, a Result and
 * an AsyncResult are not: their iterators serve `yield*`, and do not give their values.
 */
export function isReadable(value: unknown): boolean {
  if (value === undefined || value === null) return false;
  const probe = value as Probe;
  if ((probe[KIND] ?? "absent") !== "absent" || isThenable(value) && "andThen" in value) {
    return false;
  }
  return isIterable(probe) || typeof probe["getReader"] === "function";
}

/** A Result or an outcome, as far as lanes read it. */
export type ResultShape =
  | { readonly ok: true; readonly value: unknown }
  | { readonly ok: false; readonly error: unknown; readonly history?: readonly unknown[] };

/** Reads any kind of Result. Gives `undefined` for ordinary data, whatever its fields. */
export function asResult(value: unknown): ResultShape | undefined {
  if (!isObject(value)) return undefined;
  switch (value[KIND]) {
    case "result":
    case "outcome":
      // The kind vouches for the shape.
      return value as ResultShape;
    case "is-ok":
      return { ok: true, value };
    case "is-err":
      return { ok: false, error: value };
    default:
      return undefined;
  }
}
