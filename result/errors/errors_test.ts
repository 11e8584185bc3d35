import { assertEquals, assertInstanceOf, assertStrictEquals } from "@std/assert";
import { describe, it } from "node:test";
import * as module from "../mod.ts";
import { ErrorDetail, ExceptionError, NotFoundError } from "../mod.ts";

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

  it("ExceptionError keeps secrets and bulk out of the message that it makes", () => {
    const thrown = { headers: [["cookie", "id=7"]], body: new Uint8Array(2000) };
    assertEquals(
      new ExceptionError(thrown).message,
      '{"headers":[["cookie","[redacted]"]],"body":"[Uint8Array of 2000 bytes]"}',
    );
    assertEquals(new ExceptionError(Array(5000).fill(0)).message.length, 2011);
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
