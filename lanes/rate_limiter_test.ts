import { assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { describe, it } from "node:test";
import { rateLimiter } from "./mod.ts";
import { range } from "./testdata/helpers.ts";
import { onVirtualClock } from "./testdata/virtual_clock.ts";

describe("rateLimiter()", () => {
  it("lets each caller start in order, as soon as the limit allows", () => {
    const holds = (gaps, limit, per) =>
      onVirtualClock(async (clock) => {
        const limiter = rateLimiter({ limit, per });
        const [starts, expected, waits] = [[], [], []];
        for (const gap of gaps) {
          await clock.sleep(gap);
          expected.push(Math.max(clock.now, (expected.at(-limit) ?? -per) + per));
          const index = waits.length;
          waits.push(limiter.wait().then(() => starts.push([index, clock.now])));
        }
        await Promise.all(waits);
        assertEquals(starts, [...expected.entries()]);
      });
    const from1 = (max) => fc.integer({ min: 1, max });
    const gaps = fc.array(fc.nat(12), { maxLength: 15, size: "max" });
    return fc.assert(fc.asyncProperty(gaps, from1(4), from1(40), holds), { seed: 20260103 });
  });

  it("counts from when a call began, though another's sync work held it up", () =>
    onVirtualClock(async (clock) => {
      const { wait } = rateLimiter({ limit: 2, per: 100 });
      const starts = await Promise.all(
        range(4).map(async (index) => {
          await wait();
          const start = clock.now;
          if (index === 0) clock.now += 30;
          return start;
        }),
      );
      assertEquals(starts, [0, 30, 130, 130]);
    }));

  it("gives an aborted caller's turn to the next, and leaves no timer", () =>
    onVirtualClock(async (clock) => {
      const limiter = rateLimiter({ limit: 1, per: 100 });
      const wait = (signal) => limiter.wait({ signal }).then(() => clock.now, (reason) => reason);
      const abortAfter = (time) => {
        const controller = new AbortController();
        setTimeout(() => controller.abort("left"), time);
        return controller.signal;
      };
      const signals = [
        AbortSignal.abort("late"),
        undefined,
        abortAfter(10),
        undefined,
        abortAfter(150),
      ];
      assertEquals(await Promise.all(signals.map(wait)), ["late", 0, "left", 100, "left"]);
      assertEquals([clock.now, clock.pending(), await wait()], [150, 0, 200]);
    }));

  it("refuses bad options by name and value", () => {
    assertThrows(() => rateLimiter({ limit: 0, per: 1 }), RangeError, "limit must be an integer");
    assertThrows(() => rateLimiter({ limit: 1 }), TypeError, "per must be a finite number");
    assertThrows(() => rateLimiter({ limit: 1, per: 1, burst: 2 }), TypeError, 'named "burst"');
    const { wait } = rateLimiter({ limit: 1, per: 1 });
    assertThrows(() => wait({ signal: 1 }), TypeError, "signal must be an AbortSignal, got 1");
    assertThrows(() => wait(new AbortController().signal), TypeError, "{ signal }");
  });
});
