import { assertEquals, assertInstanceOf, assertRejects, assertThrows } from "@std/assert";
import { readFileSync } from "node:fs";
import { describe, it } from "node:test";
import { err } from "../../result/mod.ts";
import { laneProcessor } from "../bullmq.ts";
import { lane } from "../mod.ts";
import { readData, readFailedReason, readReturnValue, writeData } from "./job_format.ts";

const fixture = JSON.parse(
  readFileSync(new URL("../testdata/job_format_1.json", import.meta.url), "utf8"),
);
const item = { id: 7, tags: ["a", null] };
const KIND = Symbol.for("trackside.kind");

describe("a job of format 1", () => {
  it("is what a queue lane writes, and what a processor serves", async () => {
    assertEquals(writeData(item), fixture.data);
    assertEquals(await laneProcessor(lane({}))({ data: fixture.data }), {
      ...fixture.returnvalue,
      outputs: fixture.returnvalue.outputs.slice(0, 1),
    });
  });

  it("gives back every kind of output", () => {
    const outputs = readReturnValue(fixture.returnvalue);
    const [first, nothing, ok, failed, selfError] = Array.from(
      { length: 5 },
      () => outputs.next().value,
    );
    assertEquals([first, nothing], [item, undefined]);
    assertEquals([ok[KIND], { ...ok }], ["result", { ok: true, value: 1 }]);
    assertEquals([failed[KIND], failed.status], ["outcome", "failed"]);
    assertEquals([failed.error, failed.history], ["declined", ["charging", "declined"]]);
    assertEquals([selfError[KIND], `${selfError}`], ["is-err", "ParseError: cut"]);
    assertEquals(assertThrows(() => outputs.next()), "tolerated");
  });

  it("gives back an Err whose history holds the error itself", async () => {
    const failing = lane(() => err(new RangeError("too big")).context("checking"));
    const stored = JSON.stringify(await laneProcessor(failing)({ data: 1 }));
    const { error, history } = readReturnValue(JSON.parse(stored));
    assertInstanceOf(error, RangeError);
    assertEquals(history.indexOf(error), 1);
  });

  it("gives back its failure, or the text of one that is cut or foreign", () => {
    const error = readFailedReason(fixture.failedReason);
    assertInstanceOf(error, RangeError);
    assertEquals([error.message, error.limit, error.cause.errors], ["too big", 5, [1]]);
    for (const reason of [fixture.failedReason.slice(0, -9), "job stalled"]) {
      assertEquals(readFailedReason(reason).message, reason);
    }
  });
});

describe("job data", () => {
  it("of a later format is refused by number, and foreign data is the item", () => {
    assertThrows(() => readData({ "trackside.lane": 2 }), Error, "it has format 2");
    assertEquals(readData({ item: 1 }), { item: 1 });
  });

  it("refuses what JSON would change", async () => {
    const cases = [
      [{ at: new Date(0) }, 'an instance of Date (at key "at")'],
      [new Map(), "an instance of Map"],
      [[undefined], "undefined in an array"],
      [NaN, "NaN"],
      [{ n: 1n }, "a bigint"],
    ];
    for (const [value, text] of cases) {
      assertThrows(() => writeData(value), TypeError, `JSON cannot hold ${text}`);
      await assertRejects(() => laneProcessor(lane(() => value))({ data: 1 }), Error, text);
    }
  });
});

describe("laneProcessor()", () => {
  it("throws wiring faults at once", () => {
    assertThrows(() => laneProcessor(lane({ lanes: { 0: "x" } })), Error, "registry option");
    assertThrows(() => laneProcessor(() => 1), TypeError, "lane must be a lane, got a function");
  });
});
