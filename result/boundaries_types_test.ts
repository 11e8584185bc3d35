import { assertType, type IsExact } from "@std/testing/types";
import { z } from "zod";
import {
  type AsyncResult,
  type DecodeError,
  type EncodeOptions,
  err,
  type ErrorDetail,
  fromResponse,
  type FromResponseOptions,
  type InferErr,
  matchError,
  type NamedError,
  namedError,
  type NamedErrorClass,
  type NamedErrorOptions,
  NotFoundError,
  ok,
  type Problem,
  type ResponseError,
  type ResponseErrorKind,
  Result,
  type RollBackOnErr,
  toResponse,
  type TypedResponse,
  ValidationError,
} from "./mod.ts";

const is = <Expected>() =>
<Actual>(
  _: Actual,
  ..._same: IsExact<Actual, Expected> extends true ? [] : [never]
) => {};

// namedError

class OutOfStock extends namedError("OutOfStock", { code: 409 })<{ sku: string; since?: Date }> {}
class BankDown extends namedError("BankDown") {}
class Discontinued extends OutOfStock {}
class Boxed<T> extends namedError("Boxed")<{ value: T }> {}
interface Lenient {
  hint?: string;
}
class Vague extends namedError("Vague")<Lenient> {}

const stock = new OutOfStock({ sku: "tea", message: "None", cause: 1 });
is<"OutOfStock">()(new Discontinued({ sku: "tea" }).name);
is<string>()(stock.sku);
is<number>()(new Boxed({ value: 1 as number }).value);
is<NamedErrorClass<"X">>()(namedError("X", { code: 400 } satisfies NamedErrorOptions));
stock satisfies ErrorDetail satisfies Error;
stock satisfies NamedError<"OutOfStock">;
[
  new BankDown(),
  new BankDown("M"),
  new BankDown({ cause: 1 }),
  new Vague(),
  new Vague({ hint: "" }),
];
// @ts-expect-error: a field is missing
new OutOfStock({ message: "None" });
// @ts-expect-error: the fields are missing
new OutOfStock("None");
// @ts-expect-error: it has no such field
new BankDown({ sku: "tea" });
// @ts-expect-error: fields are read-only
stock.sku = "jam";
// @ts-expect-error: one error is not another
new Vague() satisfies BankDown;
// @ts-expect-error: ErrorDetail has it
export class A extends namedError("A")<{ code: number }> {}
// @ts-expect-error: RFC 9457 has it
export class B extends namedError("B")<{ sku: string; status?: string }> {}
// @ts-expect-error: every object has it
export class C extends namedError("C")<{ constructor: string }> {}

declare const failed: Result<number, OutOfStock | BankDown | "offline">;
is<Result<number | string, BankDown | "offline">>()(
  failed.recover("OutOfStock", ({ sku }) => ok(sku)),
);

// matchError with a fallback

declare const error: InferErr<typeof failed>;
is<string | boolean>()(matchError(error, { OutOfStock: ({ sku }) => sku }, (other) => {
  is<BankDown | "offline">()(other);
  return Boolean(other);
}));
declare const loose: OutOfStock | Error | 404;
matchError(loose, { OutOfStock: ({ sku }) => sku }, (other) => is<Error | 404>()(other));
declare const maybe: { offline?: () => 1 };
matchError(error, maybe, (other) => is<OutOfStock | BankDown | "offline">()(other));
// @ts-expect-error: no error has that name
matchError(error, { offline: () => 1, ofline: () => 2 }, () => 3);
// @ts-expect-error: without a fallback, each error needs a handler
matchError(error, { offline: () => 1 });

// fromResponse

declare const response: Promise<Response>;
const Order = z.object({ id: z.number() });
is<AsyncResult<unknown, ResponseError>>()(fromResponse(response));
is<AsyncResult<unknown, ResponseError>>()(fromResponse(response, {}));
is<Promise<Result<unknown, ResponseError>>>()(response.then(fromResponse));
is<AsyncResult<{ id: number }, ResponseError>>()(fromResponse(response, { schema: Order }));
is<
  AsyncResult<
    { id: number },
    OutOfStock | BankDown | NotFoundError | ValidationError | ResponseError
  >
>()(
  fromResponse(response, {
    schema: Order,
    errors: [OutOfStock, BankDown, NotFoundError, ValidationError],
  }),
);
const shared = { errors: [NotFoundError] } satisfies FromResponseOptions;
is<AsyncResult<unknown, NotFoundError | ResponseError>>()(fromResponse(response, shared));
assertType<IsExact<ResponseErrorKind, "network" | "status" | "body">>(true);
// @ts-expect-error: without a schema, nothing vouches for the value
export const trusted: AsyncResult<number, ResponseError> = fromResponse(response, {});

// toResponse

is<Response>()(toResponse(failed));
is<Response>()(toResponse(failed, { typed: false }));
is<Response[]>()([failed].map(toResponse));
is<Response>()(failed.pipe(toResponse));
is<TypedResponse<number, InferErr<typeof failed>>>()(toResponse(failed, { typed: true }));
toResponse(ok(), { typed: true }) satisfies Response;
toResponse(ok(JSON.parse("1")), { typed: true });
toResponse(ok([JSON.parse("1")]), { typed: true });
toResponse(ok([failed]), { typed: true });
// @ts-expect-error: the Ok holds a promise
toResponse(ok(1).map(() => Promise.resolve({ n: 1 })), { typed: true });
// @ts-expect-error: the Ok holds promises
toResponse(ok([Promise.resolve(1)]), { typed: true });
// @ts-expect-error: the Ok holds an AsyncResult
toResponse(ok(failed.toAsync()), { typed: true });
// @ts-expect-error: the Ok holds an Err
toResponse(ok(err("x")), { typed: true });
// @ts-expect-error: the Ok may hold an Err
toResponse(ok(1).map(() => failed), { typed: true });

type Sent<T> = Extract<TypedResponse<T, never>["_data"], { value: unknown }>["value"];
interface Tree {
  at: Date;
  children: Tree[];
}
assertType<
  IsExact<
    Sent<{ value: { at: Date; f(): void; ids: Set<1> } }>,
    { at: string; ids: Record<never, never> }
  >
>(true);
assertType<IsExact<Sent<{ value: [Date, undefined] }>, [string, null]>>(true);
assertType<IsExact<Sent<{ value: Tree }>["children"][number]["at"], string>>(true);
assertType<
  IsExact<Sent<{ value: Result<Date, "x"> }> & { ok: true }, { ok: true } & { value: string }>
>(true);

declare const problem: Problem<InferErr<typeof failed>>;
if (problem.name === "OutOfStock") {
  is<[string, string | undefined]>()(
    [problem.sku, problem.since] as [string, typeof problem.since],
  );
}
// @ts-expect-error: only some problems have it
problem.sku;

// JSON

is<Result<{ id: number }, unknown>>()(Result.fromJSON("{}", { schema: Order }));
is<Result<{ id: number }, InferErr<typeof failed> | DecodeError>>()(
  Result.fromJSON(Result.encode(failed), { schema: Order, classes: [OutOfStock] }),
);
Result.encode(failed, { redact: String, stack: true } satisfies EncodeOptions);

// Transactions

declare function inSync<T>(work: () => T): T;
declare function inAsync<T>(work: () => Promise<T>): Promise<T>;
type Later = AsyncResult<number, InferErr<typeof failed>>;
is<typeof failed>()(Result.transaction((rollBackOnErr) => inSync(() => rollBackOnErr(failed))));
is<Later>()(
  Result.transactionAsync((rollBackOnErr) => inAsync(() => rollBackOnErr(failed.toAsync()))),
);
is<Later>()(
  Result.transactionAsync((rollBackOnErr: RollBackOnErr) =>
    inAsync(async () => rollBackOnErr(await failed))
  ),
);
// @ts-expect-error: a sync driver would commit before the work ended
Result.transaction((rollBackOnErr) => inSync(() => rollBackOnErr(failed.toAsync())));
// @ts-expect-error: the work gives no Result
Result.transactionAsync((rollBackOnErr) => inAsync(() => rollBackOnErr(Promise.resolve(1))));
