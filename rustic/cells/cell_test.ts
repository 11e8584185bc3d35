import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { Cell, RefCell } from "../mod.ts";
import { fail } from "../testdata/support.ts";

for (const Type of [Cell, RefCell]) {
  describe(Type.name, () => {
    it("gets, sets, replaces and updates, with undefined as a value", () => {
      const cell = new Type(undefined);
      assertEquals(
        [cell.get(), cell.replace(1), cell.update((n) => n + 1)],
        [undefined, undefined, 2],
      );
      assertThrows(() => cell.update(fail), RangeError);
      assertEquals(cell.get(), 2);
      cell.set(undefined);
      assertEquals(cell.get(), undefined);
    });
  });
}
