import { assertEquals, assertRejects, assertStrictEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { describe, it } from "node:test";
import { flow, identity, pipe, pipeAsync } from "../mod.ts";
import { throwing } from "../testdata/support.ts";

describe("pipe(), flow() and pipeAsync()", () => {
  it("apply the steps from left to right, each to one argument", async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(fc.string(), { maxLength: 25 }), async (parts) => {
        const steps = parts.map((part) => (...args) => args.join("?") + part);
        const later = steps.map((step) => (...args) => Promise.resolve(step(...args)));
        const results = [
          pipe(">", ...steps),
          flow(...steps)(">"),
          await pipeAsync(Promise.resolve(">"), ...later),
        ];
        assertEquals(results, Array(3).fill(`>${parts.join("")}`));
      }),
      { seed: 2 },
    );
  });

  it("differ in that only pipeAsync awaits", async () => {
    const promise = Promise.resolve(1);
    assertStrictEquals(pipe(promise, identity), promise);
    await assertRejects(() => pipeAsync(1, throwing(new Error("boom"))), Error, "boom");
  });

  it("give flow's first step all the arguments", () => {
    assertEquals(flow(Math.max, String)(1, 3, 2), "3");
  });

  it("name a step that is no function before running any", () => {
    for (
      const compose of [(...steps) => pipe(1, ...steps), (...steps) => pipeAsync(1, ...steps), flow]
    ) {
      assertThrows(
        () => compose(throwing("ran"), undefined),
        TypeError,
        "step 2 must be a function, got undefined",
      );
    }
  });
});
