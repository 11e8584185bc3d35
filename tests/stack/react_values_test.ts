import { assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "node:test";
import { runScript } from "../support/runtime.ts";

describe("returned from a React Server Action", () => {
  it("an Option fails loudly, and every other value arrives as data or fails loudly", async () => {
    const { stdout, stderr } = await runScript(
      new URL("testdata/send_values.mjs", import.meta.url),
      [],
      {
        NODE_OPTIONS: "--conditions=react-server",
        NODE_ENV: "production",
      },
    );
    assertEquals(stderr, "");
    const { some, none, isSome, cell, allSome, trail, noValue, nada, ...data } = JSON.parse(stdout);

    for (const { thrown } of [some, none, isSome]) {
      assertMatch(thrown, /an Option.*toJSON\(\)/);
    }
    for (const { thrown } of [cell, allSome, trail, noValue]) {
      assertMatch(thrown, /Only plain objects/);
    }
    assertMatch(nada.thrown, /Functions cannot be passed/);
    assertEquals(data, {
      encoded: { received: { some: true, value: 1 } },
      nested: {
        received: { found: { some: true, value: 1 }, lost: { some: false } },
      },
      ftuple: { received: [1, 2] },
      vec: { received: [1, 2] },
      iter: { received: [1, 2] },
      hashMap: { received: [["a", 1]] },
      bytes: { received: [1, 2] },
    });
  });
});
