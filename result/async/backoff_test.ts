import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { backoff } from "../mod.ts";

describe("backoff()", () => {
  it("grows by the factor up to the maximum, and never overflows", () => {
    assertEquals([1, 2, 3, 5_000].map(backoff({ initial: 10, factor: 3, max: 50 })), [
      10,
      30,
      50,
      50,
    ]);
    assertEquals(
      [backoff()(2), backoff({ initial: 0 })(5_000), backoff()(5_000)],
      [200, 0, Number.MAX_SAFE_INTEGER],
    );
  });

  it("takes off at most the jitter's share", () => {
    for (const [jitter, least] of [[0.25, 75], [true, 0]]) {
      const waits = Array.from({ length: 100 }, () => backoff({ jitter })(1));
      assert(waits.every((wait) => wait >= least && wait <= 100));
      assert(new Set(waits).size > 1);
    }
  });

  it("refuses options out of range", () => {
    for (const [name, value] of Object.entries({ initial: -1, factor: 0.5, max: NaN, jitter: 2 })) {
      assertThrows(
        () => backoff({ [name]: value }),
        RangeError,
        `Cannot call backoff: ${name} must be`,
      );
    }
  });
});
