import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { none, Option, some } from "./mod.ts";
import { unreachable } from "./testdata/samples.ts";

describe("Option.fn and Option.gen", () => {
  it("give each value, or return at the first None", () => {
    const add = Option.fn(function* (a, b) {
      return some((yield* a) + (yield* b()));
    });
    assertEquals(add(some(1), () => some(2)), some(3));
    assertEquals(add(none(), unreachable), none());
  });

  it("keep `this`, and give Some of undefined when the body returns nothing", () => {
    const counter = {
      count: 1,
      add: Option.fn(function* (step) {
        this.count += yield* step;
      }),
    };
    assertEquals(counter.add(some(2)), some(undefined));
    assertEquals(counter.count, 3);
  });

  it("run every finally block and `using`, even when one of them meets a None", () => {
    const log = [];
    const option = Option.gen(function* () {
      using _file = { [Symbol.dispose]: () => log.push("disposed") };
      try {
        yield* none();
      } finally {
        log.push("finally");
        yield* none();
        unreachable();
      }
    });
    assertEquals(option, none());
    assertEquals(log, ["finally", "disposed"]);
  });

  it("give a promise for an async generator, after its clean-up", async () => {
    const log = [];
    const load = Option.fn(async function* (found) {
      try {
        return some((yield* await Promise.resolve(found)) + 1);
      } finally {
        log.push(await Promise.resolve("closed"));
      }
    });
    assertEquals(await load(some(1)), some(2));
    assertEquals(await load(none()), none());
    assertEquals(log, ["closed", "closed"]);
  });

  it("run an outer async finally block when an inner one meets a None", async () => {
    const log = [];
    const option = await Option.gen(async function* () {
      try {
        try {
          yield* none();
        } finally {
          log.push(await Promise.resolve("inner"));
          yield* none();
          unreachable();
        }
      } finally {
        log.push(await Promise.resolve("outer"));
      }
    });
    assertEquals([option, log], [none(), ["inner", "outer"]]);
  });

  it("let a throw through", async () => {
    const body = function* () {
      yield* some(1);
      throw new RangeError("A bug");
    };
    assertThrows(() => Option.gen(body), RangeError, "A bug");
    const pending = Option.gen(async function* () {
      yield* body();
    });
    await assertRejects(() => pending, RangeError, "A bug");
  });

  it("loop a million times", () => {
    const total = Option.gen(function* () {
      let sum = 0;
      for (let n = 0; n < 1_000_000; n++) sum += yield* some(1);
      return some(sum);
    });
    assertEquals(total, some(1_000_000));
  });

  it("name a forgotten star, a bare return value and a plain function", () => {
    const noStar = Option.fn(function* () {
      yield some(1);
    });
    const bare = Option.fn(function* () {
      return yield* some(1);
    });
    assertThrows(noStar, TypeError, "write yield*, not yield");
    assertThrows(bare, TypeError, "Cannot call fn: the result must be an Option, got 1");
    assertThrows(() => Option.gen(() => some(1)), TypeError, "must be a generator, got Some(1)");
    assertThrows(() => Option.fn(5), TypeError, "body must be a generator function, got 5");
  });
});
