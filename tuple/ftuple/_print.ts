import { type AnyFTuple, isFTuple } from "../_marks.ts";
import { outline } from "../_shared/outline.ts";

/** A tuple for `String()`. */
export function printTuple(tuple: AnyFTuple): string {
  return outline(tuple, (value) => isFTuple(value) ? nameOf(value) : undefined);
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
  if (typeof inspect !== "function") return printTuple(tuple);
  const name = nameOf(tuple);
  if ((depth ?? 0) < 0 || printing.includes(tuple)) return `${name}(...)`;

  const inner = { ...options, depth: depth === null ? null : depth - 1 };
  const count = Math.min(tuple.length, options?.maxArrayLength ?? 100);
  const parts: string[] = [];
  printing.push(tuple);
  try {
    for (let index = 0; index < count; index++) {
      const item = tuple.at(index);
      parts.push(typeof item === "string" ? outline(item) : inspect(item, inner));
    }
  } finally {
    printing.pop();
  }
  if (count < tuple.length) parts.push(`... ${tuple.length - count} more`);
  return `${name}(${parts.join(", ")})`;
}
