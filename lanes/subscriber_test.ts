import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { lane, LaneError, subscriber } from "./mod.ts";
import { counter } from "./testdata/helpers.ts";

describe("subscriber()", () => {
  it("reads any kind of source, lazily", async () => {
    const sources = [
      () => [0, 1],
      () => counter(2).async(),
      () => Promise.resolve(new Set([0, 1])),
      () => lane({}).run([0, 1]).toReadableStream(),
    ];
    for (const payloads of sources) {
      assertEquals(await subscriber({ payloads }).run().toArray(), [0, 1]);
    }
    const source = counter();
    const [first] = subscriber({ payloads: source.sync }).run();
    assertEquals([first, source.read, source.closed], [0, 1, true]);
  });

  it("fails if payloads gives nothing to read", () => {
    const run = subscriber({ name: "s", payloads: () => 5 }).run();
    assertThrows(
      () => [...run],
      LaneError,
      '"s": payloads must give an iterable or a stream, got 5',
    );
  });
});
