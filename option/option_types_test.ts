import { assertType, type IsExact } from "@std/testing/types";
import {
  type EncodedOption,
  isNone,
  IsSome,
  isSome,
  type None,
  none,
  Option,
  type OptionLike,
  type Some,
  some,
} from "./mod.ts";
import { exactly } from "./testdata/exactly.ts";

declare const number: Option<number>;
declare const text: Option<string>;
declare const mixed: Some<number> | Some<string> | None;
declare const flag: boolean;

export function constructors(): void {
  const [one, nothing, typed] = [some(1), none(), none<string>()];
  assertType<IsExact<typeof one, Some<number>>>(true);
  assertType<IsExact<typeof nothing, Option<never>>>(true);
  assertType<IsExact<typeof typed, Option<string>>>(true);
  // @ts-expect-error The helper can fail.
  exactly<Option<string>>()(number);

  const declared: Option<string> = none();
  exactly<Option<number>>()(declared.map((value) => value.length));
  const literal: Option<"a" | "b"> = some("a");
  exactly<"a" | "b">()(literal.unwrapOr("b"));
  exactly<"a" | "b">()(literal.unwrapOrElse(() => "b"));
  // @ts-expect-error The value's type is checked.
  const _wrong: Option<string> = number;
  // @ts-expect-error A look-alike is not an Option.
  Option.map({ some: true, value: 1 }, String);
}

export function narrowing(): void {
  // @ts-expect-error There may be no value.
  number.value;
  if (number.some) exactly<number>()(number.value);
  else exactly<None>()(number);
  if (number.isSome()) exactly<Some<number>>()(number);
  else exactly<None>()(number);
  if (!mixed.isNone()) exactly<number | string>()(mixed.value);
  if (!isNone(number)) exactly<Some<number>>()(number);
  exactly<Some<number>[]>()([number].filter(isSome));
  exactly<None[]>()([number].filter(Option.isNone));
}

export function methods(): void {
  exactly<Option<number | string>>()(mixed.map((value) => value));
  exactly<Option<string>>()(mixed.filter((value) => typeof value === "string"));
  exactly<Option<string>>()(number.andThen((n) => n > 0 ? some("a") : none()));
  exactly<Option<string | boolean>>()(number.andThen((n) => n > 0 ? text : some(flag)));
  exactly<Option<number>>()(number.orElse(none));
  exactly<Option<number>>()(number.or(none()));
  exactly<Option<number | string>>()(number.xor(text));
  exactly<Option<string>>()(number.and(text));
  exactly<Option<[number, string]>>()(number.zip(text));
  exactly<Option<string>>()(number.zipWith(text, (n, s) => s.repeat(n)));
  exactly<Option<number>>()(some(number).flatten());
  exactly<number | null>()(number.unwrapOr(null));
  exactly<number[]>()(some([1]).unwrapOr([]));
  exactly<number | string>()(number.match({ onSome: (n) => n, onNone: () => "none" }));
  exactly<EncodedOption<number>>()(number.toJSON());
  // @ts-expect-error Only an Option of an Option can be flattened.
  number.flatten();
  // @ts-expect-error The callback must give an Option.
  number.andThen((n) => n + 1);
  // @ts-expect-error Both branches are needed.
  number.match({ onSome: String });
}

export function dataLast(): void {
  const length = Option.map((value: string) => value.length);
  exactly<Option<number>>()(length(text));
  exactly<Option<number>>()(text.pipe(length));
  // @ts-expect-error It was made for text.
  length(number);
  // @ts-expect-error In a pipe too.
  number.pipe(Option.map((value: string) => value.length));
  // @ts-expect-error And for a predicate.
  number.pipe(Option.filter((value: string) => value.length > 0));

  exactly<Option<number | string>>()(mixed.pipe(Option.map((value) => value)));
  exactly<Option<string>>()(mixed.pipe(Option.filter((value) => typeof value === "string")));
  exactly<Option<number>>()(number.pipe(Option.filter(Boolean)));
  const isText = (value: unknown): value is string => typeof value === "string";
  exactly<Option<string>>()(mixed.pipe(Option.filter(isText)));
  exactly<Option<number>[]>()([text].map(Option.map((value) => value.length)));
  exactly<string | null>()(
    number.pipe(
      Option.filter((n) => n > 0),
      Option.tap((n) => n.toFixed()),
      Option.zipWith(text, (n, s) => s.repeat(n)),
      Option.flatMap((s) => Option.at([s], 0)),
      Option.orElse(() => some("a")),
      Option.zip(number),
      Option.map(([s, n]) => some(s.slice(n))),
      Option.flatten,
      Option.or(none()),
      Option.map((s) => s.trim()),
      Option.toNullable,
    ),
  );
  exactly<number>()(some(number).pipe(Option.flatten(), Option.unwrap()));
  exactly<number[]>()(number.pipe(Option.toArray()));
  exactly<(number | undefined)[]>()([number].map(Option.toUndefined));
  exactly<number | null>()(Option.toNullable(number));
  // @ts-expect-error Only an Option of an Option can be flattened.
  number.pipe(Option.flatten());
  // @ts-expect-error Nor this way.
  number.pipe(Option.flatten);
  // @ts-expect-error It is no Option.
  Option.unwrap(1);
  exactly<number>()(number.pipe(Option.getOrElse(() => 0)));
  exactly<number>()(Option.pipe(text, Option.mapOr(0, (s) => s.length)));
  exactly<boolean>()(
    text.pipe(Option.pipe(Option.map((s) => s.length), Option.isSomeAnd((n) => n > 0))),
  );
}

export function making(maybe: string | null | undefined, map: Map<string, number>): void {
  exactly<Option<string>>()(Option.fromNullable(maybe));
  exactly<Option<string>>()(Option.fromPredicate(maybe, (value) => typeof value === "string"));
  exactly<Option<number>>()(Option.from({ some: true, value: 1 }));
  exactly<Option<number>>()(Option.from({ some: flag, value: 1 }));
  exactly<Option<number>>()(Option.fromJSON(number.toJSON()));
  exactly<Option<unknown>>()(Option.fromJSON("{}"));
  exactly<Option<number>>()(Option.get(map, "a"));
  exactly<Option<string>>()(Option.find([1, "a"], (item) => typeof item === "string"));
  exactly<Option<number>>()(Option.try(() => 1));
  exactly<Option<number>>()(Option.try<number>(() => JSON.parse("1")));
  Option.try(() => JSON.parse("1"));
  // @ts-expect-error The key's type is checked.
  Option.get(map, 1);
  // @ts-expect-error A rejection would not be caught.
  Option.try(() => Promise.resolve(1));
  // @ts-expect-error Nor here.
  Option.try(() => Promise.reject(new Error()));
  // @ts-expect-error Nor here.
  Option.try(() => new Response().json());
}

export function many(record: { a: Option<number>; b: Option<string> }): void {
  const [n, s] = [number, text];
  type Twelve = [
    number,
    string,
    number,
    string,
    number,
    string,
    number,
    string,
    number,
    string,
    number,
    boolean,
  ];
  exactly<Option<Twelve>>()(Option.all([n, s, n, s, n, s, n, s, n, s, n, some(flag)]));
  exactly<Option<[number, never]>>()(Option.all([some(1), none()]));
  exactly<Option<number[]>>()(Option.all([1].map(some)));
  exactly<Option<number[]>>()(Option.all(new Set([n])));
  exactly<Option<{ a: number; b: string }>>()(Option.all(record));
  exactly<Option<{ a: number; b: string }>>()(Option.all({ a: some(1), b: some("b") }));
  exactly<Option<number | string>>()(Option.firstSome([n, none(), s]));
  exactly<number[]>()(Option.values([some(1), none()]));
  exactly<[Option<number>, Option<string>]>()(Option.unzip(n.zip(s)));
  exactly<[Option<number>, Option<string>]>()(Option.unzip(some([1, "a"])));
  exactly<Option<string>>()(Option.ap(some((x: number) => `${x}`), n));
  exactly<Option<string>>()(some((x: number) => `${x}`).pipe(Option.ap(n)));
  // @ts-expect-error The function takes a number.
  Option.ap(some((x: number) => x), s);
  // @ts-expect-error Every item must be an Option.
  Option.all([n, 1]);
}

export function flatMapIsAndThen(): void {
  exactly<Option<string>>()(mixed.flatMap((value) => flag ? some(`${value}`) : none()));
  // @ts-expect-error The callback must give an Option.
  number.flatMap((n) => n);
}

export function generators(): void {
  const repeat = Option.fn(function* (times: number) {
    if (times < 0) return none();
    return some((yield* text).repeat(times + (yield* number)));
  });
  exactly<Parameters<typeof repeat>>()([1] as [times: number]);
  exactly<Option<string>>()(repeat(1));
  exactly<Option<void>>()(Option.gen(function* () {
    yield* number;
  }));
  exactly<Promise<Option<number | string>>>()(Option.gen(async function* () {
    return some(yield* await Promise.resolve(mixed));
  }));
  // @ts-expect-error The body must return an Option.
  Option.gen(function* () {
    return yield* number;
  });
}

export function generic<T>(option: Option<T>, fallback: T, f: () => T): Option<T[]> {
  let latest = none<T>();
  latest = option.filter(() => flag).orElse(() => Option.try(f));
  const values: T[] = [
    latest.unwrapOr(fallback),
    Option.unwrap(latest),
    option.pipe(Option.map((value) => value), Option.unwrap),
  ];
  if (isSome(option)) values.push(option.value);
  if (!isNone(option)) values.push(option.value);
  if (option.isNone()) return none();
  return Option.all([option, latest]).map((pair) => [...pair, ...values]);
}

class User extends IsSome {
  name = "Ada";
  value = 1;
}

export function withoutWrappers(): void {
  const find = (): User | None => flag ? new User() : none();
  const _later = async (): Promise<User | None> =>
    await Promise.resolve(flag) ? new User() : none();
  const _bare: None = none();
  const _like = (): OptionLike<User> => flag ? new User() : none();
  const _lifted = (): Option<User> => Option.from(find());
  const user = find();
  if (isSome(user)) exactly<User>()(user);
  else exactly<None>()(user);
  if (!isNone(user)) exactly<string>()(user.name);
  // @ts-expect-error It may be None.
  user.name;
  exactly<User>()(find().unwrap());
  exactly<User>()(find().expect("Found"));
  exactly<User>()(find().unwrapOr(new User()));
  exactly<User | null>()(find().unwrapOr(null));
  exactly<Option<User>>()(Option.from(find()));
  exactly<Option<User>>()(number.andThen(find));
  exactly<Option<string>>()(Option.map(find(), (found) => found.name));
  exactly<Option<string>>()(Option.gen(function* () {
    return some((yield* find()).name);
  }));

  const inferred = flag ? new User() : none();
  if (isSome(inferred)) exactly<User>()(inferred);
  if (!isNone(inferred)) exactly<User>()(inferred);
}
