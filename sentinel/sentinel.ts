import { misuse } from "./_shared/check.ts";

const PREFIX = "trackside.sentinel.";

/** The symbol that {@linkcode sentinel} gives for `Name`. Without `Name`, any named sentinel. */
export type Sentinel<Name extends string = string> = symbol & {
  /** Gives each name a type of its own. It does not exist at run time. */
  readonly "~sentinel": Name;
};

/**
 * A value that is equal to nothing else. The same name gives the same value, in every copy of
 * this module.
 *
 * @example
 * ```ts
 * import { assert, assertEquals } from "@std/assert";
 * import { sentinel } from "@trackside/sentinel";
 *
 * const END = sentinel("end");
 * assert(END === sentinel("end"));
 * assertEquals(new Map([[END, "stop reading"]]).get(sentinel("end")), "stop reading");
 * ```
 *
 * @throws {TypeError} If `name` is not a string.
 */
export function sentinel<Name extends string>(name: Name): Sentinel<Name> {
  if (typeof name !== "string") throw misuse("make a sentinel", "name", "a string", name);
  // The brand exists only for the compiler.
  return Symbol.for(PREFIX + name) as Sentinel<Name>;
}

/**
 * Whether `value` is the given sentinel or, without one, any named sentinel, which `MISSING` is
 * not. It narrows both branches, which `===` does not. As a callback it ignores the index.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isSentinel, sentinel } from "@trackside/sentinel";
 *
 * const END = sentinel("end");
 * const shout = (line: string | typeof END) => isSentinel(line, END) ? "" : line.toUpperCase();
 *
 * assertEquals([shout("hi"), shout(END)], ["HI", ""]);
 * ```
 *
 * @throws {TypeError} If `sentinel` is not a symbol, such as the name in its place.
 */
export function isSentinel<T, S extends symbol = Sentinel>(
  value: T,
  sentinel?: S | number,
): value is Extract<T, S> | Extract<S, T> {
  if (typeof sentinel === "symbol") return Object.is(value, sentinel);
  if (sentinel !== undefined && typeof sentinel !== "number") {
    throw misuse("test for a sentinel", "sentinel", "a symbol", sentinel);
  }
  return typeof value === "symbol" && (Symbol.keyFor(value)?.startsWith(PREFIX) ?? false);
}
