import { assertEquals, assertRejects, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { err, ok, Result } from "./mod.ts";

const throwing = (thrown) => () => {
  throw thrown;
};

describe("Result.try(), tryAsync() and fromPromise()", () => {
  it("hold what is returned untouched, even a Result", async () => {
    assertEquals(Result.try(() => err(1)), ok(err(1)));
    assertEquals(await Result.tryAsync(() => Promise.resolve(1)), ok(1));
    assertEquals(await Result.fromPromise(Promise.resolve(err(1))), ok(err(1)));
  });

  it("give the error exactly as thrown, also before a promise exists", async () => {
    for (const thrown of [undefined, "text", new Error("x"), Promise.resolve(1)]) {
      assertStrictEquals(Result.try(throwing(thrown)).error, thrown);
      assertStrictEquals((await Result.tryAsync(throwing(thrown))).error, thrown);
      assertStrictEquals((await Result.fromPromise(Promise.reject(thrown))).error, thrown);
    }
  });

  it("apply toError, and do not catch its throw", async () => {
    assertEquals(Result.try(throwing(1), String), err("1"));
    assertEquals(await Result.tryAsync(throwing(1), (n) => Promise.resolve(n + 1)), err(2));
    assertThrows(() => Result.try(throwing(1), throwing(new RangeError())), RangeError);
    await assertRejects(
      () => Result.fromPromise(Promise.reject(1), throwing(new RangeError())),
      RangeError,
    );
  });

  it("refuse a wrong argument, and do not give that as an Err", () => {
    assertThrows(
      () => Result.try(5),
      TypeError,
      "Cannot call Result.try: f must be a function, got 5",
    );
    assertThrows(() => Result.tryAsync(Promise.resolve()), TypeError, "f must be a function");
    assertThrows(
      () => Result.try(() => 1, "bad"),
      TypeError,
      'toError must be a function, got "bad"',
    );
    assertThrows(() => Result.fromPromise(() => 1), TypeError, "must be a promise");
  });
});

for (const name of ["wrap", "wrapAsync"]) {
  describe(`Result.${name}()`, () => {
    const wrap = Result[name];

    it("keeps this and the arguments, and does not wrap a Result twice", async () => {
      const box = {
        size: 2,
        times: wrap(function (n) {
          return this.size * n;
        }),
      };
      assertEquals(await box.times(3), ok(6));
      assertEquals(await wrap(err)("x"), err("x"));
      assertEquals(await wrap(() => ({ ok: false }))(), ok({ ok: false }));
    });

    it("catches only the listed classes, or everything if none is listed", async () => {
      const thrown = new URIError("x");
      assertEquals(await wrap(throwing(thrown), RangeError, URIError)(), err(thrown));
      assertEquals(await wrap(throwing("text"))(), err("text"));
      await assertRejects(async () => await wrap(throwing(thrown), RangeError)(), URIError);
    });

    it("refuses a callback in the place of a class", () => {
      assertThrows(() => wrap(String, () => "x"), TypeError, "must be an error class");
    });
  });
}
