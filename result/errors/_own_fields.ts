/** What an ErrorDetail has, what RFC 9457 defines, and what says how an error is written. */
const RESERVED = [
  "name",
  "message",
  "stack",
  "cause",
  "code",
  "title",
  "errors",
  "data",
  "type",
  "status",
  "detail",
  "instance",
  "toJSON",
] as const;

/**
 * The names that a named error's own fields cannot have.
 *
 * @internal
 */
// deno-lint-ignore ban-types
export type Reserved = typeof RESERVED[number] | keyof Object | "__proto__";

/** Whether a named error may have a field of its own under the key. */
export function isOwnField(key: string): boolean {
  return !RESERVED.some((reserved) => reserved === key) && !(key in Object.prototype);
}
