import { assertEquals, assertRejects } from "@std/assert";
import { describe, it } from "node:test";
import { pipeAsync, tap } from "../mod.ts";

describe("tap()", () => {
  it("gives the effect the value alone, and passes the value on", () => {
    const seen = [];
    assertEquals([1, 2].map(tap((...args) => seen.push(args))), [1, 2]);
    assertEquals(seen, [[1], [2]]);
  });

  it("makes pipeAsync wait for an async effect, and see its rejection", async () => {
    let saved = 0;
    const save = (n) => new Promise((resolve) => setTimeout(() => resolve(saved = n * 10)));
    assertEquals(await pipeAsync(1, tap(save), (n) => [n, saved]), [1, 10]);
    await assertRejects(
      () => pipeAsync(1, tap(() => Promise.reject(new Error("boom")))),
      Error,
      "boom",
    );
  });
});
