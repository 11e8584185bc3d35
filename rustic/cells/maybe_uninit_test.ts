import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { Panic } from "../../option/mod.ts";
import { MaybeUninit } from "../mod.ts";

describe("MaybeUninit", () => {
  it("panics until it is written, with undefined as a value", () => {
    const place = MaybeUninit.uninit();
    assertThrows(() => place.assumeInit(), Panic, "it is uninitialized");
    place.write(undefined);
    assertEquals([place.isInitialized(), place.assumeInit()], [true, undefined]);
  });

  it("makes an array of separate places", () => {
    const places = MaybeUninit.uninitArray(2);
    assertEquals(places[0].write(1), 1);
    assertEquals(places.map((place) => place.isInitialized()), [true, false]);
    assertThrows(() => MaybeUninit.uninitArray(-1), RangeError, "got -1");
  });
});
