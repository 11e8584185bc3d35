// A tour of the orders service, which docs/guide.md builds. It starts a server and a worker on a new
// SQLite file, places three orders, kills the worker half way, and shows the orders recover.
//
//   npm run orders        or        deno task orders
import { matchError, Result } from "@trackside/std";
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { ordersClient } from "./client.ts";

if (process.argv.length > 2) {
  console.error(
    `Cannot start the tour: it takes no arguments, got ${JSON.stringify(process.argv[2])}`,
  );
  process.exit(2);
}

const baskets = { ada: ["tea", "cups", "tea"], bob: ["tea", "piano"], eve: ["cups"] };
const ids = Object.keys(baskets);

const folder = mkdtempSync(join(tmpdir(), "trackside-orders-"));
const children: ChildProcess[] = [];

process.once("SIGINT", () => process.exit(130));
process.once("SIGTERM", () => process.exit(143));
process.once("exit", () => {
  for (const child of children) child.kill("SIGKILL");
  rmSync(folder, { recursive: true, force: true });
});

/** Starts a file of this folder in a process of its own, and passes on what that prints. */
function start(name: "server" | "worker", env: Record<string, string> = {}) {
  const file = fileURLToPath(new URL(`${name}.ts`, import.meta.url));
  const child = spawn(process.execPath, "Deno" in globalThis ? ["run", "-A", file] : [file], {
    env: { ...process.env, ORDERS_DB: join(folder, "orders.db"), ...env },
  });
  children.push(child);

  const printed: string[] = [];
  createInterface(child.stdout).on("line", (line) => {
    printed.push(line);
    console.log(`   ${name}  ${line}`);
  });
  // The server logs each failure that it answers with, which the tour shows from the client's side.
  let log = "";
  child.stderr.on("data", (text) => log += text);
  child.once("close", () => {
    if (child.killed) return;
    console.error(`Cannot go on with the tour: the ${name} ended\n${log}`);
    process.exit(1);
  });

  return {
    async prints(pattern: RegExp): Promise<string> {
      for (;; await sleep(20)) {
        const found = pattern.exec(printed.join("\n"));
        if (found) return found[0];
      }
    },
    async end(signal: "SIGKILL" | "SIGTERM"): Promise<void> {
      child.kill(signal);
      await once(child, "close");
    },
  };
}

console.log("1. Start the service. Each order is charged, and then waits for approval.");
const server = start("server", { PORT: "0" });
const client = ordersClient(await server.prints(/http:\S+/));

let shown = "";

/** Prints the orders' states whenever they change, until they have these statuses. */
async function watchUntil(...statuses: string[]): Promise<void> {
  for (;; await sleep(50)) {
    const states = await Result.traverseAsync(ids, client.state).unwrap();
    const line = states.map(({ status, phase }, index) => `${ids[index]}: ${status} at ${phase}`)
      .join(" | ");
    if (line !== shown) console.log(`   orders  ${shown = line}`);
    if (states.every(({ status }, index) => status === statuses[index])) return;
  }
}

for (const [id, items] of Object.entries(baskets)) await client.place(id, items).unwrap();
await watchUntil("queued", "queued", "queued");
const firstWorker = start("worker", { CARRIER_HANGS_ON: "cups" });
await watchUntil("waiting", "waiting", "waiting");

console.log("\n2. Approve ada's order, and kill the worker while it ships her second parcel.");
await client.approve("ada", "grace").unwrap();
await firstWorker.prints(/shipped cups/);
await firstWorker.end("SIGKILL");
console.log("   worker  killed with SIGKILL");
await watchUntil("running", "waiting", "waiting");

console.log("\n3. Start another worker. It takes ada's order over once the lease has expired.");
const secondWorker = start("worker");
await watchUntil("completed", "waiting", "waiting");

console.log("\n4. Approve the others. Bob's piano cannot be shipped, so his order undoes itself.");
await client.approve("bob", "grace").unwrap();
await watchUntil("completed", "undone", "waiting");
await client.approve("eve", "grace").unwrap();
await watchUntil("completed", "undone", "completed");
await secondWorker.end("SIGTERM");

console.log("\n5. Ask for the receipts. Bob's error keeps its type through SQLite and HTTP.");
for (const id of ids) {
  const text = await client.receipt(id).match({
    onOk: ({ cents, parcels }) => `paid ${cents} cents for: ${parcels.join(", ")}`,
    onErr: (error) =>
      matchError(error, { TooHeavy: ({ item }) => `refunded: the ${item} is too heavy` }, String),
  });
  console.log(`   client  ${id} ${text}`);
}
await server.end("SIGTERM");
