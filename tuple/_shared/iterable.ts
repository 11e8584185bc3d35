// An Option's or a Result's own iterator is there for `yield*`. Whatever takes an iterable therefore
// goes by the kind, and either reads one as its value or refuses it.
import { misuse } from "./check.ts";

/** The one item or none that an Option or a Result holds, or `undefined` for any other value. */
function heldBy(value: unknown): unknown[] | undefined {
  const fields = Object(value);
  switch (fields[Symbol.for("trackside.kind")]) {
    case "option":
      return fields.some ? [fields.value] : [];
    case "result":
    case "outcome":
      return fields.ok ? [fields.value] : [];
    case "is-some":
    case "is-ok":
      return [value];
    case "is-err":
      return [];
    default:
      return undefined;
  }
}

/** The items of an iterable. As in Rust, an Option or a Result counts as its value, or as none. */
export function itemsOf<T>(action: string, name: string, value: unknown): Iterable<T> {
  // The caller's signature says what the items are.
  const items = (heldBy(value) ?? value) as Iterable<T> | undefined;
  if (typeof items?.[Symbol.iterator] === "function") return items;
  throw misuse(action, name, "iterable", value);
}

/** Gives an iterable back, and refuses an Option or a Result. */
export function collection<T>(action: string, name: string, value: Iterable<T>): Iterable<T> {
  if (heldBy(value)) throw misuse(action, name, "a collection", value);
  if (typeof value?.[Symbol.iterator] === "function") return value;
  throw misuse(action, name, "iterable", value);
}
