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

export function addingAnotherTypeWidens(either: FTuple<number> | FTuple<string>): void {
  const widened = [
    numbers.append("a"),
    numbers.prepend("a", 1),
    numbers.concat(FTuple.of("a")),
    numbers.concat([1], new Set(["a"])),
    numbers.union("ab"),
    either.append(1),
    either.concat(either),
    Path.of("a").append(1),
  ] as const;
  assertType<IsExact<(typeof widened)[number], FTuple<number | string>>>(true);
  const kept = [numbers.append(3), numbers.prepend(), numbers.concat([3], numbers)];
  assertType<IsExact<typeof kept, FTuple<number>[]>>(true);
  const path = Path.of("a").concat("bc").prepend("d").append(JSON.parse(""));
  assertType<IsExact<typeof path, Path>>(true);
  const bound = either.bind((item) => [`${item}`]);
  assertType<IsExact<typeof bound, FTuple<string>>>(true);
}

export function methodsCanBePassedOn(): void {
  const derived = [
    numbers.append.bind(numbers)(2),
    numbers.prepend.apply(numbers, [2]),
    numbers.concat.call(numbers, [2]),
    numbers.union.call(numbers, [2]),
  ];
  assertType<IsExact<typeof derived, FTuple<number>[]>>(true);
  assertType<IsExact<Parameters<typeof numbers.append>, number[]>>(true);
  const bound = numbers.bind.bind(numbers)((item) => [`${item}`]);
  assertType<IsExact<typeof bound, FTuple<string>>>(true);
}

export function genericIterablesKeepTheirItems<T, I extends Iterable<T>>(items: I): FTuple<T> {
  return FTuple.from<T>(items).concat(items).union(items).bind(() => items).diff(items);
}

export function constrainedIterablesAreRead<I extends Iterable<number>>(items: I): number[] {
  return [...FTuple.from(items), ...new FTuple(items)];
}

export class Overriding extends FTuple<string> {
  override append(...items: string[]): this {
    return super.append(...items.map((item) => item.trim()));
  }
  override concat(...iterables: Iterable<string>[]): this {
    return super.concat(...iterables);
  }
  override bind<U>(f: (item: string) => Iterable<U>): FTuple<U> {
    return super.bind(f);
  }
  letters(): FTuple<string> {
    return this.bind((item) => item.split(""));
  }
}

export function theExpectedTypeReachesLiterals(): void {
  const _pairs: FTuple<[number, string]> = numbers.bind((n) => [[n, "a"]]);
  const _bound: FTuple<"a" | "b"> = numbers.bind((n) => n > 1 ? ["a"] : []);
  const _made: FTuple<"a" | "b">[] = [FTuple.from(["a"]), new FTuple(["a"])];
  const _given = numbers.bind<"a" | "b">(() => ["a"]);
  const _called: FTuple<(n: number) => number> = numbers.bind(() => [(n) => n + 1]);
}

export function theExpectedTypeReachesAddedItems(
  pairs: FTuple<[number, "a" | "b"]>,
  steps: FTuple<(n: number) => number>,
): void {
  const more = [pairs.append([1, "a"]), pairs.concat([[1, "a"]]), pairs.union([[1, "b"]])];
  assertType<IsExact<typeof more, (typeof pairs)[]>>(true);
  const longer = [steps.append((n) => n), steps.concat([(n) => n]), steps.union([(n) => n])];
  assertType<IsExact<typeof longer, (typeof steps)[]>>(true);
  const _made: typeof pairs = new FTuple([[1, "a"]]);
  const _from: typeof pairs = FTuple.from([[1, "a"]]);
  const _steps: (typeof steps)[] = [new FTuple([(n) => n]), FTuple.from([(n) => n])];
  const _given = new FTuple<(n: number) => number>([(n) => n]);
}
