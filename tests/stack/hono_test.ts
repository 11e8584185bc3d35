import { serve } from "@hono/node-server";
import { assertEquals, assertInstanceOf } from "@std/assert";
import { Hono } from "hono";
import { hc } from "hono/client";
import { once } from "node:events";
import { after, before, describe, it } from "node:test";
import { z } from "zod";
import { err, fromResponse, namedError, NotFoundError, ok, toResponse } from "../../result/mod.ts";

class OutOfStock extends namedError("OutOfStock", { code: 409 }) {}
const answers = {
  tea: ok({ id: 7 }),
  jam: err(new OutOfStock({ sku: "jam" })),
  fig: err(new NotFoundError("No such product")),
};
const app = new Hono()
  .get(
    "/orders/:sku",
    (c) => toResponse(answers[c.req.param("sku")], { typed: true }),
  )
  .get("/cut", (c) => {
    c.env.incoming.socket.destroy();
    return c.body(null);
  });

describe("a Hono server and its client", () => {
  const options = {
    schema: z.object({ id: z.number() }),
    errors: [OutOfStock, NotFoundError],
  };
  let server, client;
  before(async () => {
    server = serve({ fetch: app.fetch, hostname: "127.0.0.1", port: 0 });
    await once(server, "listening");
    client = hc(`http://127.0.0.1:${server.address().port}`);
  });
  after(() => server.close().closeAllConnections());
  const order = (sku) => fromResponse(client.orders[":sku"].$get({ param: { sku } }), options);

  it("carry a value, a named error and a built-in one", async () => {
    assertEquals(await order("tea"), ok({ id: 7 }));
    const [stock, missing] = [
      await order("jam").unwrapErr(),
      await order("fig").unwrapErr(),
    ];
    assertInstanceOf(stock, OutOfStock);
    assertInstanceOf(missing, NotFoundError);
    assertEquals([stock.sku, missing.message], ["jam", "No such product"]);
  });

  it("tell Hono's own 404, and a cut connection, from the service's errors", async () => {
    const route = await fromResponse(client.nowhere.$get(), options)
      .unwrapErr();
    assertEquals([route.kind, route.status, route.body], [
      "status",
      404,
      "404 Not Found",
    ]);
    assertEquals(
      (await fromResponse(client.cut.$get()).unwrapErr()).kind,
      "network",
    );
  });
});
