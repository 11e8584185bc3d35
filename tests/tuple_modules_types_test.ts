import { assertType, type IsExact } from "@std/testing/types";
import { Monoid } from "../algebra/mod.ts";
import type { LaneDetour, Run } from "../lanes/mod.ts";
import { type IsSome, none, Option, some } from "../option/mod.ts";
import { railway } from "../railway/mod.ts";
import { type IsErr, type IsOk, ok, Result } from "../result/mod.ts";
import { Nada } from "../sentinel/mod.ts";
import { type AllOk, type AllSome, FTuple, type OptionTuple, Tuple } from "../tuple/mod.ts";

type Results = [Result<number, "a">, Result<string, "b">];
declare const results: Results;

type Count<N, Done extends number[] = []> = Done["length"] extends N ? Done
  : Count<N, [...Done, Done["length"]]>;
type EachOk<T> = { [K in keyof T]: Result<T[K], "a"> };

export function allOkKeepsEachPosition(
  bare: (IsOk & { id: 1 }) | IsErr,
  wide: EachOk<Count<256>>,
): void {
  const all = Tuple.allOk(results);
  if (all.ok) assertType<IsExact<typeof all.value, [number, string]>>(true);
  else assertType<IsExact<typeof all.error, Results>>(true);
  const lifted = Result.from(all);
  assertType<IsExact<typeof lifted, Result<[number, string], Results>>>(true);

  const inline = Tuple.allOk([ok(1), bare]);
  if (inline.ok) assertType<IsExact<typeof inline.value, [number, IsOk & { id: 1 }]>>(true);
  const many = Tuple.allOk(wide);
  if (many.ok) assertType<IsExact<typeof many.value, Count<256>>>(true);
  assertType<IsExact<AllOk<[]>, []>>(true);
  // @ts-expect-error a Response is not a Result
  Tuple.allOk([new Response()]);
  // @ts-expect-error it has no methods
  all.map;
}

export function aRailwayUnwrapsIt(): void {
  railway<Results>("sum").phase("unwrap", (input) => Tuple.allOk(input)).phase("use", (pair) => {
    assertType<IsExact<typeof pair, [number, string]>>(true);
    return pair;
  });
}

export function optionsKeepEachPosition(
  pair: Option<[number, string]>,
  user: IsSome,
  wide: Option<Count<256>>,
): void {
  const all = Tuple.allSome([some(1), none<string>(), user]);
  if (all.ok) assertType<IsExact<typeof all.value, [number, string, IsSome]>>(true);

  const split = Tuple.optionTuple(pair, 2);
  assertType<IsExact<typeof split, OptionTuple<[number, string]>>>(true);
  const second = Option.from(split[1]);
  assertType<IsExact<typeof second, Option<string>>>(true);
  const many = Tuple.optionTuple(wide, 256);
  assertType<IsExact<AllSome<typeof many>, Count<256>>>(true);
  Tuple.optionTuple(none(), 3);
  Tuple.optionTuple(some([1, "a"] as const), 2);
  // @ts-expect-error the tuple has two positions
  Tuple.optionTuple(pair, 3);
}

export function foldMapTakesAMonoid(): void {
  const total = FTuple.of("a").foldMap(Monoid.sum, (text) => text.length);
  assertType<IsExact<typeof total, number>>(true);
  const pair = FTuple.of(1).foldMap(Monoid.tuple(Monoid.sum, Monoid.string), (n) => [n, "a"]);
  assertType<IsExact<typeof pair, [number, string]>>(true);
}

export function optionsAndResultsGiveTheirValues(
  text: Option<string>,
  result: Result<string, number>,
  user: IsSome & { id: 1 },
): void {
  const numbers = FTuple.of(1, 2);
  const kept = [numbers.bind((n) => n > 1 ? some(n) : none()), numbers.concat(some(3), ok(4))];
  assertType<IsExact<typeof kept, FTuple<number>[]>>(true);
  const _annotated: FTuple<number> = numbers.bind((n) => n > 1 ? some(n) : none());
  const texts = [
    FTuple.from(text),
    FTuple.from(result),
    FTuple.from(some("a")),
    FTuple.from(text.some ? some("a") : none()),
    new FTuple(text),
    new FTuple(result),
    numbers.bind(() => result),
  ] as const;
  assertType<IsExact<(typeof texts)[number], FTuple<string>>>(true);
  const both = [
    numbers.concat(some("a")),
    numbers.concat(text, [1]),
    numbers.union(result),
  ] as const;
  assertType<IsExact<(typeof both)[number], FTuple<number | string>>>(true);
  const users = numbers.bind(() => user);
  assertType<IsExact<typeof users, FTuple<typeof user>>>(true);
  const options = FTuple.from([text]);
  assertType<IsExact<typeof options, FTuple<Option<string>>>>(true);
}

export function otherIterablesWithAKindAreRead(run: Run<number>, detour: LaneDetour<number>): void {
  const joined = FTuple.from(run).concat(run, detour, Nada).union(detour);
  assertType<IsExact<typeof joined, FTuple<number>>>(true);
}
