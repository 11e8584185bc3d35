import type { Ending } from "../_outcome/ending.ts";
import type { CheckpointStore } from "../store.ts";
import type { Run } from "../_engine/run.ts";
import type { PooledMessages } from "./pooled_messages.ts";

/** Under this key a store may name where it writes, so that two objects count as one store. */
export const LOCATION: unique symbol = /* @__PURE__ */ Symbol.for("trackside.store-location");

/** A durable run that has an id to itself until it ends. */
export interface Claim {
  readonly run: Run;
  readonly pool: PooledMessages | undefined;
  readonly ended: Promise<Ending>;
}

// Holds runs only while they are in flight.
const claims = /* @__PURE__ */ new Map<unknown, Map<string, Claim>>();

/** What tells one store from another. */
export function locationOf(store: CheckpointStore): unknown {
  return LOCATION in store ? store[LOCATION] : store;
}

/** The run in this process that has `id` now, if there is one. */
export function claimOn(store: CheckpointStore, id: string): Claim | undefined {
  return claims.get(locationOf(store))?.get(id);
}

/** Keeps the run's id, which must be free, for as long as `work` takes. */
export function claim(
  store: CheckpointStore,
  { run, pool }: Omit<Claim, "ended">,
  work: () => Promise<Ending>,
): Promise<Ending> {
  const { id } = run;
  const location = locationOf(store);
  const ids = claims.get(location) ?? new Map<string, Claim>();
  async function hold(): Promise<Ending> {
    try {
      // The work starts only once the claim is there to be found.
      await undefined;
      return await work();
    } finally {
      ids.delete(id);
      if (ids.size === 0) claims.delete(location);
    }
  }
  const ended = hold();
  claims.set(location, ids.set(id, { run, pool, ended }));
  return ended;
}
