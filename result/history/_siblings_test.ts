import { assertEquals, assertInstanceOf, assertStringIncludes } from "@std/assert";
import { describe, it } from "node:test";
import { railway } from "../../railway/mod.ts";
import { DecodeError, err, Result, retrySync } from "../mod.ts";

const lines = (...texts) => texts.join("\n");
const gather = () => Result.collect([err("disk").context("Stock"), err("dns").context("Prices")]);
const BULLETS = [
  "- Stock",
  "  Caused by:",
  "    1. disk",
  "- Prices",
  "  Caused by:",
  "    1. dns",
];
const bullets = (indent) => BULLETS.map((line) => " ".repeat(indent) + line);

/** Holds the report as it is, after JSON, after a redaction of nothing, and after a copy. */
function assertReport(failure, ...expected) {
  const copies = [
    Result.fromJSON(JSON.stringify(failure)),
    Result.fromJSON(Result.encode(failure, { redact: (entry) => entry })),
    Result.from(structuredClone(failure)),
  ];
  for (const copy of [failure, ...copies]) {
    assertEquals(copy.report(), lines(...expected));
    assertEquals(copy, failure);
  }
}

describe("gathered failures", () => {
  it("each have their history under their own bullet", () => {
    assertReport(gather(), "Errors:", ...bullets(2));
  });

  it("follow one another in history and in JSON, which says where each ends", () => {
    const history = [["disk", "dns"], "Stock", "disk", "Prices", "dns"];
    assertEquals(gather().history, history);
    assertEquals(gather().toJSON(), {
      ok: false,
      error: history[0],
      history,
      siblings: { 1: [2, 2] },
    });
  });

  it("stay apart when another copy of the module hands them on", () => {
    const fields = structuredClone({ ...gather(), history: gather().history });
    const foreign = { [Symbol.for("trackside.kind")]: "result", ...fields };
    assertEquals(Result.from(foreign), gather());
    assertEquals(Result.toError(foreign).errors.map(({ cause }) => cause.message), ["disk", "dns"]);
  });

  it("stay apart in the outcome of a run that was stored and resumed", async () => {
    const first = await railway("r").phase("load", gather).run();
    const second = await railway("r").phase("load", () => err("again"))
      .resume(JSON.stringify(first.checkpoint));
    assertEquals(Result.from(second), gather().withError("again"));
    assertEquals(Result.toError(second).cause.errors.map(({ message }) => message), [
      "Stock",
      "Prices",
    ]);
  });

  it("stay apart from what comes before and after them", () => {
    assertReport(
      err("cache").orElse(gather).context("Loading"),
      "Loading",
      "Caused by:",
      "  1. Errors:",
      ...bullets(5),
      "  2. cache",
    );
    assertReport(err("body").finally(gather), "Errors:", ...bullets(2), "Caused by:", "  1. body");
  });

  it("stay siblings when mapErr() replaces the list, and hide nothing that it gives", () => {
    const failed = () => gather().mapErr(() => "failed");
    assertReport(failed(), "failed", ...bullets(2));
    assertReport(
      gather().mapErr((errors) => errors.map((error) => error === "dns" ? "DNS" : error)),
      "Errors:",
      ...bullets(2).slice(0, 3),
      "  - DNS",
      ...bullets(2).slice(3),
    );
    assertReport(
      retrySync(failed, { attempts: 2 }),
      "failed",
      ...bullets(2),
      "Caused by:",
      "  1. failed",
      ...bullets(5),
    );
  });

  it("nest, and take objects that JSON copies", () => {
    assertReport(
      Result.collect([err({ bare: 1 }), gather(), err({ n: 1 }).context("Last")]),
      "Errors:",
      '  - {"bare":1}',
      "  - Errors:",
      ...bullets(6),
      "  - Last",
      "    Caused by:",
      '      1. {"n":1}',
    );
  });

  it("are siblings again when a railway's outcome is lifted", async () => {
    const run = (phase) => railway("load").phase("all", phase).run({});
    assertEquals(Result.from(await run(gather)).report(), gather().report());
    const reused = await run(() => err("a").withError("b").withError(gather().error));
    assertEquals(
      Result.from(reused).report(),
      lines("Errors:", "  - disk", "  - dns", "Caused by:", "  1. b", "  2. a"),
    );
  });

  it("are refused in JSON whose lengths are none, and survive lengths that are wrong", () => {
    const decode = (siblings) => Result.fromJSON({ ...gather().toJSON(), siblings });
    for (const siblings of [5, null, [[2]], { 0: [2] }, { 1: 2 }, { 1: [-1] }, { 1: ["2"] }]) {
      assertInstanceOf(decode(siblings).error, DecodeError);
    }
    for (const siblings of [{ 1: [1e15] }, { 1: [1, 1], 2: [9] }, { 99: [1] }]) {
      assertEquals(decode(siblings).history, gather().history);
      assertStringIncludes(decode(siblings).report(), "Prices");
    }
  });
});
