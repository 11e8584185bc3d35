// The objects being printed. It outlives one call, because a value's `toString` may come back here.
const open: unknown[] = [];

/** The name of a list that is to print as `Name(1, 2)`, or `undefined` for any other object. */
export type ListName = (value: object) => string | undefined;

/**
 * What `String()` shows of a held value, on one line. Cycles, and whatever lies more than eight
 * levels deep, become `...`.
 */
export function outline(value: unknown, listName?: ListName): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  // `Nada` is a function that prints itself.
  if (typeof value === "function" && !(Symbol.toPrimitive in value)) {
    return `[Function ${value.name || "anonymous"}]`;
  }
  if (typeof value !== "object" || value === null) return String(value);
  if (open.length > 8 || open.includes(value)) return "...";
  open.push(value);
  try {
    return outlineObject(value, listName);
  } finally {
    open.pop();
  }
}

function outlineObject(value: object, listName?: ListName): string {
  const inner = (item: unknown) => outline(item, listName);
  // It is called only for arrays and for named lists, which are iterable.
  const items = () => Array.from(value as Iterable<unknown>, inner).join(", ");
  if (Array.isArray(value)) return `[${items()}]`;
  const name = value instanceof Set ? "Set" : value instanceof Map ? "Map" : listName?.(value);
  if (name) return `${name}(${items()})`;
  if (printsItself(value)) return String(value);
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${inner(field)}`);
  return fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
}

/** Whether `value` has a `toString` that says more than `[object Object]`. */
export function printsItself(value: object): boolean {
  return typeof value.toString === "function" && value.toString !== Object.prototype.toString;
}
