import { assertEquals } from "@std/assert";
import { describe, it } from "node:test";
import { railway } from "../mod.ts";

describe("toMermaid()", () => {
  it("draws waits, fan-outs and the way back", () => {
    const order = railway("order")
      .phase("charge", Number, { undo: Number })
      .waitFor("approval", { timeout: 5 })
      .each("parcels", Array.of, Number, { undo: Number })
      .sleep("settle", 5)
      .phase("mail", Number, { undoOnFailure: false });
    assertEquals(order.toMermaid().split("\n  "), [
      "flowchart LR",
      'start(["order"]) --> p0',
      'p0["charge"] --> p1',
      'p1{{"wait for approval"}} --> p2',
      'p2[["each of parcels"]] --> p3',
      'p3{{"sleep settle"}} --> p4',
      'p4["mail"] --> done',
      'done(["completed"])',
      'u0[/"undo charge"/] -.-> undone',
      "p1 -. fails .-> u0",
      'u2[/"undo parcels"/] -.-> u0',
      "p2 -. fails .-> u2",
      'undone(["undone"])',
    ]);
  });
});
