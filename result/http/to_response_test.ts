import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import {
  CreatedDetail,
  err,
  ErrorDetail,
  InternalError,
  namedError,
  NotFoundError,
  NotModifiedDetail,
  ok,
  PartialContentDetail,
  statusCode,
  SuccessDetail,
  toResponse,
  ValidationError,
  WarningDetail,
} from "../mod.ts";

async function answer(result) {
  const response = toResponse(result);
  const text = await response.text();
  return [
    response.status,
    response.headers.get("content-type"),
    text && JSON.parse(text),
  ];
}
const PROBLEM = "application/problem+json";
const hidden = [500, PROBLEM, { title: "Internal Server Error", status: 500 }];

describe("statusCode()", () => {
  it("is the detail's code, else 200 or 500", () => {
    const details = [
      SuccessDetail,
      CreatedDetail,
      PartialContentDetail,
      NotModifiedDetail,
      WarningDetail,
    ];
    assertEquals(
      details.map((Detail) => statusCode(ok().withDetail(new Detail()))),
      [
        200,
        201,
        206,
        304,
        200,
      ],
    );
    assertEquals(
      [ok(1), err({ code: 404 }), err(new NotFoundError()).context("x")].map(
        statusCode,
      ),
      [200, 500, 404],
    );
  });
});

describe("toResponse()", () => {
  it("gives an Ok as JSON", async () => {
    assertEquals(await answer(ok({ id: 7 }).withDetail(new CreatedDetail())), [
      201,
      "application/json",
      { id: 7 },
    ]);
    assertEquals(await answer(ok(null)), [200, "application/json", null]);
  });

  it("gives no body for ok(), 204, 205 and 304", async () => {
    assertEquals(await answer(ok()), [200, null, ""]);
    for (const code of [204, 205, 304]) {
      assertEquals(
        await answer(ok(1).withDetail(new SuccessDetail({ code }))),
        [code, null, ""],
      );
      assertEquals(await answer(err(new ErrorDetail({ code }))), [
        code,
        null,
        "",
      ]);
    }
  });

  it("gives a 4xx its title, message and fields, and nothing more", async () => {
    const error = new ValidationError({
      message: "M",
      errors: { age: ["Too young"] },
      data: "secret",
      cause: "secret",
    });
    assertEquals(
      await answer(err("secret").withError(error).context("secret")),
      [400, PROBLEM, {
        title: "Validation Failed",
        status: 400,
        detail: "M",
        errors: { age: ["Too young"] },
      }],
    );
    assertEquals(await answer(err(new NotFoundError({ code: 410 }))), [
      410,
      PROBLEM,
      {
        title: "Gone",
        status: 410,
      },
    ]);
  });

  it("shows only the status of a 5xx and of any other error", async () => {
    const errors = [
      new InternalError({
        message: "secret",
        title: "secret",
        errors: { a: ["secret"] },
      }),
      Object.assign(new Error("secret"), { name: "NotFoundError", code: 404 }),
      "secret",
      null,
    ];
    for (const error of errors) assertEquals(await answer(err(error)), hidden);
  });

  it("answers 500 for a code that is no HTTP status", async () => {
    for (const code of [0, 101, 404.5, 600, NaN, "404"]) {
      assertEquals(
        await answer(err(new ErrorDetail({ code, message: "secret" }))),
        hidden,
      );
      assertEquals(
        await answer(ok("secret").withDetail(new SuccessDetail({ code }))),
        hidden,
      );
    }
  });

  it("titles a problem with its status phrase", async () => {
    const titles = {
      407: "Proxy Authentication Required",
      423: "Locked",
      451: "Unavailable For Legal Reasons",
      507: "Insufficient Storage",
      499: "Error",
    };
    for (const [code, title] of Object.entries(titles)) {
      assertEquals(
        (await answer(err(new ErrorDetail({ code: Number(code) }))))[2].title,
        title,
      );
    }
  });

  it("refuses an Ok that holds a promise", () => {
    for (
      const value of [Promise.resolve(1), ok(1).toAsync(), [
        1,
        Promise.resolve(2),
      ]]
    ) {
      assertThrows(
        () => toResponse(ok(value)),
        TypeError,
        "Ok's value must be awaited",
      );
    }
  });

  it("hides the history of an Err inside an Ok", async () => {
    const [, , body] = await answer(
      ok([ok(1), { ok: false }, err("secret").context("secret")]),
    );
    assertEquals(body, [{ ok: true, value: 1 }, { ok: false }, {
      ok: false,
      error: hidden[2],
    }]);
  });
});

describe("toResponse() of a named error", () => {
  class OutOfStock extends namedError("OutOfStock", { code: 409 }) {}
  const members = {
    type: "/errors/OutOfStock",
    title: "Conflict",
    status: 409,
    name: "OutOfStock",
  };

  it("adds its type, name and fields, and nothing private", async () => {
    const error = new OutOfStock({
      sku: "tea",
      message: "M",
      cause: "secret",
      data: "secret",
    });
    assertEquals(await answer(err(error).context("secret")), [409, PROBLEM, {
      ...members,
      detail: "M",
      sku: "tea",
    }]);
    assertEquals((await answer(ok([err(error)])))[2][0].error.sku, "tea");
  });

  it("takes the type that was given, and otherwise makes a URI of the name", async () => {
    const typeOf = async (type) => (await answer(err(new type())))[2].type;
    assertEquals(
      await typeOf(namedError("X", { code: 400, type: "urn:x" })),
      "urn:x",
    );
    assertEquals(
      await typeOf(namedError("a b/c", { code: 400 })),
      "/errors/a%20b%2Fc",
    );
  });

  it("adds nothing to a 5xx", async () => {
    const BankDown = namedError("BankDown", { title: "secret" });
    assertEquals(await answer(err(new BankDown({ host: "secret" }))), hidden);
    assertEquals(
      await answer(err(new OutOfStock({ code: 500, sku: "secret" }))),
      hidden,
    );
  });

  it("shows an error or an Err among its fields as a problem", async () => {
    const inner = Object.assign(new Error("secret"), {
      toJSON: () => "secret",
    });
    const error = new OutOfStock({ inner, tries: [err("secret")], count: 1n });
    assertEquals((await answer(err(error)))[2], {
      ...members,
      inner: hidden[2],
      tries: [{ ok: false, error: hidden[2] }],
      count: "1",
    });
    error.self = error;
    assertThrows(() => toResponse(err(error)), TypeError);
  });

  it("shows only the fields that its toJSON gives, and no reserved one", async () => {
    const error = new OutOfStock({ sku: "tea", supplier: "secret" });
    error.toJSON = () => ({
      sku: error.sku,
      status: 200,
      stack: "secret",
      cause: "secret",
    });
    assertEquals((await answer(err(error)))[2], { ...members, sku: "tea" });
  });
});
