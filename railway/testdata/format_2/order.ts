// The railway that wrote the records beside this file. Neither it nor they are ever edited.
import { fail, railway } from "../../mod.ts";

export class Declined extends Error {}

/** `does` gives what a phase, an item or an undo answers, by its context's `phase`. */
export function order(log: unknown[], does: Record<string, () => unknown> = {}) {
  const call = (given: unknown, { phase }: { phase: string }) => {
    log.push([phase, given]);
    return does[phase]?.();
  };
  return railway<{ items: string[] }>("order", { version: 3, classes: [Declined] })
    .phase("coupon", () => fail("ran"), { when: () => false, undo: call })
    .phase("charge", (order) => ({ ...order, cents: 1550n }), { undo: call })
    .waitFor("approval", { timeout: 1000 })
    .each(
      "parcels",
      ({ items }) => items,
      (item, context) => call(item, context) ?? new Date(context.index),
      { undo: call, retry: { attempts: 2, delay: 1000, retryIf: (error) => error === "busy" } },
    )
    .sleep("settle", 1000)
    .phase("mail", (order, context) => call(order.parcels.length, context), {
      undoOnFailure: (error) => error instanceof Declined,
    });
}
