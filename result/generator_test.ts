import { assertEquals, assertRejects, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { err, ok, Result } from "./mod.ts";

describe("Result.fn() and Result.gen()", () => {
  it("pass on this and the arguments, on every call", () => {
    const counter = {
      step: 10,
      add: Result.fn(function* (a, b) {
        return ok(this.step + (yield* a) + (yield* b));
      }),
    };
    assertEquals([counter.add(ok(1), ok(2)), counter.add(ok(1), err("x"))], [ok(13), err("x")]);
  });

  it("give ok() for a body that returns nothing", async () => {
    assertEquals(
      Result.gen(function* () {
        yield* ok(1);
      }),
      ok(),
    );
    assertEquals(
      await Result.gen(async function* () {
        yield* ok(1);
      }),
      ok(),
    );
  });

  it("return the first Err itself, running finally and using but not catch", () => {
    const log = [];
    const failure = err("x").context("y");
    const result = Result.gen(function* () {
      using _resource = { [Symbol.dispose]: () => log.push("disposed") };
      try {
        yield* failure;
        log.push("went on");
      } catch {
        log.push("caught");
      } finally {
        log.push(yield* ok("finally"));
      }
    });
    assertStrictEquals(result, failure);
    assertEquals(log, ["finally", "disposed"]);
  });

  it("finish every clean-up when one fails, and keep its error in the history", async () => {
    const log = [];
    function* body() {
      try {
        try {
          yield* err("first");
        } finally {
          yield* err("clean-up");
        }
      } finally {
        log.push("outer");
      }
    }
    const pending = Result.gen(async function* () {
      yield* body();
    });
    for (const result of [Result.gen(body), await pending]) {
      assertEquals([result.error, result.history], ["first", ["clean-up", "first"]]);
    }
    assertEquals(log, ["outer", "outer"]);
  });

  it("wait for an async clean-up before giving the Err", async () => {
    const log = [];
    const result = await Result.gen(async function* () {
      try {
        log.push(yield* ok(Promise.resolve("held")));
        yield* err("x").toAsync();
      } finally {
        log.push(yield* Result.tryAsync(() => "closed"));
      }
    }).context("Working");
    assertEquals([result.history, log], [["Working", "x"], ["held", "closed"]]);
  });

  it("let a throw through", async () => {
    assertThrows(
      () =>
        Result.gen(function* () {
          throw new RangeError(yield* ok("bug"));
        }),
      RangeError,
      "bug",
    );
    await assertRejects(
      () =>
        Result.gen(async function* () {
          throw new RangeError(yield* ok("bug"));
        }),
      RangeError,
      "bug",
    );
  });

  it("name the slip in a body that is misused", () => {
    assertThrows(
      () => Result.fn(5),
      TypeError,
      "Cannot call Result.fn: the body must be a function, got 5",
    );
    assertThrows(
      () => Result.gen(() => ok(1)),
      TypeError,
      "what the body gives must be a generator, got Ok(1)",
    );
    assertThrows(
      () =>
        Result.gen(function* () {
          return yield* ok(1);
        }),
      TypeError,
      "the result must be a Result, got 1",
    );
  });

  it("close a body that forgot the star, and say so", async () => {
    let closed = 0;
    function* body() {
      try {
        yield ok(1);
      } finally {
        closed++;
      }
    }
    assertThrows(
      () => Result.gen(body),
      TypeError,
      "each yield must be a yield*, got Ok(1)",
    );
    await assertRejects(
      () =>
        Result.gen(async function* () {
          yield* body();
        }),
      TypeError,
      "must be a yield*",
    );
    assertEquals(closed, 2);
  });
});
