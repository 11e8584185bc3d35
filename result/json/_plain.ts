import { orUnreadable, read } from "../_core/kind.ts";
import { type Field, shownFields, shownValue } from "../_shared/shown.ts";
import { MAX_DEPTH } from "./_depth.ts";

/** The objects being copied. Calls share it, as a `toJSON` may itself encode what it belongs to. */
const parents: unknown[] = [];

/**
 * Copies anything into data that JSON and `structuredClone` accept, and never throws. Secrets and
 * large binary data are left out of every error in it, and out of all of it if it is a failure.
 *
 * An error becomes an object whose `$error` key holds its class name. A user's own key of that form
 * gains one more `$`, so data that looks like an encoded error stays data. A Map or a Set, which
 * JSON alone would write as `{}`, becomes the array of its entries.
 */
export function toPlain(root: unknown, withStack?: boolean, isFailure?: boolean): unknown {
  const seen = new Set<unknown>();
  // Objects that all refer to each other have more paths than could ever be written out. So have
  // those whose `toJSON` makes more of their kind.
  let repeatsLeft = 1e5;

  const copy = (value: unknown, inError?: boolean, name?: unknown): unknown =>
    orUnreadable(() => {
      if (inError) value = shownValue(value, name);
      if (typeof value === "function") return "function";
      if (typeof value === "bigint" || typeof value === "symbol") return String(value);
      if (typeof value !== "object" || !value) return value;
      const hasJSON = typeof (value as Date).toJSON === "function";
      if (
        parents.length >= MAX_DEPTH ||
        ((seen.has(value) || (hasJSON && parents.length > 9)) && repeatsLeft-- < 1)
      ) return "[Cut]";
      if (parents.includes(value)) return "[Circular]";
      seen.add(value);

      const field = ([key, holder]: Field) => [
        key.replace(/^\$+error$/, "$$$&"),
        copy(read(holder, key), inError, key),
      ];
      parents.push(value);
      try {
        // The tag tells an error of another realm, such as an iframe or Jest's sandbox.
        if (value instanceof Error || {}.toString.call(value) === "[object Error]") {
          inError = true;
          return {
            $error: String(read(value.constructor, "name")),
            ...Object.fromEntries(
              shownFields(value as Error).filter(([key]) => withStack || key !== "stack").map(
                field,
              ),
            ),
          };
        }
        if (hasJSON) return copy((value as Date).toJSON(), inError);
        return Array.isArray(value) || value instanceof Map || value instanceof Set
          // A list at the root holds gathered failures, and no headers.
          ? [...value].map((item, index, items) =>
            copy(item, inError, value !== root && index % 2 && items[index - 1])
          )
          : Object.fromEntries(Object.keys(value).map((key) => field([key, value as object])));
      } finally {
        parents.pop();
      }
    });

  // A failure that is only text is a name to match, or a note.
  return copy(root, isFailure && typeof root !== "string");
}
