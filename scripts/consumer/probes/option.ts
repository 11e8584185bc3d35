import { none, Option, some } from "@trackside/std/option";

const pair: Option<[number, string]> = Option.all([some(1), some("a")]);
// @ts-expect-error The types arrived: a number is no string.
some(1).map((text: string) => text);

export const actual = [
  pair.unwrap(),
  String(none()),
  Option.fromNullable(0).map((n) => n + 1),
];
export const expected = [[1, "a"], "None", { some: true, value: 1 }];
