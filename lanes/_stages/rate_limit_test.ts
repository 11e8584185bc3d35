import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { lane, rateLimiter } from "../mod.ts";
import { counter, failOn, never, range } from "../testdata/helpers.ts";
import { onVirtualClock } from "../testdata/virtual_clock.ts";

describe("rateLimit", () => {
  it("is shared by lanes and runs, counts retries, and is not timed", () =>
    onVirtualClock(async (clock) => {
      const starts = [];
      const options = { rateLimit: rateLimiter({ limit: 2, per: 100 }), timeout: 10 };
      const process = async (item) => {
        const isFirst = starts.push(`${item} ${clock.now}`) === 1;
        await clock.sleep(5);
        return isFirst ? Promise.reject("once") : item;
      };
      const retried = lane({ ...options, retry: { attempts: 2 }, concurrency: 3, process });
      const runs = [retried.run(["a", "b", "c"]), lane({ ...options, process }).run(["x", "y"])];
      assertEquals(await Promise.all(runs.map((run) => run.toArray())), [["a", "b", "c"], [
        "x",
        "y",
      ]]);
      assertEquals(starts, ["a 0", "b 0", "c 100", "x 100", "a 200", "y 200"]);
    }));

  it("starts a generator in its turn, even while the consumer is busy", () =>
    onVirtualClock(async (clock) => {
      const stamps = lane({
        rateLimit: rateLimiter({ limit: 1, per: 100 }),
        *process() {
          yield clock.now;
        },
      });
      const times = [];
      for await (const batch of stamps.pipe(lane({ batch: 9, maxWait: 10 })).run(range(3))) {
        times.push(...batch);
        await clock.sleep(150);
      }
      assertEquals(times, [0, 100, 200]);
    }));

  it("paces items as they are without process, and fails one that throws", () =>
    onVirtualClock(async (clock) => {
      const rateLimit = rateLimiter({ limit: 1, per: 10 });
      const items = [never(), counter().sync(), undefined];
      const passed = await lane({ rateLimit }).run(items).toArray();
      assertEquals([passed.map((item) => items.indexOf(item)), clock.now], [[0, 1, 2], 20]);
      const run = lane({ rateLimit, terminateOnError: false, process: failOn(1) }).run(range(3));
      assertEquals([await run.toArray(), run.errors[0].item], [[0, 2], 1]);
    }));

  it("leaves no timer after a break, and makes no more calls", () =>
    onVirtualClock(async (clock) => {
      const calls = [];
      const rateLimit = rateLimiter({ limit: 1, per: 1000 });
      const limited = lane({ rateLimit, concurrency: 20, process: (n) => calls.push(n) });
      for await (const _ of limited.run(range(50))) break;
      assertEquals([calls, clock.now, clock.pending()], [[0], 0, 0]);
    }));

  it("refuses for...of, and options in place of a limiter", () => {
    const options = { limit: 5, per: 10 };
    const run = lane({ name: "a", rateLimit: rateLimiter(options) }).run([1]);
    assertThrows(() => [...run], TypeError, 'lane "a" is async');
    assertThrows(() => lane({ rateLimit: options }), TypeError, "a limiter from rateLimiter()");
  });
});
