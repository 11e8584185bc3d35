import { assert, assertEquals, assertInstanceOf } from "@std/assert";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { describe, it } from "node:test";
import { fail, memoryStore, railway } from "../mod.ts";
import { Declined, order } from "../testdata/format_2/order.ts";
import { errorOf, hang, valueOf } from "../testdata/support.ts";

const fixture = (name) =>
  readFileSync(new URL(`../testdata/format_2/${name}.json`, import.meta.url), "utf8");
const items = ["tea", "cups", "pot"];
const charged = { items, cents: 1550n };
const shipped = { ...charged, approval: { by: "ada" }, parcels: [0, 1, 2].map((n) => new Date(n)) };

async function resumed(name, does, options) {
  const log = [];
  return { log, outcome: await order(log, does).resume(fixture(name), options) };
}

describe("format 2", () => {
  it("opens at a wait, whose deadline has passed", async () => {
    const { log, outcome } = await resumed("waiting", {}, { messages: { approval: hang() } });
    errorOf(outcome, "timeout");
    assertEquals(log, [["charge/undo", charged]]);
  });

  it("opens in a fan-out, with its finished item and its count of attempts", async () => {
    const { log, outcome } = await resumed("fanning_out", {}, { until: "parcels" });
    assertEquals([valueOf(outcome), log], [shipped, [["parcels/1", "cups"], ["parcels/2", "pot"]]]);
    const busy = await resumed("fanning_out", { "parcels/1": () => fail("busy") });
    assertEquals([busy.outcome.history, busy.outcome.undone], [["busy", "busy"], [
      "parcels/0",
      "charge",
    ]]);
  });

  it("opens at a sleep, after a failure, and at its end", async () => {
    for (const [name, ran] of [["sleeping", 1], ["checkpoint", 1], ["completed", 0]]) {
      const { log, outcome } = await resumed(name);
      assertEquals([valueOf(outcome), log.length], [shipped, ran]);
    }
  });

  it("opens half undone, undone and cancelled", async () => {
    const rest = [["parcels/0/undo", new Date(0)], ["charge/undo", charged]];
    for (const [name, ran] of [["undoing", rest], ["undone", []]]) {
      const { log, outcome } = await resumed(name);
      assertInstanceOf(outcome.error, Declined);
      assertEquals([outcome.undone, log], [["parcels/2", "parcels/1", "parcels/0", "charge"], ran]);
    }
    const { outcome } = await resumed("cancelled");
    assertEquals([errorOf(outcome, "aborted").phase, outcome.undone], ["approval", ["charge"]]);
  });

  it("is still what is written", async () => {
    const stored = JSON.parse(fixture("checkpoint"));
    const { outcome } = await resumed("checkpoint", { mail: () => fail("again") });
    assertEquals(outcome.checkpoint.toJSON(), { ...stored, failures: ["again", "offline"] });
  });

  it("is written from the first save, and only by a railway that needs it", async () => {
    const plain = railway("r", { classes: [Declined] }).phase("a", () => {}, {
      undoOnFailure: false,
    });
    const formats = [];
    for (const track of [plain, plain.sleep("b", 0), plain.phase("b", Number, { undo: Number })]) {
      const save = (_, text) => void formats.push(JSON.parse(text).format);
      await track.run(1, { store: { ...memoryStore(), save }, id: "x" });
    }
    assertEquals(formats, [1, 1, 2, 2, 2, 2, 2, 2]);
  });

  it("gives an outcome or a named refusal for any JSON, in any field", async () => {
    const names = [
      "finished",
      "skipped",
      "items",
      "notes",
      "undoing",
      "retries",
      "timedOut",
      "wakeAt",
    ];
    const field = fc.constantFrom(...names, "deadline", "inFlight", "omitted", "error", "siblings");
    const keys = ["phase", "input", "items", "item", "undone", "retry", "failures", "unstored"];
    const json = fc.anything({
      key: fc.constantFrom(...keys),
      values: [fc.nat(2), fc.constantFrom("charge", null, -1)],
      maxDepth: 3,
    });
    const undone = JSON.parse(fixture("undone"));
    await fc.assert(
      fc.asyncProperty(field, json, async (key, data) => {
        const { error, undone: names } = await order([]).resume({ ...undone, [key]: data });
        assert(names || error.kind === "bad-checkpoint");
      }),
      { seed: 5, numRuns: 300 },
    );
  });
});
