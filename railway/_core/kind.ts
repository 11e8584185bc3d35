/** Where a Trackside value says what it is. A registered symbol, so that all copies agree. */
export const KIND: unique symbol = /* @__PURE__ */ Symbol.for("trackside.kind");

const INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

// Without it, Bun prints a class's methods beside its fields.
function ownFields(this: object): object {
  return { ...this };
}

/** Prints an instance as its `toString` does. */
export function asText(this: object): string {
  return String(this);
}

/**
 * Gives a class's instances their kind and the way that they print. Call it, marked as pure, for a
 * static field: bundlers keep every class that has a symbol for a key, even an unused one.
 */
export function mark(
  { prototype }: { prototype: object },
  kind?: string,
  print: (this: object) => unknown = ownFields,
): object {
  if (kind !== undefined) Object.defineProperty(prototype, KIND, { value: kind });
  return Object.defineProperty(prototype, INSPECT, { value: print });
}

/**
 * Gives an object a field that printing, copying and comparing pass over. A Proxy such as Vue's can
 * read and wrap it, which it could not do with a `#private` or a fixed one.
 */
export function hide(object: object, key: string, value: unknown): void {
  Object.defineProperty(object, key, { value, configurable: true });
}

/** Whether `value` is an object with fields: not null, an array or a function. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether `value` is an object literal, of this realm or another (Jest and iframes have theirs). */
export function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype ||
    (prototype !== null && Object.getPrototypeOf(prototype) === null &&
      Object.hasOwn(prototype, "isPrototypeOf"));
}

/** Whether `value` is an `Error`, of this realm or another. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || Object.prototype.toString.call(value) === "[object Error]";
}

/** Whether `await` would wait for `value`. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)
    ?.then === "function";
}
