import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { matchError, NotFoundError, Panic } from "../mod.ts";

describe("matchError()", () => {
  const handlers = { NotFoundError: (error) => error.code, offline: (error) => [error] };

  it("goes by the name, or by the string itself", () => {
    assertEquals(
      [matchError(new NotFoundError(), handlers), matchError("offline", handlers)],
      [404, ["offline"]],
    );
  });

  it("takes the parent's handler for a subclass that has none", () => {
    class NoSuchUser extends NotFoundError {}
    assertEquals(matchError(new NoSuchUser(), handlers), 404);
    assertEquals(matchError(new NoSuchUser(), { ...handlers, NoSuchUser: () => "own" }), "own");
  });

  it("takes that handler for a subclass of version 0.1, which lists no names", () => {
    class Earlier extends Error {
      static defaults = { name: "NotFoundError", code: 404 };
      name = this.constructor.name;
      code = 404;
    }
    Earlier.prototype[Symbol.for("trackside.error-detail")] = true;
    class NoSuchUser extends Earlier {}
    assertEquals(matchError(new NoSuchUser(), handlers), 404);
    assertEquals(matchError(new NoSuchUser(), handlers, () => "other"), 404);
  });

  it("takes it for a subclass that spells its own name, unless there is a fallback", () => {
    class Respelled extends NotFoundError {
      name = "Spelled";
    }
    assertEquals(matchError(new Respelled(), handlers), 404);
    assertEquals(matchError(new Respelled(), handlers, () => "other"), "other");
  });

  it("panics briefly, and without the error's secrets", () => {
    const panic = (error) => assertThrows(() => matchError(error, {}), Panic).message;
    assertEquals(
      panic({ cookie: "id=7" }),
      'Cannot match the error: no handler is named {"cookie":"[redacted]"} (handlers: )',
    );
    assertEquals(panic("x".repeat(9998)).replace(/x{999}/g, "x").split(" ").slice(8, 10), [
      '"x[8000',
      'more]x"',
    ]);
  });

  it("gives the fallback an error that has no handler", () => {
    const match = (error) => matchError(error, handlers, (other) => ({ other }));
    assertEquals(["offline", "toString", null].map(match), [
      ["offline"],
      { other: "toString" },
      { other: null },
    ]);
    assertThrows(
      () => matchError("offline", handlers, 1),
      TypeError,
      "otherwise must be a function",
    );
  });

  it("points to namedError when a minifier may have renamed the class", () => {
    class t extends NotFoundError {}
    assertThrows(
      () => matchError(new t(), { NoSuchTeam: () => 1 }),
      Panic,
      'no handler is named "t" (handlers: "NoSuchTeam"). If a minifier renamed its class, declare that class with namedError',
    );
  });

  it("panics when no handler fits, and takes none from a prototype", () => {
    const message =
      'Cannot match the error: no handler is named "toString" (handlers: "NotFoundError", "offline")';
    assertEquals(
      assertThrows(() => matchError("toString", handlers), Panic, message).cause,
      "toString",
    );
  });
});
