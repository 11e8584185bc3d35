import { assertEquals } from "@std/assert";
import { memoryStore } from "@trackside/std";
import { fileStore } from "@trackside/std/railway/file-store";
import { once } from "node:events";
import { createServer } from "node:http";
import { describe, it } from "node:test";
import { inTempFolder } from "../tests/support/runtime.ts";
import { shop } from "./shop.ts";

/** Serves a shop on loopback, and lends `use` a way to call it and a view of its world. */
async function withShop(store, use) {
  const world = { bankIsUp: true, calls: [], logs: [] };
  const handle = shop({
    store,
    log: (report) => world.logs.push(report),
    reserve: (item, quantity) =>
      Promise.resolve(void world.calls.push(`reserve ${quantity} ${item}`)),
    charge(cents, key) {
      world.calls.push(`charge ${cents} as ${key}`);
      return world.bankIsUp
        ? Promise.resolve("r-1")
        : Promise.reject(new Error("connection reset"));
    },
  });
  const server = createServer(async ({ url, method }, outgoing) => {
    const response = await handle(new Request(origin + url, { method }));
    outgoing.writeHead(response.status, {
      ...Object.fromEntries(response.headers),
      connection: "close",
    });
    outgoing.end(await response.text());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${server.address().port}`;
  try {
    await use(world, async (path, method = "PUT") => {
      const response = await fetch(origin + path, { method });
      return [response.status, await response.json()];
    });
  } finally {
    await new Promise((resolve) => server.close(resolve));
  }
}

const order = "/orders/7?item=tea&quantity=2";
const paid = [201, { cents: 900, receipt: "r-1" }];

describe("the shop", () => {
  it("refuses bad requests, and takes a mended one under the same id", () =>
    withShop(memoryStore(), async (world, send) => {
      assertEquals(await send("/orders/7?item=soup"), [404, {
        title: "Not Found",
        status: 404,
        detail: `We do not sell "soup"`,
      }]);
      assertEquals((await send("/orders/7?item=tea&quantity=0"))[0], 400);
      assertEquals((await send(order, "GET"))[0], 404);
      assertEquals(world.calls, []);
      assertEquals(await send(order), paid);
    }));

  it("logs the story of a failure, hides it from the caller, and resumes at the bank", () =>
    withShop(memoryStore(), async (world, send) => {
      world.bankIsUp = false;
      assertEquals(await send(order), [503, { title: "Service Unavailable", status: 503 }]);
      assertEquals(world.logs, [
        [
          "Placing order 7",
          "Caused by:",
          "  1. ErrorDetail: The bank is down (code 503)",
          "  2. Charging 900 cents",
          "  3. Error: connection reset",
        ].join("\n"),
      ]);

      world.bankIsUp = true;
      assertEquals([await send(order), await send(order)], [paid, paid]);
      assertEquals(world.calls, [
        "reserve 2 tea",
        "charge 900 as 7/charge",
        "charge 900 as 7/charge",
      ]);
    }));

  it("resumes after a restart, with a file store", () =>
    inTempFolder(async (folder) => {
      await withShop(fileStore(folder), async (world, send) => {
        world.bankIsUp = false;
        assertEquals((await send(order))[0], 503);
      });
      await withShop(fileStore(folder), async (world, send) => {
        assertEquals([await send(order), world.calls], [paid, ["charge 900 as 7/charge"]]);
      });
    }));
});
