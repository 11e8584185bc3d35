import { BadRequestError, err, NotFoundError, ok, Result, toResponse } from "@trackside/std";
import { NoSuchOrder, TooLate } from "./errors.ts";
import { orders } from "./orders.ts";
import { total } from "./prices.ts";
import { Approval, NewOrder } from "./schemas.ts";

const readJson = (request: Request) =>
  Result.tryAsync(() => request.json(), () => new BadRequestError("The body is not JSON"));

const state = Result.fn(async function* (id: string) {
  const run = yield* Result.fromNullable(await orders.get(id), () => new NoSuchOrder({ id }));
  return ok({ status: run.status, phase: run.phase });
});

const place = Result.fn(async function* (id: string, request: Request) {
  const { items } = yield* Result.parse(NewOrder, yield* readJson(request));
  const cents = yield* total(items).context("Pricing the items");
  await orders.start({ items, cents }, { id });
  return state(id);
});

const approve = Result.fn(async function* (id: string, request: Request) {
  const approval = yield* Result.parse(Approval, yield* readJson(request));
  yield* state(id);
  const taken = await orders.send(id, "approval", approval);
  return taken ? ok() : err(new TooLate("The order is already approved, or has ended"));
});

const receipt = Result.fn(async function* (id: string, { signal }: Request) {
  yield* state(id);
  const { cents, parcels } = yield* Result.from(await orders.outcome(id, { signal }));
  return ok({ cents, parcels });
});

function route(request: Request, path: string) {
  const [, id = "", rest = ""] = /^\/orders\/([\w-]+)(\/\w+)?$/.exec(path) ?? [];
  const action = id && request.method + rest;
  if (action === "PUT") return place(id, request);
  if (action === "GET") return state(id);
  if (action === "POST/approval") return approve(id, request);
  if (action === "GET/receipt") return receipt(id, request);
  return err(new NotFoundError("There is no such route")).toAsync();
}

export async function api(request: Request): Promise<Response> {
  const path = new URL(request.url).pathname;
  const result = await route(request, path).context(`${request.method} ${path}`);
  if (!result.ok) console.error(result.report());
  return toResponse(result);
}
