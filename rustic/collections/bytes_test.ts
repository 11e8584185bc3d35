import { assertEquals, assertInstanceOf, assertThrows } from "@std/assert";
import fc from "fast-check";
import { Buffer } from "node:buffer";
import { describe, it } from "node:test";
import { none, Option, Panic } from "../../option/mod.ts";
import { ok } from "../../result/mod.ts";
import { Bytes, Utf8Error } from "../mod.ts";
import { check } from "../testdata/support.ts";

describe("Bytes", () => {
  it("agrees with an array over any sequence of operations", () => {
    const operation = fc.oneof(
      fc.tuple(fc.constant("put"), fc.nat(255)),
      fc.tuple(fc.constant("putBytes"), fc.oneof(fc.uint8Array(), fc.array(fc.nat(255)))),
      fc.tuple(fc.constant("putStr"), fc.string({ unit: "binary" })),
      fc.tuple(fc.constantFrom("splitOff", "get"), fc.nat(20)),
    );
    check(fc.property(fc.nat(3), fc.array(operation), (zeros, sequence) => {
      const [bytes, array] = [Bytes.zeroed(zeros), new Array(zeros).fill(0)];
      for (const [name, argument] of sequence) {
        const run = () => bytes[name](argument);
        if (name === "get") assertEquals(run(), Option.at(array, argument));
        else if (name !== "splitOff") {
          run();
          array.push(...Buffer.from(name === "put" ? [argument] : argument));
        } else if (argument > array.length) {
          assertThrows(run, Panic, `for length ${array.length}`);
        } else assertEquals([...run()], array.splice(argument));
        assertEquals([bytes.length, bytes.toBytes()], [array.length, Uint8Array.from(array)]);
      }
    }));
  });

  it("refuses data that only looks like a buffer", () => {
    for (const data of [{ buffer: 5 }, { byteLength: 1 }]) {
      assertThrows(() => Bytes.from(data), TypeError, "must be a buffer or an iterable of bytes");
    }
  });

  it("putStr() encodes what follows an ASCII start", () => {
    assertEquals([...Bytes.from("a\x7f\x80b😀")], [97, 127, 194, 128, 98, 240, 159, 152, 128]);
  });

  it("gives any text back, a byte-order mark too", () => {
    check(fc.property(fc.string({ unit: "binary" }), (rest) => {
      const text = `\ufeff${rest}`;
      assertEquals([Bytes.from(text).toStr(), Bytes.from(text).tryToStr()], [text, ok(text)]);
    }));
  });

  it("says how far the bytes are UTF-8", () => {
    for (
      const bad of [[0xff], [0xc3], [0xef], [0xef, 0xbf], [0xef, 0xbf, 0x41], [0xed, 0xa0, 0x80]]
    ) {
      const bytes = Bytes.from("é\ufffd");
      bytes.putBytes(bad);
      const error = bytes.tryToStr().unwrapErr();
      assertInstanceOf(error, Utf8Error);
      assertEquals([error.validUpTo, bytes.toStr().slice(0, 3)], [5, "é\ufffd\ufffd"]);
    }
  });

  it("copies what goes in and what comes out", () => {
    const source = Uint8Array.of(1, 2, 3);
    const bytes = Bytes.from(source);
    bytes.putBytes(new DataView(source.buffer, 1, 1));
    bytes.putBytes(source.buffer);
    source.fill(0);
    bytes.toBytes().fill(0);
    assertEquals([...bytes], [1, 2, 3, 2, 1, 2, 3]);
  });

  it("splitOff() gives two parts that do not write over each other, at any size", () => {
    const content = Uint8Array.from({ length: 200_000 }, (_, index) => index % 251);
    for (const index of [0, 10, 100_000, 199_990, 200_000]) {
      const head = Bytes.from(content);
      const tail = head.splitOff(index);
      head.putBytes([255, 255]);
      tail.put(254);
      assertEquals([
        Buffer.concat([content.subarray(0, index), Buffer.of(255, 255)]).equals(head.toBytes()),
        Buffer.concat([content.subarray(index), Buffer.of(254)]).equals(tail.toBytes()),
      ], [true, true]);
    }
  });

  it("splitOff() leaves a large tail where it is, and copies a small frame out", () => {
    const frame = Bytes.zeroed(200_000);
    const memory = frame.bytes.buffer;
    const rest = frame.splitOff(16);
    assertEquals([rest.bytes.buffer === memory, frame.bytes.buffer.byteLength], [true, 16]);
  });

  it("appends itself, and takes a million single bytes", () => {
    const bytes = Bytes.from("ab");
    bytes.putBytes(bytes);
    assertEquals(bytes.toStr(), "abab");
    for (let n = 0; n < 1_000_000; n++) bytes.put(n % 256);
    assertEquals([bytes.length, bytes.get(1_000_004), bytes.get(-1)], [1_000_004, none(), none()]);
  });

  it("refuses what is not a byte, and then adds nothing", () => {
    const bytes = new Bytes();
    for (const bad of [256, -1, 1.5, NaN, "1"]) {
      assertThrows(() => bytes.put(bad), RangeError, "must be an integer from 0 to 255");
      assertThrows(() => bytes.putBytes([1, bad]), RangeError, "must be an integer from 0 to 255");
    }
    assertThrows(() => Bytes.from(5), TypeError, "iterable of bytes, got 5");
    assertThrows(() => bytes.putStr(5), TypeError, "text must be a string, got 5");
    assertThrows(() => Bytes.zeroed(-1), RangeError, "length must be an integer");
    assertEquals(bytes.length, 0);
  });
});
