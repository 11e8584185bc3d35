import { assert, assertEquals, assertInstanceOf, assertRejects, assertThrows } from "@std/assert";
import { PassThrough } from "node:stream";
import { describe, it } from "node:test";
import { lane, merge } from "./mod.ts";
import { counter, drain, range, turn } from "./testdata/helpers.ts";
import { onVirtualClock } from "./testdata/virtual_clock.ts";

describe("merge()", () => {
  it("closes a Node stream that a failure has kept it from reading", async () => {
    const stream = new PassThrough();
    const broken = { [Symbol.iterator]: () => ({ next: () => assert(false, "broken") }) };
    await assertRejects(() => lane({}).run(merge(broken, stream)).toArray(), Error, "broken");
    assert(stream.destroyed);
  });

  it("gives items as they come, until every source has ended", () =>
    onVirtualClock(async (clock) => {
      async function* at(...times) {
        for (const time of times) yield await clock.sleep(time - clock.now).then(() => time);
      }
      const stream = lane({}).run(at(2, 30)).toReadableStream();
      assertEquals((await drain(merge(at(5, 6, 20), stream, [0], []))).items, [0, 2, 5, 6, 20, 30]);
      assertEquals((await drain(merge())).items, []);
    }));

  it("has ready sources take turns, one item ahead at most, and closes all on break", async () => {
    const sources = range(3).map(() => counter());
    const tag = (index, kind) => lane(() => index).run(sources[index][kind]());
    const given = [0, 0, 0];
    const merged = merge(tag(0, "sync"), tag(1, "async"), tag(2, "async"));
    await turn();
    assertEquals(sources.map(({ read }) => read), given);
    for await (const index of merged) {
      given[index]++;
      await turn();
      assert(sources.every(({ read }, index) => read <= given[index] + 1));
      if (given[0] + given[1] + given[2] === 30) break;
    }
    assertEquals([given, sources.map(({ closed }) => closed)], [[10, 10, 10], [true, true, true]]);
  });

  it("lets no endless source starve one that waits for a timer", async () => {
    async function* late() {
      yield await new Promise((resolve) => setTimeout(resolve, 1, "late"));
    }
    let last;
    for await (last of merge(counter(3e6).sync(), late())) if (last === "late") break;
    assertEquals(last, "late");
  });

  it("on a failure, closes the others, gives what has come, and throws it as it is", async () => {
    const other = counter();
    function* broken() {
      yield "a";
      throw "broken";
    }
    assertEquals(await drain(merge(broken(), other.sync())), { items: ["a", 0], error: "broken" });
    assert(other.closed);
  });

  it("closes quiet sources, also while a next() waits or before the first", async () => {
    for (const asks of [true, false]) {
      let cancelled = false;
      const web = new ReadableStream({ cancel: () => cancelled = true });
      const node = new PassThrough();
      const iterator = merge(web, node)[Symbol.asyncIterator]();
      const asked = asks && iterator.next();
      assertEquals((await iterator.return()).done, true);
      assertEquals([cancelled, web.locked], [true, false]);
      if (asks) assertEquals([(await asked).done, node.destroyed], [true, true]);
    }
  });

  it("closes the others if one cannot be opened or closed", async () => {
    const locked = new ReadableStream();
    locked.getReader();
    let cancelled = 0;
    const quiet = () => new ReadableStream({ cancel: () => void cancelled++ });
    assertInstanceOf((await drain(merge(locked, quiet()))).error, TypeError);
    const messy = new ReadableStream({ cancel: () => Promise.reject(new Error("messy")) });
    const leave = async () => {
      for await (const _ of merge([1], messy, quiet())) break;
    };
    await assertRejects(leave, Error, "messy");
    assertEquals(cancelled, 2);
  });

  it("refuses at once what cannot be read", () => {
    assertThrows(() => merge([], 5), TypeError, "Cannot merge: source 2 must be an iterable");
  });
});
