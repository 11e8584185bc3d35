import { type AnyFTuple, isFTuple } from "../_marks.ts";

const MAX_DEPTH = 8;

/** A value on one line. Cycles, and whatever lies deeper than `MAX_DEPTH`, become `...`. */
export function show(value: unknown, parents: readonly unknown[] = []): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return showFunction(value);
  if (typeof value !== "object" || value === null) return String(value);
  if (parents.length > MAX_DEPTH || parents.includes(value)) return "...";

  const path = [...parents, value];
  const list = (items: Iterable<unknown>) => Array.from(items, (x) => show(x, path)).join(", ");
  if (isFTuple(value)) return `${nameOf(value)}(${list(value)})`;
  if (Array.isArray(value)) return `[${list(value)}]`;
  if (value instanceof Set) return `Set(${list(value)})`;
  if (value instanceof Map) return `Map(${list(value)})`;
  if (typeof value.toString === "function" && value.toString !== Object.prototype.toString) {
    return String(value);
  }
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${show(field, path)}`);
  return fields.length === 0 ? "{}" : `{ ${fields.join(", ")} }`;
}

// `Nada` is a function that prints itself.
function showFunction(f: { name: string }): string {
  return Symbol.toPrimitive in f ? String(f) : `[Function ${f.name || "anonymous"}]`;
}

/** A subclass's name, or "FTuple" whatever a minifier calls the base class. */
function nameOf(tuple: AnyFTuple): string {
  const isBase = Object.getPrototypeOf(tuple.constructor) === Function.prototype;
  return (!isBase && tuple.constructor.name) || "FTuple";
}

/** What is used of the options that a console passes to its hook. */
export interface InspectOptions {
  maxArrayLength?: number | null;
}

/** The console's own printer. */
export type Inspect = (value: unknown, options: object) => string;

// A console's own cycle check does not reach through a hook.
const printing: unknown[] = [];

/** A tuple for `console.log`, within the console's limits on depth and length. */
export function inspectTuple(
  tuple: AnyFTuple,
  depth: number | null,
  options?: InspectOptions,
  inspect?: Inspect,
): string {
  if (typeof inspect !== "function") return show(tuple);
  const name = nameOf(tuple);
  if ((depth ?? 0) < 0 || printing.includes(tuple)) return `${name}(...)`;

  const inner = { ...options, depth: depth === null ? null : depth - 1 };
  const count = Math.min(tuple.length, options?.maxArrayLength ?? 100);
  const parts: string[] = [];
  printing.push(tuple);
  try {
    for (let index = 0; index < count; index++) {
      const item = tuple.at(index);
      parts.push(typeof item === "string" ? show(item) : inspect(item, inner));
    }
  } finally {
    printing.pop();
  }
  if (count < tuple.length) parts.push(`... ${tuple.length - count} more`);
  return `${name}(${parts.join(", ")})`;
}
