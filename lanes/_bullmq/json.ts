import { quote, show } from "../_shared/show.ts";

function whatIsLost(value: unknown, inArray: boolean): string | undefined {
  if (value === undefined) return inArray ? "undefined in an array" : undefined;
  if (typeof value === "number") {
    return Number.isFinite(value) ? undefined : show(value);
  }
  if (typeof value === "string" || typeof value === "boolean" || value === null) return undefined;
  if (typeof value !== "object") return `a ${typeof value}`;
  const type = Object.prototype.toString.call(value).slice(8, -1);
  return type === "Object" || type === "Array" ? undefined : `an instance of ${type}`;
}

/** Gives a value as it comes out of JSON. Throws where JSON would change it without a word. */
export function copyAsJson(value: unknown): unknown {
  const text = JSON.stringify(value, function (this: Record<string, unknown>, key, converted) {
    const lost = whatIsLost(this[key], Array.isArray(this));
    if (lost === undefined) return converted;
    const place = key === "" ? "" : ` (at key ${quote(key)})`;
    throw new TypeError(`Cannot send a value through a queue: JSON cannot hold ${lost}${place}`);
  });
  return text === undefined ? undefined : JSON.parse(text);
}
