import { print as printValue } from "../../option/_core/print.ts";

/** The method that `console.log` looks for on Deno, Bun and Node. */
const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** Renders one held value. */
type Show = (value: unknown) => string;

/** What `String()` shows of a held value. */
function held(value: unknown): string {
  return typeof value === "function" ? "[function]" : printValue(value);
}

/** The first hundred items, as the console cuts an array. */
export function showList<T>(
  items: Iterable<T>,
  length: number,
  showItem: (item: T) => string,
): string {
  const shown: string[] = [];
  for (const item of items) {
    if (shown.length === 100) {
      return `${shown.join(", ")}, ... ${length - 100} more`;
    }
    shown.push(showItem(item));
  }
  return shown.join(", ");
}

// Each call of `inspect` starts afresh, so it cannot see a cycle that passes through our types.
const printing = /* @__PURE__ */ new Set<unknown>();

/**
 * Makes instances print as `render` says, in `String()` and on the console. Call it from a static
 * block, where `render` can read private state.
 */
export function printAs<T extends object>(
  prototype: T,
  render: (self: T, show: Show) => string,
): void {
  function print(self: T, showValue: Show): string {
    if (printing.has(self)) return "[Circular]";
    printing.add(self);
    try {
      return render(self, showValue);
    } finally {
      printing.delete(self);
    }
  }
  function toString(this: T): string {
    return print(this, held);
  }
  function inspectSelf(
    this: T,
    depth: number | null,
    options: object,
    inspect?: (value: unknown, options: object) => string,
  ): string {
    return print(this, inspect ? (value) => inspect(value, { ...options, depth }) : held);
  }
  Object.defineProperties(prototype, {
    toString: { value: toString, writable: true },
    [INSPECT]: { value: inspectSelf, writable: true },
  });
}
