/** Where every Trackside value states its kind. Registered, so that all copies agree. */
export const KIND: unique symbol = Symbol.for("trackside.kind");

/** The Trackside kind of any value, or `undefined` for ordinary data. */
export function kindOf(value: unknown): unknown {
  // Any value can be asked for a property, and most answer `undefined`.
  return (value as { [KIND]?: unknown } | null | undefined)?.[KIND];
}
