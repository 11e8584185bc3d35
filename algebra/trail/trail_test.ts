import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { describe, it } from "node:test";
import { inspect } from "node:util";
import { assertEqualEverywhere, assertUnequalEverywhere } from "../../tests/support/matchers.ts";
import { Log, trail, trailed } from "../mod.ts";

const messages = ({ logs }) => logs.map((log) => log.message).join("");
const [a, b, c, d] = [..."abcd"].map(Log.info);

describe("Log", () => {
  it("makes a stamped line for each level", () => {
    for (const level of ["debug", "info", "warning", "error", "critical"]) {
      const before = Date.now();
      const { time, ...rest } = Log[level]("text");
      assertEquals(rest, { level, message: "text" });
      assert(before <= time && time <= Date.now());
    }
    assertThrows(() => Log.info(1), TypeError, "message must be a string, got 1");
  });
});

describe("a Trail", () => {
  it("puts a step's own logs before those of the trail it returns", () => {
    const result = trail(1, a).map((n) => n + 1, b).andThen((n) => trail(n * 10, d), c);
    assertEquals([result.value, messages(result)], [20, "abcd"]);
  });

  it("keeps branches apart, and cannot be changed", () => {
    const base = trail(1, a);
    const left = base.map(String, b);
    assertThrows(() => base.logs.push(d), TypeError);
    assertThrows(() => base.value = 2, TypeError);
    assertEquals([base, left, base.map(String, c)].map(messages), ["a", "ab", "ac"]);
    assertStrictEquals(left.logs, left.logs);
  });

  it("ignores the index when trail is a callback", () => {
    assertEquals([7, 8].map(trail), [trail(7), trail(8)]);
    assertEquals(Array.from("x", trail), [trail("x")]);
  });

  it("keeps the monad laws", () => {
    const logs = fc.array(fc.constantFrom(a, b, c), { maxLength: 3 });
    const step = fc.tuple(fc.nat(9), logs).map(([k, logs]) => (n) => trail(2 * n + k, ...logs));
    const property = fc.property(step, step, step, (start, f, g) => {
      assertEquals(trail(1).andThen(f), f(1));
      assertEquals(start(1).andThen(trail), start(1));
      assertEquals(start(1).andThen(f).andThen(g), start(1).andThen((n) => f(n).andThen(g)));
    });
    fc.assert(property, { seed: 4 });
  });

  it("takes a long chain, nested to either side", () => {
    let [left, right] = [trail(0), trail(0)];
    for (let n = 0; n < 200_000; n++) {
      left = left.map((count) => count + 1, a);
      right = trail(0, b).andThen(() => right);
    }
    assertEquals([left.value, left.logs.length, right.logs.length], [200_000, 200_000, 200_000]);
  });

  it("is honest under matchers", () => {
    assertEqualEverywhere(trail(0, a).map(() => 1, b), trail(1, a, b));
    assertUnequalEverywhere(trail(1, a), trail(1, b));
    assertUnequalEverywhere(trail(1, a), trail(2, a));
  });

  it("prints each message as text, and goes through JSON", () => {
    const logged = trail([1], Log.error("two\nlines"));
    const text = 'Trail([1], error: "two\\nlines")';
    assertEquals([String(logged), inspect(logged)], [text, text]);
    assertEquals(trail(0).andThen(() => JSON.parse(JSON.stringify(logged))), logged);
  });

  it("names what is no log or no trail", () => {
    assertThrows(
      () => trail(1, "text"),
      TypeError,
      'each log must be a Log, such as Log.info("..."), got "text"',
    );
    assertThrows(
      () => trail(1).andThen((n) => n),
      TypeError,
      "the result of f must be a Trail, got 1",
    );
  });
});

describe("trailed()", () => {
  it("passes this and the arguments, and stamps the logs at each call", () => {
    const old = { level: "info", message: "Added", time: 0 };
    const counter = {
      base: 1,
      add: trailed(function (x, y) {
        return this.base + x + y;
      }, old),
    };
    const before = Date.now();
    const result = counter.add(2, 3);
    assertEquals(
      [result.value, messages(result), messages(counter.add(0, 0)), old.time],
      [6, "Added", "Added", 0],
    );
    assert(result.logs[0].time >= before);
  });
});
