/** The key under which every Trackside value, from any copy of the library, says what it is. */
export const KIND = Symbol.for("trackside.kind");

/** Data of unknown shape, to be read by key. */
export type Fields = Readonly<Record<PropertyKey, unknown>>;

/** A user's callback. The public types check its arguments, so the inside need not. */
export type Callback = (...args: unknown[]) => unknown;

/** The kind of a Trackside value, or `undefined` for ordinary data. */
export function kindOf(value: unknown): unknown {
  return (value as Fields | undefined)?.[KIND];
}

/** Whether `await` would wait for the value. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Fields | undefined)?.["then"] === "function";
}

/** Reads a property of anything at all. A getter or proxy that throws reads as `undefined`. */
export function read(value: unknown, key: PropertyKey): unknown {
  try {
    return (value as Fields | undefined)?.[key];
  } catch {
    return undefined;
  }
}

/** Runs code that touches a held value, which must not fail however that value behaves. */
export function orUnreadable<T>(attempt: () => T): T | string {
  try {
    return attempt();
  } catch {
    return "[Unreadable]";
  }
}

/** An argument that may be given as it is, or as a function of the held value. */
export function resolve(argument: unknown, held: unknown): unknown {
  return typeof argument === "function" ? argument(held) : argument;
}
