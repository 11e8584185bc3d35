import { assertType, type IsExact } from "@std/testing/types";
import * as v from "valibot";
import { z } from "zod";
import { none, Option, some } from "../option/mod.ts";
import {
  AbortedError,
  type AsyncResult,
  backoff,
  ConflictError,
  DecodeError,
  err,
  NotFoundError,
  ok,
  Result,
  retry,
  type RetryOptions,
  retrySync,
  type TimedOutError,
  type TraverseOptions,
  type ValidationError,
} from "./mod.ts";

declare const result: Result<number, "a" | "b">;
declare const pending: AsyncResult<string, "c">;
declare const signal: AbortSignal;
const inferred = (n: number) => n < 0 ? err("negative") : n > 9 ? err("big") : ok(n);

// Early return
{
  const address = Result.fn(function* (host: string, port: number) {
    return ok(`${host}:${yield* inferred(port).context(host)}`);
  });
  assertType<
    IsExact<typeof address, (host: string, port: number) => Result<string, "negative" | "big">>
  >(true);
  const nothing = Result.gen(function* () {
    if ((yield* result) > 1) return err("returned");
    return;
  });
  assertType<IsExact<typeof nothing, Result<void, "a" | "b" | "returned">>>(true);
  const mixed = Result.fn(async function* (n: number) {
    const held = yield* ok(Promise.resolve(n));
    return ok([yield* result, yield* pending, held] as const);
  })(1);
  assertType<
    IsExact<typeof mixed, AsyncResult<readonly [number, string, number], "a" | "b" | "c">>
  >(true);
  const tail = Result.gen(async function* () {
    yield* result;
    return pending;
  });
  assertType<IsExact<typeof tail, AsyncResult<string, "a" | "b" | "c">>>(true);
  const classes = Result.gen(function* () {
    yield* result.mapErr(() => new NotFoundError());
    return ok(yield* result);
  });
  assertType<IsExact<typeof classes, Result<number, NotFoundError | "a" | "b">>>(true);
  const generic = Result.fn(function* <T>(value: T) {
    yield* result;
    return ok(value);
  })("x" as string);
  assertType<IsExact<typeof generic, Result<string, "a" | "b">>>(true);
  Result.gen(function* () {
    return ok({ status: "paid", amount: yield* result });
  }) satisfies Result<{ status: "paid"; amount: number }, string>;

  // @ts-expect-error The body returns a Result.
  Result.gen(function* () {
    return yield* result;
  });
  const [syncBody, asyncBody] = [function* () {}, async function* () {}];
  // @ts-expect-error It would not be known whether to await the answer.
  Result.gen(signal.aborted ? syncBody : asyncBody);
  // @ts-expect-error The star is missing.
  Result.gen(function* () {
    yield result;
  });
}

// Catching
export function generic<T>(f: () => T): Result<T, unknown> {
  return Result.try(f);
}
{
  const caught = {
    unknown: Result.try(() => 1),
    mapped: Result.try((): unknown => JSON.parse(""), () => "bad"),
    async: Result.tryAsync(() => Promise.resolve(1)),
    promise: Result.fromPromise(
      Promise.resolve(1),
      (thrown) => new NotFoundError({ cause: thrown }),
    ),
    all: Result.wrap((n: number) => String(n))(1),
    listed: Result.wrap(inferred, URIError, NotFoundError)(1),
    wrapAsync: Result.wrapAsync((n: number) => Promise.resolve(inferred(n)), URIError)(1),
    nullable: Result.fromNullable([1].at(0), () => "none"),
    option: Result.fromOption(some(1), () => "none"),
    transposed: Result.transpose(result.ok ? some(result as Result<number, "a">) : none()).map((
      inner,
    ) => Option.from(inner)),
    zod: Result.parse(z.string().transform(Number), ""),
    valibot: Result.parseAsync(v.object({ n: v.number() }), {}),
    decoded: Result.fromJSON(Result.encode(result)),
    text: Result.fromJSON("{}"),
    trusted: Result.fromJSON<number, "a">("{}"),
  };
  assertType<
    IsExact<
      typeof caught,
      {
        unknown: Result<number, unknown>;
        mapped: Result<unknown, "bad">;
        async: AsyncResult<number, unknown>;
        promise: AsyncResult<number, NotFoundError>;
        all: Result<string, unknown>;
        listed: Result<number, "negative" | "big" | URIError | NotFoundError>;
        wrapAsync: AsyncResult<number, "negative" | "big" | URIError>;
        nullable: Result<number, "none">;
        option: Result<number, "none">;
        transposed: Result<Option<number>, "a">;
        zod: Result<number, ValidationError>;
        valibot: AsyncResult<{ n: number }, ValidationError>;
        decoded: Result<number, "a" | "b" | DecodeError>;
        text: Result<unknown, unknown>;
        trusted: Result<number, "a" | DecodeError>;
      }
    >
  >(true);

  const provided = Result.wrap(() => 1, NotFoundError)();
  assertType<IsExact<typeof provided, Result<number, NotFoundError>>>(true);

  class Late extends Error {
    readonly late = true;
  }
  const five = Result.wrap(
    () => 1,
    NotFoundError,
    ConflictError,
    AbortedError,
    DecodeError,
    Late,
  )();
  assertType<
    IsExact<
      typeof five,
      Result<number, NotFoundError | ConflictError | AbortedError | DecodeError | Late>
    >
  >(true);

  // @ts-expect-error A rejection would not be caught.
  Result.try(async () => await Promise.resolve(1));
  // @ts-expect-error Nor here.
  Result.wrap(() => Promise.resolve(1));
  // @ts-expect-error Without `toError`, the error is not known.
  Result.try(() => 1) satisfies Result<number, Error>;
}

// Many results
{
  const [n, s, b] = [result, ok("s"), inferred(1).map(Boolean)];
  const long = Result.all([n, s, b, n, s, b, n, s, b, n, s, b, n]);
  type Three = [number, string, boolean];
  assertType<
    IsExact<
      typeof long,
      Result<[...Three, ...Three, ...Three, ...Three, number], "a" | "b" | "negative" | "big">
    >
  >(true);

  interface Form {
    age: Result<number, "a">;
  }
  const many = {
    record: Result.all({ n, s: ok("s") }),
    interface: Result.all({} as Form),
    array: Result.all([1].map(inferred)),
    set: Result.collect(new Set([n])),
    empty: Result.all([]),
    collect: Result.collect([n, s]),
    any: Result.any([n, s, err("x")]),
    partition: Result.partition([n, s]),
    async: Result.allAsync([n, pending, Promise.resolve(ok(true))]),
    collectAsync: Result.collectAsync({ n, pending }),
    traverse: Result.traverse([1], inferred),
    traverseAsync: Result.traverseAsync([1], (item) => item ? pending : result),
  };
  assertType<
    IsExact<
      typeof many,
      {
        record: Result<{ n: number; s: string }, "a" | "b">;
        interface: Result<{ age: number }, "a">;
        array: Result<number[], "negative" | "big">;
        set: Result<number[], ("a" | "b")[]>;
        empty: Result<[], never>;
        collect: Result<[number, string], ("a" | "b")[]>;
        any: Result<number | string, ("a" | "b" | "x")[]>;
        partition: [(number | string)[], ("a" | "b")[]];
        async: AsyncResult<[number, string, boolean], "a" | "b" | "c">;
        collectAsync: AsyncResult<{ n: number; pending: string }, ("a" | "b" | "c")[]>;
        traverse: Result<number[], "negative" | "big">;
        traverseAsync: AsyncResult<(number | string)[], "a" | "b" | "c">;
      }
    >
  >(true);

  // @ts-expect-error That needs `allAsync`.
  Result.all([pending]);
  // @ts-expect-error A number is no Result.
  Result.all({ n: 1 });
}
export function allOf<T, E>(results: Result<T, E>[]): Result<T[], E> {
  return Result.all(results);
}

// Limits on time and on calls in flight
{
  const options: TraverseOptions = { concurrency: 2 };
  const limited = {
    several: Result.traverseAsync([1], (n, _, given) => given.aborted ? pending : inferred(n), {
      concurrency: 2,
    }),
    signal: Result.traverseAsync([1], () => pending, { signal }),
    maybe: Result.traverseAsync([1], () => pending, options),
    timed: Result.timeout(5, (given) => given.signal.aborted ? pending : result),
    ended: Result.timeout(5, () => Promise.resolve(result), { signal }),
  };
  assertType<
    IsExact<
      typeof limited,
      {
        several: AsyncResult<(string | number)[], "c" | "negative" | "big">;
        signal: AsyncResult<string[], "c" | AbortedError>;
        maybe: AsyncResult<string[], "c" | AbortedError>;
        timed: AsyncResult<string | number, "a" | "b" | "c" | TimedOutError>;
        ended: AsyncResult<number, "a" | "b" | TimedOutError | AbortedError>;
      }
    >
  >(true);
  // @ts-expect-error Without options there is no signal.
  Result.traverseAsync([1], (_item: number, _index: number, _signal: AbortSignal) => pending);
}

// For a logger
{
  const errors = [Result.toError(err("x")), Result.toError(result)] as const;
  assertType<IsExact<typeof errors, readonly [Error, Error | undefined]>>(true);
}

// Retrying
{
  const options: RetryOptions = { attempts: 2 };
  const retried = {
    plain: retry(({ attempt }) => inferred(attempt), {
      attempts: 3,
      delay: backoff(),
      retryIf: (error) => error === "big",
    }),
    signal: retry(() => pending, { attempts: 3, delay: (_, error) => error.length, signal }),
    maybe: retry(() => pending, options),
    sync: retrySync(() => result, { attempts: 3 }),
  };
  assertType<
    IsExact<
      typeof retried,
      {
        plain: AsyncResult<number, "negative" | "big">;
        signal: AsyncResult<string, "c" | AbortedError>;
        maybe: AsyncResult<string, "c" | AbortedError>;
        sync: Result<number, "a" | "b">;
      }
    >
  >(true);
}
