import { assertType, type IsExact } from "@std/testing/types";
import { FTuple } from "../mod.ts";

const numbers = FTuple.of(1, 2);
const mixed = FTuple.of(1, "a");

export function makersInferTheItems<T>(items: T[]): FTuple<T> {
  assertType<IsExact<typeof numbers, FTuple<number>>>(true);
  assertType<IsExact<typeof mixed, FTuple<string | number>>>(true);
  const made = [FTuple.of<string>(), FTuple.from("ab"), new FTuple(["a"]), FTuple.key("a")];
  assertType<IsExact<typeof made, FTuple<string>[]>>(true);
  const key = FTuple.key(1, "a");
  assertType<IsExact<typeof key, FTuple<string | number>>>(true);
  const rows = [[1], [2]].map(FTuple.from);
  assertType<IsExact<typeof rows, FTuple<number>[]>>(true);
  const _empty: FTuple<number> = FTuple.of();
  const _wider: FTuple<number | string> = numbers;
  return FTuple.from(items);
}

export function methodsKeepOrChangeTheItemType(value: unknown): void {
  const read = [numbers.at(0), numbers.first(), numbers.last()] as const;
  assertType<IsExact<(typeof read)[number], number | undefined>>(true);
  const fetched = numbers.fetch(0, null);
  assertType<IsExact<typeof fetched, number | null>>(true);
  const texts = [
    numbers.map(String),
    numbers.bind((n) => [`${n}`]),
    mixed.filter((item) => typeof item === "string"),
    numbers.accumulate((text, n) => text + n, ""),
  ];
  assertType<IsExact<typeof texts, FTuple<string>[]>>(true);
  const sums = [numbers.foldl((a, b) => a + b), mixed.foldr((_, count) => count + 1, 0)];
  assertType<IsExact<typeof sums, number[]>>(true);
  const largest = numbers.foldlOr(Math.max, null);
  assertType<IsExact<typeof largest, number | null>>(true);
  if (value instanceof FTuple) assertType<IsExact<typeof value, FTuple<unknown>>>(true);
  // @ts-expect-error the item type is kept
  numbers.append("a");
  // @ts-expect-error it is immutable
  numbers.length = 0;
  // @ts-expect-error there is no such way to merge
  numbers.bind((n) => [n], { merge: "zip" });
}

export function overloadedMethodsWorkOnUnions(either: FTuple<number> | FTuple<string>): void {
  const kept = either.filter((item) => item !== 0);
  assertType<IsExact<typeof kept, typeof either>>(true);
  const texts = [
    either.foldl((text, item) => text + item, ""),
    either.foldr((item, text) => text + item, ""),
    ...either.accumulate((text, item) => text + item, ""),
  ];
  assertType<IsExact<typeof texts, string[]>>(true);
  // @ts-expect-error an item may be a string
  either.filter((item: number) => item > 0);
}

class Path extends FTuple<string> {
  render(): string {
    return this.toArray().join("/");
  }
}

class Stack<T> extends FTuple<T> {
  peek(): T | undefined {
    return this.last();
  }
}

export function subclassesAreKept(): void {
  const path = Path.of("a").append("b").rest().filter(Boolean).union(["c"]);
  assertType<IsExact<typeof path, Path>>(true);
  for (const [, tail] of Path.from(["a"]).sequence()) tail.render();
  const mapped = path.map((part) => part.length);
  assertType<IsExact<typeof mapped, FTuple<number>>>(true);
  const top = new Stack([1]).append(2).peek();
  assertType<IsExact<typeof top, number | undefined>>(true);
  Stack.of(1).append(2).peek();
  // @ts-expect-error numbers do not make a Path
  Path.of(1).render();
}
