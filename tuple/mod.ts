/**
 * `FTuple`, an immutable sequence with value equality, and `Tuple`, functions on native tuples
 * that keep each position's type.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { FTuple, Tuple } from "@trackside/tuple";
 *
 * const board = new Map([[FTuple.key(4, 1), "king"]]);
 * assertEquals(board.get(FTuple.key(4, 1)), "king");
 *
 * const row: [number, string, boolean] = Tuple.append([1, "Ada"], true);
 * assertEquals(row, [1, "Ada", true]);
 * ```
 *
 * @module
 */
export type { AllOk, AllSome, TupleResult } from "./tuple/all.ts";
export type { FTupleBindOptions } from "./ftuple/_bind.ts";
export { FTuple, type FTupleConstructor } from "./ftuple/ftuple.ts";
export type { Append, Concat, ConcatMany, Prepend } from "./tuple/join.ts";
export type { Apply, MapTuple, TupleMapper } from "./tuple/map.ts";
export type { OptionTuple, TupleOption } from "./tuple/option_tuple.ts";
export type { MutableRefs, Refs } from "./tuple/refs.ts";
export type { Head, Init, Last, Tail } from "./tuple/split.ts";
export { Tuple } from "./tuple/tuple.ts";
