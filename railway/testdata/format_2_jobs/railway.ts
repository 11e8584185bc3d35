// The railway whose jobs are in this folder, as a worker parked them and a sender then wrote.
import { fail, railway } from "../../mod.ts";

export const order = (refund: (output: unknown) => void) =>
  railway("order")
    .phase("charge", ({ cents }) => ({ receipt: `r-${cents}`, cents: BigInt(cents) }), {
      undo: refund,
    })
    .waitFor("approval")
    .phase("ship", ({ approval }) => fail(`approved at ${approval.at.toJSON()}, but no van`));
