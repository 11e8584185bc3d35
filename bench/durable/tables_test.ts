import { assertEquals } from "@std/assert";
import { describe, it } from "node:test";
import { growthCell, leadCell } from "./tables.ts";

describe("leadCell()", () => {
  it("compares with the faster rival of each round", () => {
    assertEquals(leadCell([800, 90, 1000], [[100, 5, 50], [50, 10, 100]], 8), "9");
  });

  it("puts a miss in bold, and a figure that is missing", () => {
    assertEquals(leadCell([799], [[100]], 8), "**7.99**");
    assertEquals(leadCell([800], [[]], 8), "**NaN**");
  });
});

describe("growthCell()", () => {
  it("puts growth past the ceiling in bold", () => {
    assertEquals(growthCell([100], [1500], 15), "100 → 1,500 (×15.0)");
    assertEquals(growthCell([100], [1510], 15), "**100 → 1,510 (×15.1)**");
  });
});
