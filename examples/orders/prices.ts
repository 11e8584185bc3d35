import { ok, Option, Result } from "@trackside/std";
import { UnknownItem } from "./errors.ts";

const prices = new Map([["tea", 450], ["cups", 1200], ["piano", 250_000]]);
const offers = new Map([["cups", 900]]);

const priceOf = (item: string) => Option.get(offers, item).or(Option.get(prices, item));

/** What the items cost together, in cents. */
export const total = Result.fn(function* (items: string[]) {
  let cents = 0;
  for (const item of items) {
    const unknown = () => new UnknownItem({ item, message: `We do not sell ${item}` });
    cents += yield* Result.fromOption(priceOf(item), unknown);
  }
  return ok(cents);
});
