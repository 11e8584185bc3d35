import { setTimeout as delay } from "node:timers/promises";
import { runner } from "../../../railway/runner.ts";
import { drivers } from "./drivers.ts";

export { delay };

/** A promise with its `open` function. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => open = resolve);
  return Object.assign(opened, { open });
}

/** Rejects when the phase is aborted, and never ends otherwise. */
export function hang(_, { signal }) {
  return new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));
}

/** Waits until `probe` gives something, and gives that. */
export async function eventually(probe, limit = 90_000) {
  for (const deadline = Date.now() + limit; Date.now() < deadline; await delay(15)) {
    const found = await probe();
    if (found) return found;
  }
  throw new Error(`Never came true: ${probe}`);
}

/** Waits until a run has that status, and gives what `get` shows. */
export function reaches(runs, id, status) {
  return eventually(async () => {
    const run = await runs.get(id);
    return run?.status === status && run;
  });
}

/** Lends `use` stores and workers on a connection, and ends them afterwards. */
export async function withConnection(place, connection, use) {
  const [stores, workers, errors] = [[], [], []];
  const open = (options) => {
    stores.push(connection.store({ table: place.table, ...options }));
    return stores.at(-1);
  };
  const store = open();
  const work = (runs, options) => {
    workers.push(runs.work({ pollInterval: 20, onError: (e) => errors.push(e), ...options }));
    return workers.at(-1);
  };
  const manage = (railway, on = store) => runner(railway, { store: on });
  try {
    return await use({ ...place, ...connection, store, open, manage, work, errors });
  } finally {
    await Promise.all(workers.map((worker) => worker.stop({ timeout: 0 })));
    await Promise.all(stores.map((store) => store.close()));
  }
}

/** The same, on a connection of its own to `place`. */
export async function atPlace(place, use) {
  const connection = await drivers[place.driver](place.address);
  try {
    return await withConnection(place, connection, use);
  } finally {
    await connection.end();
  }
}
