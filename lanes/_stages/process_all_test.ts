import { assertEquals } from "@std/assert";
import { describe, it } from "node:test";
import { lane } from "../mod.ts";

describe("processAll", () => {
  it("processes every item before any goes on", () => {
    for (const isolated of [false, true]) {
      const log = [];
      const all = lane({ processAll: true, isolated, process: (n) => (log.push(`in${n}`), n) });
      for (const n of all.run([1, 2])) log.push(`out${n}`);
      assertEquals(log, ["in1", "in2", "out1", "out2"]);
    }
  });
});
