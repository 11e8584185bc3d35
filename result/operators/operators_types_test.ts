import { assertType, type IsExact } from "@std/testing/types";
import { pipe } from "../../railway/mod.ts";
import { type AsyncResult, CreatedDetail, err, ok, Result } from "../mod.ts";

declare const result: Result<number, "a" | "b">;
declare const pending: AsyncResult<number, "a" | "b">;
const inferred = (n: number) => n < 0 ? err("negative") : n > 9 ? err("big") : ok(n);

// Data-first
{
  const first = {
    map: Result.map(inferred(1), (n) => [n]),
    async: Result.map(pending, (n) => Promise.resolve([n])),
    promise: Result.andThen(Promise.resolve(result), (n) => Promise.resolve(inferred(n))),
    recover: Result.recover(result, "a", (error) => ok([error])),
    unwrap: Result.unwrap(result),
    left: Result.unwrapOr(pending, null),
    pointFree: [result].map(Result.unwrap),
    pipe: Result.pipe(result, Result.map(String), Result.unwrapOr(null)),
  };
  assertType<
    IsExact<
      typeof first,
      {
        map: Result<number[], "negative" | "big">;
        async: AsyncResult<number[], "a" | "b">;
        promise: AsyncResult<number, "a" | "b" | "negative" | "big">;
        recover: Result<number | "a"[], "b">;
        unwrap: number;
        left: Promise<number | null>;
        pointFree: number[];
        pipe: string | null;
      }
    >
  >(true);
  // @ts-expect-error A sync Result cannot wait for a step.
  Result.andThen(result, (n) => Promise.resolve(ok(n)));
  // @ts-expect-error A promise is always truthy.
  Result.isOkAnd(pending, (n) => n > 0);
}

// Data-last, with nothing annotated
{
  const long = inferred(1).pipe(
    Result.map((n) => n + 1),
    Result.andThen((n) => n ? ok(String(n)) : err("zero")),
    Result.context((error) => error.toUpperCase()),
    Result.tap((text) => text.length),
    Result.ensure((text) => text.length > 1, (text) => text.length),
    Result.recover("zero", (error) => ok([error])),
    Result.withDetail(new CreatedDetail()),
    Result.when((value) => value.length > 1, (value) => ok(value.length > 2)),
    Result.finally(() => result),
    Result.tapErr((error) => error.valueOf()),
  );
  assertType<
    IsExact<
      typeof long,
      Result<string | "zero"[] | boolean, "negative" | "big" | number | "a" | "b">
    >
  >(true);

  const last = {
    match: pipe(
      result,
      Result.mapErr((error) => [error]),
      Result.match({ onOk: (n) => n, onErr: (errors) => errors }),
    ),
    flatten: result.pipe(Result.map(inferred), Result.flatten),
    bare: result.pipe(Result.map(inferred), Result.flatten(), Result.unwrap()),
    guard: result.pipe(
      Result.map((n) => n || null),
      Result.ensure((n) => n !== null, () => "null"),
    ),
    orElse: result.pipe(Result.orElse((error) => err(error.length)), Result.orThrow()),
    or: result.pipe(Result.and(ok("x")), Result.or(err("c")), Result.withError("d")),
    async: result.pipe(
      Result.toAsync,
      Result.andThen((n) => Promise.resolve(inferred(n))),
      Result.map((n) => Promise.resolve([n])),
    ),
    left: pending.pipe(Result.mapOr(null, (n) => [n])),
    array: [result].map(Result.map((n) => [n])),
    test: result.pipe(Result.isErrAnd((error) => error === "a")),
  };
  assertType<
    IsExact<
      typeof last,
      {
        match: number | ("a" | "b")[];
        flatten: Result<number, "a" | "b" | "negative" | "big">;
        bare: number;
        guard: Result<number, "a" | "b" | "null">;
        orElse: number;
        or: Result<string, "d">;
        async: AsyncResult<number[], "a" | "b" | "negative" | "big">;
        left: Promise<number[] | null>;
        array: Result<number[], "a" | "b">[];
        test: boolean;
      }
    >
  >(true);

  // @ts-expect-error The value is no string.
  result.pipe(Result.map((text: string) => text));
  // @ts-expect-error A sync Result cannot wait for a step.
  result.pipe(Result.andThen((n) => Promise.resolve(ok(n))));
  // @ts-expect-error No error has that name.
  result.pipe(Result.recover("c", () => ok(0)));
}

// Data-last, kept for later
{
  const double = Result.map((n: number) => n * 2);
  const check = Result.andThen(inferred);
  const kept = {
    sync: double(result),
    async: double(pending),
    piped: result.pipe(double, check),
    fallback: Result.unwrapOr(null)(result),
    context: Result.context("Reading")(result),
    recover: Result.recover("a", () => ok(null))(result),
  };
  assertType<
    IsExact<
      typeof kept,
      {
        sync: Result<number, "a" | "b">;
        async: AsyncResult<number, "a" | "b">;
        piped: Result<number, "a" | "b" | "negative" | "big">;
        fallback: number | null;
        context: Result<number, "a" | "b">;
        recover: Result<number | null, "b">;
      }
    >
  >(true);
  // @ts-expect-error The value is no number.
  double(ok("a"));
}

// The longest pipes
{
  const next = Result.map((n: number) => n + 1);
  const last = Result.map(String);
  // deno-fmt-ignore
  const made = {
    method: result.pipe(
      next, next, next, next, next, next, next, next, next, next,
      next, next, next, next, next, next, next, next, next, Result.map((n) => n.toFixed()),
    ),
    dataFirst: Result.pipe(result, next, next, next, next, next, next, next, last),
    dataLast: result.pipe(Result.pipe(next, next, next, next, next, next, next, last)),
  };
  assertType<IsExact<typeof made[keyof typeof made], Result<string, "a" | "b">>>(true);
}
