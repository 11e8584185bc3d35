import { FTuple, Tuple } from "@trackside/std/tuple";

const pair: readonly [number, string] = Tuple.append([1], "a");
// @ts-expect-error The types arrived: an empty tuple has no head.
const _never = () => Tuple.unprepend([]);

export const actual = [
  pair,
  FTuple.of(1, 2, 3).foldl((a, b) => a - b),
  String(FTuple.of(1, 2)),
];
export const expected = [[1, "a"], -4, "FTuple(1, 2)"];
