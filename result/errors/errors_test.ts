import { assertEquals, assertInstanceOf, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import * as module from "../mod.ts";
import { ErrorDetail, ExceptionError, matchError, NotFoundError, Panic } from "../mod.ts";

describe("ErrorDetail", () => {
  it("takes its fields, just a message, or nothing", () => {
    const fields = { title: "T", code: 418, errors: { a: ["m"] }, data: 0 };
    const full = new ErrorDetail({ ...fields, message: "M", cause: "C" });
    assertEquals(
      [{ ...full }, full.message, full.cause],
      [{ name: "ErrorDetail", ...fields }, "M", "C"],
    );
    assertEquals([new ErrorDetail("M"), new ErrorDetail(), new NotFoundError()].map(String), [
      "ErrorDetail: M",
      "ErrorDetail",
      "NotFoundError: Not Found",
    ]);
  });

  it("comes in classes with their own name and status", () => {
    const codes = {
      BadRequestError: 400,
      ValidationError: 400,
      UnauthorizedError: 401,
      ForbiddenError: 403,
      NotFoundError: 404,
      ConflictError: 409,
      InternalError: 500,
      ExceptionError: 500,
    };
    for (const [name, code] of Object.entries(codes)) {
      const error = new module[name]("M");
      assertInstanceOf(error, ErrorDetail);
      assertEquals([error.name, error.code, error.message], [name, code, "M"]);
    }
  });

  it("names a subclass after its class, unless it names itself", () => {
    class NoSuchUser extends NotFoundError {}
    class Minified extends NotFoundError {
      name = "Spelled";
    }
    class Getter extends NotFoundError {
      get code() {
        return 410;
      }
    }
    const errors = [new NoSuchUser(), new Minified(), new Getter()];
    assertEquals(errors.map(({ name, code }) => [name, code]), [
      ["NoSuchUser", 404],
      ["Spelled", 404],
      ["Getter", 410],
    ]);
  });

  it("ExceptionError wraps whatever was thrown", () => {
    for (
      const [thrown, message] of [
        [new TypeError("x"), "x"],
        ["x", "x"],
        [null, "null"],
        [{ code: 1 }, '{"code":1}'],
      ]
    ) {
      const error = new ExceptionError(thrown);
      assertStrictEquals(error.cause, thrown);
      assertEquals([error.message, error.code], [message, 500]);
    }
    const described = new ExceptionError({ message: "M", cause: "C" });
    assertEquals([described.message, described.cause], ["M", "C"]);
  });
});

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

  it("panics when no handler fits, and takes none from a prototype", () => {
    const message =
      'Cannot match the error: no handler is named "toString" (handlers: "NotFoundError", "offline")';
    assertEquals(
      assertThrows(() => matchError("toString", handlers), Panic, message).cause,
      "toString",
    );
  });
});
