import { HashMap, Iter, Vec } from "@trackside/std/rustic";

export const vec = Vec.from([10, 9]);
// @ts-expect-error The types arrived: the items are numbers.
const _never = () => vec.push("a");

export const actual = [
  vec.iter().min(),
  Iter.range(0, 3).collect(),
  HashMap.from([[1, 2]]).get(3),
];
export const expected = [{ some: true, value: 9 }, [0, 1, 2], { some: false }];
