import {
  assert,
  assertEquals,
  assertInstanceOf,
  assertRejects,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { describe, it } from "node:test";
import { AbortedError, err, ok, retry, retrySync } from "../mod.ts";

/** A signal that counts its listeners, and calls back when one is added. */
function watched(onListen = () => {}) {
  const controller = new AbortController();
  const { signal } = controller;
  const listeners = new Set();
  const { addEventListener, removeEventListener } = signal;
  signal.addEventListener = (type, listener) => {
    listeners.add(listener);
    addEventListener.call(signal, type, listener);
    queueMicrotask(() => onListen(controller));
  };
  signal.removeEventListener = (type, listener) => {
    listeners.delete(listener);
    removeEventListener.call(signal, type, listener);
  };
  return { signal, listeners };
}

for (const run of [retry, retrySync]) {
  describe(`${run.name}()`, () => {
    it("stops at the first Ok", async () => {
      assertEquals(
        await run(({ attempt }) => attempt < 2 ? err("x") : ok(attempt), { attempts: Infinity }),
        ok(2),
      );
    });

    it("gives the last error, with every earlier one behind it", async () => {
      const result = await run(({ attempt }) => err("busy").context(attempt), { attempts: 3 });
      assertEquals([result.error, result.history], ["busy", [3, "busy", 2, "busy", 1, "busy"]]);
    });

    it("stops when retryIf declines", async () => {
      const result = await run(({ attempt }) => err(attempt), {
        attempts: 9,
        retryIf: (error) => error < 2,
      });
      assertEquals(result.history, [2, 1]);
    });

    it("does not retry a throw", async () => {
      let calls = 0;
      const bug = () => {
        throw new RangeError(`call ${++calls}`);
      };
      await assertRejects(async () => await run(bug, { attempts: 3 }), RangeError, "call 1");
    });

    it("refuses bad options at once", () => {
      for (const attempts of [0, -1, 1.5, NaN]) {
        assertThrows(
          () => run(ok, { attempts }),
          RangeError,
          `attempts must be an integer of at least 1, or Infinity, got ${attempts}`,
        );
      }
      assertThrows(() => run(ok), TypeError, "attempts");
      assertThrows(() => run(ok, { attempts: 1, retryIf: true }), TypeError, "retryIf");
    });
  });
}

describe("retry()'s waits", () => {
  it("ask delay after each failure but the last, and leave no listener", async () => {
    const asked = [];
    const { signal, listeners } = watched();
    const delay = (...args) => asked.push(args);
    await retry(({ attempt }) => err(`e${attempt}`).toAsync(), { attempts: 3, delay, signal });
    assertEquals([asked, listeners.size], [[[1, "e1"], [2, "e2"]], 0]);
  });

  it("end at once on an abort, however long they were to be", async () => {
    const { signal, listeners } = watched((controller) =>
      setTimeout(() => controller.abort("why"), 10)
    );
    const result = await retry((given) => err(given.signal === signal), {
      attempts: 2,
      delay: 2 ** 40,
      signal,
    });
    assertInstanceOf(result.error, AbortedError);
    assertEquals([result.error.cause, result.history.slice(1), listeners.size], ["why", [true], 0]);
  });

  it("make no attempt once the signal has aborted", async () => {
    const signal = AbortSignal.abort();
    const result = await retry(() => assert(false), { attempts: 2, signal });
    assertStrictEquals(result.error.cause, signal.reason);
  });

  it("let a timer abort endless attempts", async () => {
    const controller = new AbortController();
    setTimeout(() => controller.abort());
    const result = await retry(() => err("x"), { attempts: Infinity, signal: controller.signal });
    assertInstanceOf(result.error, AbortedError);
  });

  it("are zero if the computed time has passed", async () => {
    for (const wait of [-5_000, -Infinity]) {
      const result = await retry(({ attempt }) => err(attempt), { attempts: 2, delay: () => wait });
      assertEquals(result.history, [2, 1]);
    }
  });

  it("share one listener on a signal, as Node warns from the eleventh", async () => {
    const counts = [];
    const { signal, listeners } = watched((controller) =>
      setTimeout(() => controller.abort(counts.push(listeners.size)))
    );
    const options = { attempts: 2, delay: 2 ** 40, signal };
    await Promise.all(Array.from({ length: 30 }, () => retry(err, options)));
    assertEquals([counts, listeners.size], [[1], 0]);
  });

  it("keep the error as the cause of a computed delay's refusal", async () => {
    const options = { attempts: 2, delay: () => "soon" };
    const refusal = await assertRejects(() => retry(() => err("busy"), options), TypeError);
    assertEquals(refusal.cause, "busy");
  });

  it("refuse a delay that is no time", async () => {
    assertThrows(
      () => retry(ok, { attempts: 2, delay: -1 }),
      RangeError,
      "delay must be finite and at least 0, got -1",
    );
    assertThrows(
      () => retry(ok, { attempts: 2, signal: new AbortController() }),
      TypeError,
      "signal",
    );
    await assertRejects(() => retry(err, { attempts: 2, delay: () => NaN }), RangeError, "got NaN");
  });
});
