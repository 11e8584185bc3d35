import { type IsSome, type None, none, type Option, some } from "../option/mod.ts";
import { exactly } from "../option/testdata/exactly.ts";
import { err, ok, type Result } from "../result/mod.ts";
import {
  AsyncLazy,
  AsyncOnce,
  Box,
  Bytes,
  cfg,
  cfgAttr,
  type Default,
  defaultOf,
  deprecated,
  doc,
  type ErrorLike,
  type From,
  HashMap,
  type Into,
  into,
  Iter,
  Lazy,
  type OccupiedError,
  Once,
  RefCell,
  sources,
  todo,
  type TryFrom,
  type TryInto,
  tryInto,
  unimplementedMethod,
  Vec,
} from "./mod.ts";

export function iter(numbers: Iter<number>, mixed: Iter<number | string>): void {
  exactly<Iter<string>>()(Iter.from("abc"));
  exactly<Iter<number>>()(Iter.from(some(1)));
  exactly<Iter<string>>()(mixed.filter((item) => typeof item === "string"));
  exactly<Iter<string>>()(numbers.filterMap((n) => n > 0 ? some(`${n}`) : none()));
  exactly<Iter<string>>()(numbers.flatMap((n) => [`${n}`]));
  exactly<Iter<number>>()(numbers.flatMap((n) => n > 0 ? ok(n) : err("negative")));
  exactly<Iter<[number, [number, string]][]>>()(numbers.zip("ab").enumerate().chunks(2));
  exactly<Iter<number | string>>()(numbers.chain(["a"]));
  exactly<Option<string>>()(mixed.find((item) => typeof item === "string"));
  exactly<number>()(numbers.fold(0, (total, n) => total + n));
  exactly<Vec<number>>()(numbers.toVec());
  exactly<number[]>()([...numbers]);
  const _wider: Iter<number | string> = numbers;
  // @ts-expect-error Only numbers have a sum.
  mixed.sum();
  // @ts-expect-error The callback must give an Option.
  numbers.filterMap((n) => n);
}

export function collections(): void {
  const vec = Vec.from([1]);
  exactly<Result<void, number>>()(vec.pushWithinCapacity(2));
  exactly<number>()(vec.capacity);
  // @ts-expect-error It holds numbers.
  vec.extend(["a"]);
  const map = HashMap.from([["a", 1]]);
  exactly<[Option<number>, Option<number>]>()(map.getMany(["a", "b"]));
  exactly<Option<number>[]>()(map.getMany(map.keys().collect()));
  exactly<Option<number>[]>()(map.getMany(map.keys()));
  // @ts-expect-error One key is not a list of them.
  map.getMany("a");
  exactly<Result<number, OccupiedError<string, number>>>()(map.tryInsert("a", 2));
  new Response(Bytes.from("a").toBytes());
}

export function cells(): void {
  exactly<number>()(new Lazy(() => 1).get());
  exactly<Promise<number>>()(new AsyncLazy(() => Promise.resolve(1)).get());
  exactly<Result<void, string>>()(new Once<string>().set("a"));
  exactly<Option<string>>()(new AsyncOnce<string>().get());
  exactly<Option<string>>()(new Box("a", 1, { onExpire: (text) => text.length }).get());
  using writer = new RefCell(1).borrowMut();
  writer.value++;
  using reader = new RefCell(1).borrow();
  // @ts-expect-error A shared borrow only reads.
  reader.value++;
}

class Port {
  number = 80;
  static default(): Port {
    return new Port();
  }
  static tryFrom(text: string): Result<Port, "bad port"> {
    return text ? ok(new Port()) : err("bad port");
  }

  @cfgAttr({ os: "unix" }) @deprecated({ since: "2" }) @doc("Opens it") @unimplementedMethod()
  open<T>(this: Port, _tag: T): T {
    return todo();
  }
}

export function conversionsAndAttributes(): void {
  Port satisfies Default<Port> & TryFrom<string, Port, "bad port">;
  exactly<Port>()(defaultOf(Port));
  exactly<Result<Port, "bad port">>()(tryInto("80", Port));
  exactly<Bytes>()(into("a", Bytes));
  exactly<Vec<number>>()(defaultOf<Vec<number>>(Vec));
  exactly<Vec<number>>()(defaultOf(Vec<number>));
  exactly<Vec<unknown>>()(defaultOf(Vec));
  exactly<number>()(defaultOf({ default: () => 0 }));
  const _names: Vec<string> = defaultOf(Vec);
  const _ports: HashMap<string, Port> = defaultOf(HashMap);
  const _generic = <T>(type: Default<T>): T => defaultOf(type);
  // @ts-expect-error The expected type is still checked.
  const _wrong: Bytes = defaultOf(Vec);
  // @ts-expect-error It has no default.
  defaultOf(Date);
  // @ts-expect-error A Port comes from text.
  tryInto(80, Port);
  // @ts-expect-error No such system.
  cfg({ os: "beos" });
  exactly<number>()(deprecated(<T>(value: T) => value)(1 + 1));
  exactly<(n: number) => string>()(cfgAttr({}, (n: number) => `${n}`));
}

export function interfaces(
  from: From<string, number>,
  value: Into<number> & TryInto<string, "no">,
  error: ErrorLike,
): void {
  exactly<number>()(into("1", from));
  exactly<number>()(into(value));
  exactly<Result<string, "no">>()(tryInto(value));
  exactly<(ErrorLike | Error)[]>()(sources(error));
  // @ts-expect-error It converts text.
  into(1, from);
}

export function anIsSomeIsTakenWhereAnOptionIs<User extends IsSome>(found: User | None): Vec<User> {
  const users = new Vec<User>();
  users.extend(found);
  return users;
}
