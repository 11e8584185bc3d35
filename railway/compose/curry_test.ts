import { assertEquals } from "@std/assert";
import { describe, it } from "node:test";
import { curry } from "../mod.ts";

describe("curry()", () => {
  const list = curry((a, b, c, ...extra) => [a, b, c, ...extra]);

  it("takes the arguments in any grouping, and drops further ones", () => {
    assertEquals(
      [list(1)(2)(3), list(1, 2)(3), list(1)(2, 3), list(1, 2, 3, 4)],
      Array(4).fill([1, 2, 3]),
    );
    assertEquals(curry(() => "now")(), "now");
  });

  it("counts undefined as an argument, and lets a partial call be reused", () => {
    assertEquals([2, 3].map(list(undefined)(1)), [[undefined, 1, 2], [undefined, 1, 3]]);
  });
});
