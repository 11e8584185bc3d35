/**
 * A base class that makes `console.log` on Deno, Bun and Node print `toString()`. A bundler cannot
 * drop an unused class that has a computed key, unless a pure call makes it.
 */
export const Printable: new () => object = /* @__PURE__ */ (() =>
  class {
    [Symbol.for("nodejs.util.inspect.custom")](): string {
      return this.toString();
    }
  })();

// Objects being printed. It outlives one call because a value's `toString` may come back here.
const open: unknown[] = [];

/** A value on one line. Cycles, and whatever lies more than eight levels deep, become `...`. */
export function show(value: unknown): string {
  switch (typeof value) {
    case "string":
      return JSON.stringify(value);
    case "bigint":
      return `${value}n`;
    case "function":
      // `Nada` is a function that prints itself.
      if (Symbol.toPrimitive in value) return String(value);
      return `[Function ${value.name || "anonymous"}]`;
    case "object":
      if (value === null) return "null";
      if (open.length > 8 || open.includes(value)) return "...";
      open.push(value);
      try {
        return showObject(value);
      } finally {
        open.pop();
      }
    default:
      return String(value);
  }
}

function showObject(value: object): string {
  if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`;
  if (value instanceof Set || value instanceof Map) {
    return `${value instanceof Set ? "Set" : "Map"}(${[...value].map(show).join(", ")})`;
  }
  if (printsItself(value)) return String(value);
  const fields = Object.entries(value).map(([name, field]) => `${name}: ${show(field)}`);
  return fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
}

/** Whether `value` has a `toString` that says more than `[object Object]`. */
export function printsItself(value: object): boolean {
  return typeof value.toString === "function" && value.toString !== Object.prototype.toString;
}
