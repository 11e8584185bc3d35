import { fromResponse, ValidationError } from "@trackside/std";
import { NoSuchOrder, OutOfStock, TooHeavy, TooLate, UnknownItem } from "./errors.ts";
import { Receipt, State } from "./schemas.ts";

export function ordersClient(origin: string) {
  const send = (method: string, id: string, rest = "", body?: unknown) =>
    fetch(`${origin}/orders/${encodeURIComponent(id)}${rest}`, {
      method,
      body: body === undefined ? null : JSON.stringify(body),
    });

  return {
    place: (id: string, items: string[]) =>
      fromResponse(send("PUT", id, "", { items }), {
        schema: State,
        errors: [UnknownItem, ValidationError],
      }),
    state: (id: string) => fromResponse(send("GET", id), { schema: State, errors: [NoSuchOrder] }),
    approve: (id: string, by: string) =>
      fromResponse(send("POST", id, "/approval", { by }), {
        errors: [NoSuchOrder, TooLate, ValidationError],
      }),
    /** Waits until the order has ended. */
    receipt: (id: string) =>
      fromResponse(send("GET", id, "/receipt"), {
        schema: Receipt,
        errors: [NoSuchOrder, OutOfStock, TooHeavy],
      }),
  };
}
