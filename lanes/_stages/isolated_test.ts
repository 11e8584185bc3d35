import { assertEquals } from "@std/assert";
import { describe, it } from "node:test";
import { lane, SKIP } from "../mod.ts";
import { counter, failOn } from "../testdata/helpers.ts";

describe("isolated", () => {
  it("runs the lane and all its lanes as a side branch", () => {
    const seen = [];
    const save = lane({ batch: 2, process: (batch) => seen.push(batch) });
    const side = lane({ isolated: true, lanes: { 0: save }, process: (n) => n === 2 ? SKIP : -n });
    assertEquals([...side.run([1, 2, 3, 4])], [1, 2, 3, 4]);
    assertEquals(seen, [[-1, -3], [-4]]);
  });

  it("lets the item go on past a failure that the branch tolerates", () => {
    const run = lane({ isolated: true, terminateOnError: false, process: failOn(1) }).run([1, 2]);
    assertEquals([[...run], run.errors.length], [[1, 2], 1]);
  });

  it("closes the main line on terminate()", () => {
    const source = counter();
    const side = lane({ isolated: true, process: (n, { terminate }) => n === 1 && terminate() });
    assertEquals([[...side.run(source.sync())], source.read, source.closed], [[0, 1], 2, true]);
  });
});
