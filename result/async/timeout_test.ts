import {
  assertEquals,
  assertInstanceOf,
  assertRejects,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { describe, it } from "node:test";
import { AbortedError, err, ok, Result, retry, TimedOutError } from "../mod.ts";

const endless = () => new Promise(() => {});

describe("Result.timeout()", () => {
  it("gives what the work gives in time, and leaves no timer and no listener", async () => {
    const { signal } = new AbortController();
    let removed = 0;
    signal.removeEventListener = () => removed++;
    const failure = err("x").context("y");
    assertStrictEquals(await Result.timeout(2 ** 40, () => failure.toAsync(), { signal }), failure);
    assertEquals(await Result.timeout(Infinity, (given) => ok(given.signal.aborted)), ok(false));
    assertEquals(removed, 1);
  });

  it("aborts the signal and gives a TimedOutError, whatever the work does then", async () => {
    const reactions = [() => {}, (resolve) => resolve(err("aborted")), (_, reject) => reject("x")];
    for (const react of reactions) {
      let given;
      const { error } = await Result.timeout(
        1,
        ({ signal }) =>
          new Promise((...ends) =>
            (given = signal).addEventListener("abort", () => react(...ends))
          ),
      );
      assertInstanceOf(error, TimedOutError);
      assertEquals(String(error), "TimedOutError: The work took more than 1 ms");
      assertStrictEquals(given.reason, error);
    }
  });

  it("gives an AbortedError when its own signal aborts, and then starts no work", async () => {
    const controller = new AbortController();
    const options = { signal: controller.signal };
    const signals = [];
    const work = ({ signal }) => (signals.push(signal), endless());
    const during = Result.timeout(2 ** 40, work, options);
    controller.abort("why");
    for (const { error } of [await during, await Result.timeout(2 ** 40, work, options)]) {
      assertInstanceOf(error, AbortedError);
      assertEquals(error.cause, "why");
    }
    assertEquals(signals.map((signal) => signal.reason), ["why"]);
  });

  it("gives each attempt of retry() its own time, and comes back from JSON", async () => {
    const failure = await retry(({ signal }) => Result.timeout(0, endless, { signal }), {
      attempts: 2,
    });
    const { history } = Result.fromJSON(JSON.stringify(failure));
    assertEquals(history.map((error) => error instanceof TimedOutError), [true, true]);
  });

  it("rejects when the work throws, or gives no Result", async () => {
    await assertRejects(() => Result.timeout(2 ** 40, () => JSON.parse("{")), SyntaxError);
    await assertRejects(
      () => Result.timeout(2 ** 40, () => Promise.resolve(5)),
      TypeError,
      "Cannot call Result.timeout: the result must be a Result, got 5",
    );
  });

  it("refuses bad arguments at once", () => {
    assertThrows(
      () => Result.timeout(-1, ok),
      RangeError,
      "milliseconds must be at least 0, got -1",
    );
    assertThrows(() => Result.timeout(NaN, ok), RangeError, "got NaN");
    assertThrows(() => Result.timeout(1, ok().toAsync()), TypeError, "work must be a function");
    assertThrows(
      () => Result.timeout(1, ok, { singal: 1 }),
      TypeError,
      'no option is named "singal"',
    );
    assertThrows(() => Result.timeout(1, ok, { signal: 1 }), TypeError, "signal must be");
  });
});
