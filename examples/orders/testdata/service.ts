import { once } from "node:events";
import { join } from "node:path";
import { finished, startScript } from "../../../tests/support/runtime.ts";

/** Runs a server and a worker on `orders.db` in a folder, and lends `use` the server's origin. */
export async function withService(folder, use) {
  const env = { ORDERS_DB: join(folder, "orders.db"), PORT: "0" };
  const children = ["server.ts", "worker.ts"]
    .map((name) => startScript(new URL(`../${name}`, import.meta.url), [], env));
  const exits = children.map(finished);
  const died = Promise.race(exits).then(({ stderr }) => {
    throw new Error(`The service ended: ${stderr}`);
  });
  const used = once(children[0].stdout, "data").then(([line]) => use(/http:\S+/.exec(line)[0]));
  try {
    await Promise.race([used, died]);
  } finally {
    for (const child of children) child.kill("SIGKILL");
    await Promise.all(exits);
  }
}
