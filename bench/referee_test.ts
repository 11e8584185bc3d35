import { assertEquals, assertRejects } from "@std/assert";
import { describe, it } from "node:test";
import { median, ratio, runRace } from "./referee.ts";

describe("a race", () => {
  const race = {
    title: "sums",
    operations: 1e6,
    rounds: 2,
    targets: [],
    contenders: { a: 0, b: 0 },
  };

  it("leaves the warm-up out of each contender's time", async () => {
    const { times } = await runRace(race, (name) => {
      const laps = name === "a" ? [90, 2, 2] : [0, 5, 5];
      return {
        lap: () => ({ milliseconds: laps.shift(), answer: 7 }),
        stop() {},
      };
    });
    assertEquals(times, { a: 2, b: 5 });
  });

  it("refuses a contender with another answer, and stops them all", async () => {
    const stopped = [];
    const start = (name) => ({
      lap: () => ({ milliseconds: 1, answer: name === "a" ? 1 : 2 }),
      stop: () => stopped.push(name),
    });
    await assertRejects(
      () => runRace(race, start),
      Error,
      "b computed 2, not 1",
    );
    assertEquals(stopped, ["a", "b"]);
  });

  it("compares times of one round, so that a change in the machine's speed cancels", async () => {
    // `b` always takes twice as long, and the machine slows down just before its second lap.
    const { times } = await runRace({ ...race, rounds: 3 }, (name) => {
      const laps = name === "a" ? [0, 0, 1, 1, 4] : [0, 0, 2, 8, 8];
      return { lap: () => ({ milliseconds: laps.shift(), answer: 7 }), stop() {} };
    });
    assertEquals(times, { a: 1, b: 2 });
  });

  it("takes the middle of an odd or an even number of values", () => {
    assertEquals(median([100, 9, 20]), 20);
    assertEquals(median([100, 9, 20, 10]), 15);
  });

  it("compares with the fastest rival", () => {
    assertEquals(
      ratio({ times: { Trackside: 3, a: 12, b: 6, c: 1 } }, ["a", "b"]),
      0.5,
    );
  });
});
