import { assertEquals, assertInstanceOf, assertStringIncludes } from "@std/assert";
import { ValidationError } from "@trackside/std";
import { spawn } from "node:child_process";
import { describe, it } from "node:test";
import { finished, inTempFolder, root, runScript, runtime } from "../../tests/support/runtime.ts";
import { ordersClient } from "./client.ts";
import { NoSuchOrder, OutOfStock, TooLate, UnknownItem } from "./errors.ts";
import { withService } from "./testdata/service.ts";

describe("the orders example", () => {
  it("recovers from a killed worker in its tour, and does nothing twice", async () => {
    const { code, stdout, stderr } = runtime === "node"
      ? await finished(spawn("npm", ["run", "--silent", "orders"], { cwd: root }))
      : await runScript(new URL("tour.ts", import.meta.url));
    assertEquals([code, stderr], [0, ""]);

    // A worker that is starved past its lease repeats a call, so only the first of each counts.
    const effects = (id) =>
      stdout.match(new RegExp(`(?<=worker  ${id}/)\\S+: (?!known key).*`, "g"));
    assertEquals(effects("ada"), [
      "charge: charged 1800 cents",
      "parcels/0: shipped tea",
      "parcels/1: shipped cups",
      "parcels/2: shipped tea",
    ]);
    assertEquals(effects("bob"), [
      "charge: charged 250450 cents",
      "parcels/0: shipped tea",
      "parcels/0/undo: recalled the parcel of tea",
      "charge/undo: refunded 250450 cents",
    ]);

    const afterKill = stdout.split("killed with SIGKILL")[1];
    assertStringIncludes(afterKill, "ada/parcels/1: known key, so not done twice");
    assertEquals(afterKill.match(/ada\/(charge|parcels\/0)/), null);
    assertStringIncludes(afterKill, "ada: completed at parcels | bob: undone at parcels");
    assertEquals(afterKill.match(/(?<=client {2}).*/g), [
      "ada paid 1800 cents for: parcel of tea, parcel of cups, parcel of tea",
      "bob refunded: the piano is too heavy",
      "eve paid 900 cents for: parcel of cups",
    ]);
  });

  // Node 20 has no node:sqlite.
  if (runtime === "node") return;

  it("answers each mistake with an error that the client can tell", () =>
    inTempFolder((folder) =>
      withService(folder, async (origin) => {
        const client = ordersClient(origin);
        const failure = async (answer, type) => {
          const error = await answer.unwrapErr();
          assertInstanceOf(error, type);
          return error;
        };

        assertEquals((await failure(client.place("a", ["soup"]), UnknownItem)).item, "soup");
        await failure(client.place("a", []), ValidationError);
        assertEquals((await failure(client.state("a"), NoSuchOrder)).id, "a");
        await failure(client.approve("a", "grace"), NoSuchOrder);
        await failure(client.receipt("a"), NoSuchOrder);

        await client.place("a", ["piano", "piano"]).unwrap();
        assertEquals((await failure(client.receipt("a"), OutOfStock)).item, "piano");

        await client.place("b", ["tea"]).unwrap();
        await client.place("b", ["tea"]).unwrap();
        await failure(client.approve("b", ""), ValidationError);
        await client.approve("b", "grace").unwrap();
        await failure(client.approve("b", "grace"), TooLate);
        assertEquals(await client.receipt("b").unwrap(), {
          cents: 450,
          parcels: ["parcel of tea"],
        });

        const detail = async (path, init) =>
          (await (await fetch(origin + path, init)).json()).detail;
        assertEquals(
          await detail("/orders/c", { method: "PUT", body: "{" }),
          "The body is not JSON",
        );
        assertEquals(await detail("/orders/b", { method: "DELETE" }), "There is no such route");
        assertEquals(await detail("/"), "There is no such route");
      })
    ));
});
