import { assertType, type IsExact } from "@std/testing/types";
import {
  type Append,
  type Apply,
  type Concat,
  type ConcatMany,
  type Head,
  type Init,
  type Last,
  type MapTuple,
  type MutableRefs,
  type Prepend,
  type Refs,
  type Tail,
  Tuple,
  type TupleMapper,
} from "../mod.ts";

declare const none: [];
declare const one: [number];
declare const three: readonly [number, string, boolean];
declare const date: Date;

/** `[0, 1, ..., N - 1]`, so that every position has a type of its own. */
type Count<N, Done extends number[] = []> = Done["length"] extends N ? Done
  : Count<N, [...Done, Done["length"]]>;
declare const wide: Count<256>;

/** Compiles only if the argument's type is exactly `Expected`. */
declare function is<Expected>(): <Actual>(
  actual: Actual,
  ...proof: IsExact<Actual, Expected> extends true ? [] : [never]
) => void;
// @ts-expect-error the check can fail
is<[number, string]>()(one);

type Boxed<T> = { boxed: T };
interface Box extends TupleMapper {
  (item: this["item"]): Boxed<this["item"]>;
}
const box: Box = (item) => ({ boxed: item });

export function joining(): void {
  is<[Date]>()(Tuple.prepend(date, none));
  is<[number, Date]>()(Tuple.append(one, date));
  is<[Date, number, string, boolean]>()(Tuple.prepend(date, three));
  is<[number, string, boolean, number]>()(Tuple.concat(three, one));
  is<[]>()(Tuple.concatMany([]));
  is<[number, number, string, boolean]>()(Tuple.concatMany([one, none, three]));
  is<[number, string, boolean]>()(Tuple.concatMany([[1], [], ["a", true]]));
  is<[number, string, Date]>()(Tuple.append([1, "a"], date));
  assertType<IsExact<ConcatMany<[number][]>, number[]>>(true);
  assertType<IsExact<Concat<Prepend<0, [1]>, Append<[2], 3>>, [0, 1, 2, 3]>>(true);
}

export function splitting(): void {
  is<[number, []]>()(Tuple.unprepend(one));
  is<[[], number]>()(Tuple.unappend(one));
  is<[number, [string, boolean]]>()(Tuple.unprepend(three));
  is<[[number, string], boolean]>()(Tuple.unappend(three));
  is<[[number], string]>()(Tuple.unappend([1, "a"]));
  is<0>()(Tuple.length(none));
  is<2>()(Tuple.length([1, "a"]));
  // @ts-expect-error there is no head
  Tuple.unprepend(none);
  // @ts-expect-error there is no last item
  Tuple.unappend([]);
  // @ts-expect-error an array may be empty
  Tuple.unprepend([date].slice());
}

export function mapping(): void {
  const repeat = (text: string, count: number) => text.repeat(count);
  is<string>()(Tuple.apply(repeat, ["a", 2]));
  is<number>()(Tuple.apply((n: number, _text: string, _flag: boolean) => n, three));
  is<Date>()(Tuple.apply(() => date, none));
  // @ts-expect-error the arguments are swapped
  Tuple.apply(repeat, [2, "a"]);
  // @ts-expect-error one is missing
  Tuple.apply(repeat, ["a"]);

  is<[]>()(Tuple.map(none, String));
  is<[string, string, string]>()(Tuple.map(three, (item, index) => `${index}: ${item}`));
  is<[{ boxed: number }, { boxed: string }, { boxed: boolean }]>()(Tuple.map(three, box));
  is<[number[]]>()(Tuple.map(one, <T>(item: T) => [item]));
  // @ts-expect-error not every item is a number
  Tuple.map(three, (item: number) => item);
  assertType<IsExact<Apply<typeof repeat, [string, number]>, string>>(true);
  assertType<IsExact<MapTuple<[1, 2], Box>, [{ boxed: 1 }, { boxed: 2 }]>>(true);

  is<[[number, string], [string, Date]]>()(Tuple.zip([1, "a"], ["b", date]));
  is<[[number, number]]>()(Tuple.zip(three, one));
  is<[[number, number]]>()(Tuple.zip(one, three));
  is<[]>()(Tuple.zip(none, three));
}

export function handles(): void {
  is<[{ readonly value: number }]>()(Tuple.refs(one));
  is<[{ value: number }, { value: string }]>()(Tuple.mutableRefs([1, "a"]));
  assertType<IsExact<[Refs<[]>, MutableRefs<[]>], [[], []]>>(true);
  // @ts-expect-error it only reads
  Tuple.refs(one)[0].value = 2;
  // @ts-expect-error the tuple is read-only
  Tuple.mutableRefs(three);
}

export function at256Positions(): void {
  is<256>()(Tuple.length(wide));
  is<[Date, ...Count<256>]>()(Tuple.prepend(date, wide));
  is<[...Count<256>, Date]>()(Tuple.append(wide, date));
  is<[...Count<256>, ...Count<256>]>()(Tuple.concat(wide, wide));
  is<[Count<255>, 255]>()(Tuple.unappend(wide));
  is<255>()(Tuple.unprepend(wide)[1][254]);
  is<{ boxed: 255 }>()(Tuple.map(wide, box)[255]);
  is<[200, 200]>()(Tuple.zip(wide, wide)[200]);
  is<255>()(Tuple.refs(wide)[255].value);
  is<255>()(Tuple.mutableRefs(wide)[255].value);
  is<255>()(Tuple.apply((...args: Count<256>) => args[255], wide));

  type Wide = typeof wide;
  type Singles<T> = { [K in keyof T]: [T[K]] };
  assertType<IsExact<ConcatMany<Singles<Wide>>, Wide>>(true);
  assertType<IsExact<[Head<Wide>, ...Tail<Wide>], [...Init<Wide>, Last<Wide>]>>(true);
}
