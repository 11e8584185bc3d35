import { assertType, type IsExact } from "@std/testing/types";
import {
  type AsyncResult,
  type ConflictError,
  CreatedDetail,
  type EncodedResult,
  type Err,
  err,
  type ErrorDetail,
  type InferErr,
  type InferOk,
  IsErr,
  isErr,
  IsOk,
  isOk,
  matchError,
  NotFoundError,
  type Ok,
  ok,
  Result,
  type ResultLike,
  type SuccessDetail,
} from "./mod.ts";

declare const result: Result<number, "a" | "b">;
declare const pending: AsyncResult<number, "a" | "b">;
declare const flag: boolean;
const inferred = (n: number) => n < 0 ? err("negative") : n > 9 ? err({ name: "Big", n }) : ok(n);
type Inferred = "negative" | { readonly name: "Big"; readonly n: number };

// Constructors
{
  const nothing = ok();
  assertType<IsExact<typeof nothing, Result<void, never>>>(true);
  const made = [ok(1), ok(undefined), ok(flag ? 1 : undefined), err("x"), ok<void>()] as const;
  assertType<
    IsExact<
      typeof made,
      readonly [Ok<number>, Ok<undefined>, Ok<number | undefined>, Err<"x">, Ok<void>]
    >
  >(true);
  const pointFree = [1, 2].map(ok);
  assertType<IsExact<typeof pointFree, Ok<number>[]>>(true);
  ok("a") satisfies Result<"a" | "b", never>;
  err(["a"]) satisfies Result<number, string[]>;
  // @ts-expect-error Nothing is no number.
  ok() satisfies Result<number, string>;
}

// Narrowing
export function passOn(): Result<string, "a" | "b"> {
  if (!result.ok) return result;
  return ok(String(result.value));
}
{
  if (result.isOk()) assertType<IsExact<typeof result, Ok<number>>>(true);
  else assertType<IsExact<typeof result, Err<"a" | "b">>>(true);
  if (result.isErr()) assertType<IsExact<typeof result.error, "a" | "b">>(true);
  const [oks, errs] = [[result].filter(isOk), [result].filter(isErr)];
  assertType<IsExact<typeof oks, Ok<number>[]>>(true);
  assertType<IsExact<typeof errs, Err<"a" | "b">[]>>(true);
  // @ts-expect-error The value needs a check first.
  result.value;
  // @ts-expect-error A promise is always truthy.
  pending.isOk();
  // @ts-expect-error The same goes for the free guard.
  isOk(pending);
  // @ts-expect-error The history is read-only.
  err("x").history.push("y");

  const [value, error] = result.toPair();
  if (error === undefined) assertType<IsExact<typeof value, number>>(true);
}

// Methods, on a union that was inferred
{
  const chained = inferred(1).map(String).andThen((text) => text ? ok([text]) : err("empty"));
  assertType<IsExact<typeof chained, Result<string[], Inferred | "empty">>>(true);
  const matched = inferred(1).match({ onOk: (n) => n, onErr: (error) => error });
  assertType<IsExact<typeof matched, number | Inferred>>(true);
  const recovered = inferred(1).recover("Big", (big) => ok(String(big.n)));
  assertType<IsExact<typeof recovered, Result<number | string, "negative">>>(true);
  // @ts-expect-error No error has that name.
  inferred(1).recover("Small", () => ok(0));

  const others = {
    mapErr: result.mapErr((error) => error.length),
    or: result.or(ok("x")),
    orElse: result.orElse((error) => error === "a" ? ok(null) : err(error)),
    through: result.andThrough((n) => n ? ok("ignored") : err("zero")),
    when: result.when((n) => n > 1, (n) => n ? ok("x") : err("zero")),
    finally: result.finally(() => flag ? ok() : err("close")),
    plainFinally: result.finally(() => {}),
    flatten: result.map(inferred).flatten(),
    guarded: ok(flag ? 1 : "a").ensure((value) => typeof value === "number", () => "text"),
    context: result.context((error) => error.toUpperCase()),
    withError: result.withError("c"),
    unwrapOr: result.unwrapOr(null),
    found: result.findError(RangeError),
    detail: result.withDetail(new CreatedDetail()).detail,
  };
  assertType<
    IsExact<
      typeof others,
      {
        mapErr: Result<number, number>;
        or: Result<number | string, never>;
        orElse: Result<number | null, "b">;
        through: Result<number, "a" | "b" | "zero">;
        when: Result<number | string, "a" | "b" | "zero">;
        finally: Result<number, "a" | "b" | "close">;
        plainFinally: Result<number, "a" | "b">;
        flatten: Result<number, "a" | "b" | Inferred>;
        guarded: Result<number, "text">;
        context: Result<number, "a" | "b">;
        withError: Result<number, "c">;
        unwrapOr: number | null;
        found: RangeError | undefined;
        detail: SuccessDetail | undefined;
      }
    >
  >(true);

  const failure = err(new Error("x")).context("a").withError(new NotFoundError()).context("b");
  assertType<IsExact<typeof failure.error, NotFoundError>>(true);

  // @ts-expect-error A sync Result cannot wait for a step.
  result.andThen((n) => Promise.resolve(ok(n)));
  // @ts-expect-error Nor for a clean-up.
  result.finally(() => Promise.resolve(ok()));
  // @ts-expect-error Plain data is no Result.
  result.andThen((value) => ({ ok: true as const, value }));
  // @ts-expect-error There is nothing to flatten.
  result.flatten();
}

// The type that the caller expects reaches the callback.
type Payment = { status: "paid"; amount: number } | { status: "free" };
export const expected: Result<Payment, "a" | "b">[] = [
  result.map((amount) => ({ status: "paid", amount })),
  result.andThen((amount) => ok({ status: "paid", amount })),
  result.map((): Payment => ({ status: "free" })).orElse(() => ok({ status: "free" })),
];
export const expectedLater: AsyncResult<Payment, "a" | "b"> = pending.andThen((amount) =>
  ok({ status: "paid", amount })
);
// @ts-expect-error It does not make a wrong one fit.
export const unexpected: Result<Payment, "a" | "b"> = result.andThen(() => ok({ status: "lost" }));

// Generic code
export function twice<T, E>(first: Result<T, E>, f: (value: T) => Result<T, E>): Result<T[], E> {
  return first.andThen(f).andThen(f).context("Twice").map((value) => [value]);
}
export function later<T, E>(
  first: AsyncResult<T, E>,
  f: (value: T) => Result<T, E>,
): AsyncResult<T, E> {
  return first.andThen(f).tap((value) => value satisfies T);
}

export function orNull<T, E>(first: Result<T, E | NotFoundError>): Result<T | null, E> {
  return first.recover("NotFoundError", () => ok(null));
}
export function orMessage<T, E extends Error>(
  first: AsyncResult<T, E | NotFoundError>,
): AsyncResult<T | string, E> {
  return first.recover("NotFoundError", (error) => ok(error.message));
}
export function orDefault<T, E extends { name: string }>(
  first: Result<T, E>,
  name: E["name"],
  fallback: T,
): Result<T, E> {
  return Result.recover(first, name, () => ok(fallback)).pipe(Result.recover("Gone", err));
}
{
  const gone = <T, E>(first: Result<T, E | "gone">) => first.recover("gone", () => ok(null));
  const recovered = gone(result.andThen((n) => n ? ok(n) : err("gone")));
  assertType<IsExact<typeof recovered, Result<number | null, "a" | "b">>>(true);
}

// An error leaves the union only if it is sure to be handled.
{
  const either = result.recover(flag ? "a" : "b", () => ok(0));
  assertType<IsExact<typeof either, Result<number, "a" | "b">>>(true);
  const unknown = result.mapErr(() => new Error()).recover(String(flag), () => ok(0));
  assertType<IsExact<typeof unknown, Result<number, Error>>>(true);
}

// A detail may be absent.
{
  const detail = flag ? new CreatedDetail() : undefined;
  result.withDetail(detail).pipe(Result.withDetail(detail)) satisfies typeof result;
  Result.withDetail(pending.withDetail(detail), detail) satisfies typeof pending;
}

// An AsyncResult stands for a Promise.
export function asPromise<T, E>(first: AsyncResult<T, E>): Promise<Result<T, E>> {
  return first;
}
{
  const made = [pending.catch(() => null), pending.finally()] as const;
  assertType<
    IsExact<typeof made, readonly [Promise<Result<number, "a" | "b"> | null>, typeof pending]>
  >(true);
  // @ts-expect-error It keeps its types as a Promise.
  pending satisfies Promise<Result<string, "a" | "b">>;
}

// AsyncResult
export async function awaited(): Promise<Result<number, "a" | "b">> {
  const chained = pending
    .map((n) => Promise.resolve(String(n)))
    .andThen((text) => Promise.resolve(text ? ok(text.length) : err("empty")))
    .andThen((n) => inferred(n).toAsync())
    .mapErr((error) => Promise.resolve([error]));
  assertType<IsExact<typeof chained, AsyncResult<number, ("a" | "b" | "empty" | Inferred)[]>>>(
    true,
  );
  const nested = pending.map((n) => ok(n).toAsync());
  assertType<IsExact<typeof nested, AsyncResult<Result<number, never>, "a" | "b">>>(true);
  const left = pending.match({ onOk: (n) => Promise.resolve(n), onErr: () => null });
  assertType<IsExact<typeof left, Promise<number | null>>>(true);
  const [settled] = await Promise.all([pending]);
  assertType<IsExact<typeof settled, Result<number, "a" | "b">>>(true);
  assertType<IsExact<[InferOk<typeof pending>, InferErr<typeof pending>], [number, "a" | "b"]>>(
    true,
  );
  return pending;
}

// Named errors
{
  class NoSuchUser extends NotFoundError<"NoSuchUser"> {}
  class Spelled extends NotFoundError<"Spelled"> {
    override readonly name = "Spelled";
  }
  class Plain extends Error {
    override readonly name = "Plain";
    readonly code = 7;
  }
  // @ts-expect-error Each class is distinct.
  new NotFoundError() satisfies ConflictError;
  // @ts-expect-error Also where the expected type could be inferred.
  err(new NotFoundError()) satisfies Result<never, ConflictError>;
  new NoSuchUser() satisfies ErrorDetail;

  const error = [
    new NoSuchUser(),
    new Spelled(),
    new NotFoundError(),
    new Plain(),
    "text" as const,
  ][0]!;
  const handlers = { NoSuchUser: () => 1, Spelled: () => 1, NotFoundError: () => 1 };
  const matched = matchError(error, {
    ...handlers,
    Plain: (plain) => [plain.code],
    text: (text) => text,
  });
  assertType<IsExact<typeof matched, number | number[] | "text">>(true);
  // @ts-expect-error A handler is missing.
  matchError(error, handlers);
  // @ts-expect-error No error has that name.
  matchError(new Plain(), { Plain: () => 1, Other: () => 2 });
  // @ts-expect-error A plain Error may have any name.
  matchError(new Error(), { Error: () => 1 });
}

// Without wrappers
{
  class Parsed extends IsOk {
    value = "its own";
  }
  class ParseError extends IsErr {
    line = 1;
  }
  const parse = () => flag ? new Parsed() : new ParseError();
  const parsed = parse();
  if (isOk(parsed)) assertType<IsExact<typeof parsed, Parsed>>(true);
  else assertType<IsExact<typeof parsed, ParseError>>(true);
  if (isErr(parsed)) assertType<IsExact<typeof parsed.line, number>>(true);

  parse satisfies () => ResultLike<Parsed, ParseError>;
  // @ts-expect-error It has neither `.ok` nor a Result's methods, until `Result.from` lifts it.
  parse satisfies () => Result<Parsed, ParseError>;

  const uses = [
    parsed.unwrap(),
    parsed.expect("x"),
    parsed.unwrapOr(0),
    Result.from(parsed),
    result.andThen(parse),
  ] as const;
  assertType<
    IsExact<
      typeof uses,
      readonly [
        Parsed,
        Parsed,
        Parsed | 0,
        Result<Parsed, ParseError>,
        Result<Parsed, "a" | "b" | ParseError>,
      ]
    >
  >(true);
  const generated = Result.gen(function* () {
    return ok((yield* parse()).value);
  });
  assertType<IsExact<typeof generated, Result<string, ParseError>>>(true);
}

// Steps without a value
{
  const done = result.map(() => {}).mapErr(() => new Error());
  const made = {
    sync: result.andThen(() => done),
    async: pending.andThen(() => done),
    folded: [done, done].reduce((first, second) => first.andThen(() => second)),
  };
  assertType<
    IsExact<
      typeof made,
      {
        sync: Result<void, "a" | "b" | Error>;
        async: AsyncResult<void, "a" | "b" | Error>;
        folded: Result<void, Error>;
      }
    >
  >(true);
  const _expected: Result<void, Error> = done.andThen(() => flag ? done : ok());
}

export function encodingKeepsBothTypes(result: Result<number, "a">): void {
  const [encoded, json] = [Result.encode(result), result.toJSON()] as const;
  assertType<IsExact<typeof encoded, EncodedResult<number, "a">>>(true);
  assertType<IsExact<typeof json, EncodedResult<number, "a">>>(true);
}
