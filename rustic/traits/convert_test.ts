import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { err, ok } from "../../result/mod.ts";
import { Bytes, defaultOf, HashMap, into, tryInto, Vec } from "../mod.ts";

class Celsius {
  constructor(degrees) {
    this.degrees = degrees;
  }
  static default() {
    return new this(20);
  }
  static from(degrees) {
    return new this(degrees);
  }
  static tryFrom(degrees) {
    return degrees < -273 ? err("too cold") : ok(new this(degrees));
  }
  into() {
    return this.degrees;
  }
  tryInto() {
    return ok(this.degrees);
  }
}

describe("conversions", () => {
  it("call the static method of a target", () => {
    assertEquals(defaultOf(Celsius), new Celsius(20));
    assertEquals([Vec, HashMap, Bytes].map(defaultOf), [new Vec(), new HashMap(), new Bytes()]);
    assertEquals(into(5, Celsius), new Celsius(5));
    assertEquals(
      [tryInto(5, Celsius), tryInto(-300, Celsius)],
      [ok(new Celsius(5)), err("too cold")],
    );
  });

  it("call the value's own method, also point-free", () => {
    const readings = [new Celsius(1), new Celsius(2)];
    assertEquals([readings.map(into), readings.map(tryInto)], [[1, 2], [ok(1), ok(2)]]);
  });

  it("name the missing method", () => {
    assertThrows(() => into(5), TypeError, 'with a method "into", got 5');
    assertThrows(() => tryInto(5, {}), TypeError, '"tryFrom"');
  });
});
