import { assertEquals } from "@std/assert";
import { describe, it } from "node:test";
import { memoryStore, railway } from "../mod.ts";
import { errorOf, gate, hang, valueOf } from "../testdata/support.ts";

const track = railway("r").waitFor("go");
const stored = () => ({ store: memoryStore(), id: "x" });

describe("a second call on an id", () => {
  it("gives its message to the run that waits", async () => {
    const [options, waiting] = [stored(), gate()];
    const first = track.run({}, { ...options, messages: { go: hang() }, onEvent: waiting.open });
    await waiting.promise;
    const second = track.run({}, { ...options, messages: { go: 2 } });
    assertEquals([valueOf(await first), valueOf(await second)], [{ go: 2 }, { go: 2 }]);
  });

  it("does not replace a message that came first", async () => {
    for (const go of [1, Promise.resolve(1)]) {
      const options = stored();
      const calls = [go, 2].map((go) => track.run({}, { ...options, messages: { go } }));
      assertEquals((await Promise.all(calls)).map(valueOf), [{ go: 1 }, { go: 1 }]);
    }
  });

  it("gives nothing if it is aborted, or if its promise rejects", async () => {
    const [options, late] = [stored(), gate()];
    const first = track.run({}, { ...options, messages: { go: late.promise } });
    const second = track.run({}, { ...options, messages: { go: Promise.reject("no") } });
    const signal = AbortSignal.abort();
    errorOf(await track.run({}, { ...options, messages: { go: 3 }, signal }), "aborted");
    late.open(1);
    assertEquals([valueOf(await first), valueOf(await second)], [{ go: 1 }, { go: 1 }]);
  });

  it("continues a run for which resumeAll had no message", async () => {
    const options = stored();
    await track.run({}, { ...options, messages: { go: 1 }, signal: AbortSignal.abort() });
    let second;
    const onEvent = () => void (second ??= track.run({}, { ...options, messages: { go: 2 } }));
    errorOf((await track.resumeAll({ store: options.store, onEvent })).get("x"), "aborted");
    assertEquals(valueOf(await second), { go: 2 });
  });
});
