import { railway } from "../../../../railway/mod.ts";

/** The railway whose runs are in the dumps beside this file. `effect` hears each call. */
export function orderOf(effect) {
  const call = (_, context) => effect(context);
  return railway("order")
    .phase("charge", call, { undo: call })
    .each("parcels", () => [0, 1], call)
    .waitFor("approval");
}
