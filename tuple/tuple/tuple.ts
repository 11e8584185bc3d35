import * as functions from "./_namespace.ts";

/**
 * Functions on native tuples that keep each position's type.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Tuple } from "@trackside/tuple";
 *
 * const [id, fields] = Tuple.unprepend([7, "Ada", true]);
 * assertEquals(Tuple.append(fields, id + 1), ["Ada", true, 8]);
 * ```
 */
export const Tuple: typeof functions = functions;
