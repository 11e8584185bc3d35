import { orUnreadable, read } from "../_core/kind.ts";

/** How deep encoded data may nest. Encoding cuts there, and decoding refuses more. */
export const MAX_DEPTH = 100;

/**
 * Copies anything into data that JSON and `structuredClone` accept, and never throws.
 *
 * An error becomes an object whose `$error` key holds its class name. A user's own key of that form
 * gains one more `$`, so data that looks like an encoded error stays data. A Map or a Set, which
 * JSON alone would write as `{}`, becomes the array of its entries.
 */
export function toPlain(root: unknown, withStack?: boolean): unknown {
  const seen = new Set<unknown>();
  // Objects that all refer to each other have more paths than could ever be written out.
  let repeatsLeft = 1e5;

  const copy = (value: unknown, parents: unknown[]): unknown =>
    orUnreadable(() => {
      if (typeof value === "function") return typeof value;
      if (typeof value === "bigint" || typeof value === "symbol") return String(value);
      if (typeof value !== "object" || !value) return value;
      if (parents.length >= MAX_DEPTH || (seen.has(value) && repeatsLeft-- < 1)) return "[Cut]";
      if (parents.includes(value)) return "[Circular]";
      seen.add(value);

      const inner = (item: unknown) => copy(item, [...parents, value]);
      const field = (key: string) => [key.replace(/^\$+error$/, "$$$&"), inner(read(value, key))];

      // The tag tells an error of another realm, such as an iframe or Jest's sandbox.
      if (value instanceof Error || {}.toString.call(value) === "[object Error]") {
        const keys = new Set([
          "name",
          "message",
          ...Object.keys(value),
          "cause",
          "errors",
          "stack",
        ]);
        return Object.fromEntries([
          ["$error", String(read(value.constructor, "name"))],
          ...[...keys].filter((key) => key in value && (withStack || key !== "stack")).map(field),
        ]);
      }
      // Any object may be asked for a `toJSON`.
      if (typeof (value as Date).toJSON === "function") return inner((value as Date).toJSON());
      return Array.isArray(value) || value instanceof Map || value instanceof Set
        ? [...value].map(inner)
        : Object.fromEntries(Object.keys(value).map(field));
    });

  return copy(root, []);
}
