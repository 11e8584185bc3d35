import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { none, some } from "../../option/mod.ts";
import { Box } from "../mod.ts";
import { fail } from "../testdata/support.ts";

describe("Box", () => {
  it("starts its clock at the first get(), and holds undefined", () => {
    let time = 0;
    const box = new Box(undefined, 100, { now: () => time });
    time = 500;
    assertEquals([box.hasExpired(), box.remaining()], [false, 100]);
    time = 1000;
    assertEquals(box.get(), some(undefined));
    time = 1099;
    assertEquals([box.get(), box.remaining(), box.hasExpired()], [some(undefined), 1, false]);
    time = 1100;
    assertEquals([box.get(), box.remaining(), box.hasExpired()], [none(), 0, true]);
  });

  it("gives its value at the first get(), however fast the clock runs", () => {
    let time = 0;
    const box = new Box("a", 1, { now: () => time++ });
    assertEquals([box.get(), box.get()], [some("a"), none()]);
  });

  for (const method of ["get", "remaining", "hasExpired"]) {
    it(`calls onExpire once, from ${method}(), and stays expired if the clock goes back`, () => {
      let time = 0;
      const expired = [];
      const box = new Box("a", 10, {
        now: () => time,
        onExpire: (value) => expired.push([value, box.get()]),
      });
      box.get();
      time = 10;
      box[method]();
      assertEquals(expired, [["a", none()]]);
      time = 0;
      assertEquals([box.get(), expired.length], [none(), 1]);
    });
  }

  it("never has more left than its lifetime when the clock is set back", () => {
    let time = 1000;
    const box = new Box("a", 100, { now: () => time });
    box.get();
    time = 0;
    assertEquals([box.remaining(), box.get()], [100, some("a")]);
  });

  it("expires even if onExpire throws", () => {
    const box = new Box("a", 0, { onExpire: fail });
    assertThrows(() => box.get(), RangeError);
    assertEquals(box.get(), none());
  });

  it("can last for ever", () => {
    const box = new Box("a", Infinity);
    assertEquals([box.get(), box.remaining()], [some("a"), Infinity]);
  });

  it("refuses a bad lifetime or callback", () => {
    for (const bad of [-1, NaN, "5", undefined]) {
      assertThrows(() => new Box(1, bad), RangeError, "milliseconds must be at least 0");
    }
    assertThrows(
      () => new Box(1, 1, { now: 5 }),
      TypeError,
      "Cannot make a Box: now must be a function, got 5",
    );
  });
});
