import { railway } from "@trackside/std";
import { OutOfStock, TooHeavy } from "./errors.ts";
import { bank, carrier } from "./partners.ts";
import { Approval } from "./schemas.ts";
import { release, reserve } from "./stock.ts";

const DAY = 24 * 3_600_000;

const key = ({ runId, phase }: { runId: string; phase: string }) => `${runId}/${phase}`;

export const order = railway<{ items: string[]; cents: number }>("order", {
  classes: [OutOfStock, TooHeavy],
})
  .phase("reserve", ({ items }, { runId }) => reserve(runId, items), {
    undo: ({ items }, { runId }) => release(runId, items),
  })
  .phase("charge", ({ cents }, context) => bank.charge(cents, key(context)), {
    undo: ({ cents }, context) => bank.refund(cents, key(context)),
  })
  .waitFor("approval", { schema: Approval, timeout: 3 * DAY })
  .each("parcels", ({ items }) => items, (item, context) => carrier.ship(item, key(context)), {
    undo: (label, context) => carrier.recall(label, key(context)),
  });
