import {
  type CheckpointStore,
  CreatedDetail,
  err,
  ErrorDetail,
  NotFoundError,
  ok,
  railway,
  Result,
  toResponse,
  ValidationError,
} from "@trackside/std";

/** What the shop needs from the world. */
export interface Services {
  store: CheckpointStore;
  reserve(item: string, quantity: number): Promise<void>;
  charge(cents: number, idempotencyKey: string): Promise<string>;
  log(report: string): void;
}

const prices = new Map([["tea", 450], ["cake", 600]]);

const priceOf = (item: string) =>
  Result.fromNullable(prices.get(item), () => new NotFoundError(`We do not sell "${item}"`));

const readQuantity = (text: string) =>
  /^[1-9]\d?$/.test(text) ? ok(Number(text)) : err(new ValidationError("Order from 1 to 99"));

const readOrder = Result.fn(function* (request: Request) {
  const { pathname, searchParams } = new URL(request.url);
  const id = /^\/orders\/(\w+)$/.exec(pathname)?.[1];
  if (request.method !== "PUT" || !id) return err(new NotFoundError("Use PUT /orders/<id>"));
  const item = searchParams.get("item") ?? "";
  const quantity = yield* readQuantity(searchParams.get("quantity") ?? "1");
  return ok({ id, item, quantity, cents: quantity * (yield* priceOf(item)) });
});

/** The shop's request handler. */
export function shop(services: Services): (request: Request) => Promise<Response> {
  const checkout = railway<{ item: string; quantity: number; cents: number }>("checkout")
    .phase("reserve", ({ item, quantity }) => services.reserve(item, quantity))
    .phase(
      "charge",
      ({ cents }, { runId, phase }) =>
        Result.tryAsync(() => services.charge(cents, `${runId}/${phase}`))
          .map((receipt) => ({ cents, receipt }))
          .context(`Charging ${cents} cents`)
          .withError(new ErrorDetail({ message: "The bank is down", code: 503 })),
    );

  const place = Result.fn(async function* (request: Request) {
    // A bad request is refused before the run begins, so that a mended one can use the same id.
    const order = yield* readOrder(request).context("Reading the request");
    const outcome = await checkout.run(order, { store: services.store, id: order.id });
    const paid = yield* Result.from(outcome).context(`Placing order ${order.id}`);
    return ok(paid).withDetail(new CreatedDetail());
  });

  return async (request) => {
    const result = await place(request);
    if (!result.ok) services.log(result.report());
    return toResponse(result);
  };
}
