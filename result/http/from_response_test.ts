import {
  assert,
  assertEquals,
  assertInstanceOf,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { describe, it } from "node:test";
import { z } from "zod";
import {
  BadRequestError,
  err,
  fromResponse,
  InternalError,
  namedError,
  NotFoundError,
  ok,
  ResponseError,
  toResponse,
  ValidationError,
} from "../mod.ts";

class OutOfStock extends namedError("OutOfStock", { code: 409 }) {
  constructor(sku) {
    super({ sku, message: `No ${sku.toUpperCase()}` });
  }
  advice() {
    return `Order ${this.sku} later`;
  }
}
const problem = (status, body, type = "application/problem+json") =>
  new Response(body, { status, headers: { "content-type": type } });
const errorOf = (response, options) => fromResponse(response, options).unwrapErr();
const bytes = (text) => new TextEncoder().encode(text);

function breaking(status, cause) {
  const chunks = [bytes("half")];
  const pull = (stream) => chunks.length ? stream.enqueue(chunks.pop()) : stream.error(cause);
  return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }), {
    status,
  });
}

describe("fromResponse() of a 2xx", () => {
  it("gives its JSON, or undefined if it has no body", async () => {
    assertEquals(
      await fromResponse(Promise.resolve(toResponse(ok({ id: 7 })))),
      ok({ id: 7 }),
    );
    const responses = [
      new Response(null, { status: 204 }),
      new Response(""),
      new Response("null"),
    ];
    assertEquals(await Promise.all(responses.map(fromResponse)), [
      ok(),
      ok(),
      ok(null),
    ]);
  });

  it("gives what the schema makes of it", async () => {
    const schema = z.string().transform((text) => Promise.resolve(text.length));
    assertEquals(await fromResponse(Response.json("tea"), { schema }), ok(3));
  });

  it("gives the issues of a schema that refuses it, or refuses no body", async () => {
    const schema = z.array(z.number("Not a number"), "Not a list");
    const error = await errorOf(Response.json([1, "a", "b", "c", "d"]), {
      schema,
    });
    assertEquals([error.kind, error.status, error.issues.length], [
      "body",
      200,
      4,
    ]);
    assertEquals(error.issues[0], { path: [1], message: "Not a number" });
    assertEquals(
      error.message,
      "Cannot read the response: the schema refuses its body (1: Not a number; 2: Not a number; 3: Not a number; and 1 more)",
    );
    assertEquals((await errorOf(new Response(), { schema })).issues, [{
      path: [],
      message: "Not a list",
    }]);
  });

  it("fails for a body that is not JSON, is used, or makes the schema throw", async () => {
    const html = await errorOf(new Response("<html>"));
    assertEquals([html.kind, html.body], ["body", "<html>"]);
    const used = new Response("1");
    await used.text();
    assertEquals((await errorOf(used)).kind, "body");
    const schema = z.string().transform((text) => new URL(text));
    const thrown = await errorOf(Response.json("?"), { schema });
    assertEquals([thrown.kind, thrown.cause.name], ["body", "TypeError"]);
  });
});

describe("fromResponse() of a problem", () => {
  it("gives the listed class with its name, without running the constructor", async () => {
    const sent = toResponse(err(new OutOfStock("tea")));
    const error = await errorOf(sent, { errors: [NotFoundError, OutOfStock] });
    assertInstanceOf(error, OutOfStock);
    assertEquals([String(error), error.code, error.advice()], [
      "OutOfStock: No TEA",
      409,
      "Order tea later",
    ]);
    assertEquals((await toResponse(err(error)).json()).sku, "tea");
  });

  it("otherwise gives the listed built-in class with its status", async () => {
    const NoSuchTeam = namedError("NoSuchTeam", { code: 404 });
    const errors = [
      BadRequestError,
      ValidationError,
      NotFoundError,
      InternalError,
    ];
    const fields = { age: ["Too young"] };
    const cases = [
      [new NoSuchTeam({ team: "red" }), {
        name: "NotFoundError",
        code: 404,
        title: "Not Found",
      }],
      [new BadRequestError(), {
        name: "BadRequestError",
        code: 400,
        title: "Bad Request",
      }],
      [new ValidationError(), {
        name: "ValidationError",
        code: 400,
        title: "Validation Failed",
      }],
      [new ValidationError({ title: "T", errors: fields }), {
        name: "ValidationError",
        code: 400,
        title: "T",
        errors: fields,
      }],
      ["secret", {
        name: "InternalError",
        code: 500,
        title: "Internal Server Error",
      }],
    ];
    for (const [sent, expected] of cases) {
      const error = await errorOf(toResponse(err(sent)), { errors });
      assertEquals([error.constructor.name, { ...error }], [
        expected.name,
        expected,
      ]);
    }
  });

  it("takes neither a named class nor a subclass for its status alone", async () => {
    class Missing extends NotFoundError {}
    for (const status of [404, 409]) {
      const error = await errorOf(problem(status, "{}"), {
        errors: [OutOfStock, Missing],
      });
      assertEquals([error.kind, error.status], ["status", status]);
    }
  });

  it("lets a stranger set no prototype, method or reserved field", async () => {
    const keys = [
      "__proto__",
      "constructor",
      "advice",
      "toString",
      "toJSON",
      "stack",
      "cause",
      "data",
      "code",
      "status",
      "message",
      "title",
      "detail",
      "errors",
      "type",
      "instance",
    ];
    const body = `{"name":"OutOfStock","sku":"tea",${keys.map((key) => `"${key}":{"a":1}`)}}`;
    const error = await errorOf(
      problem(409, body, "Application/Problem+JSON; charset=utf-8"),
      {
        errors: [OutOfStock],
      },
    );
    assertStrictEquals(Object.getPrototypeOf(error), OutOfStock.prototype);
    assertEquals({ ...error }, { name: "OutOfStock", code: 409, sku: "tea" });
    assertEquals([error.message, error.cause, error.stack], [
      "",
      undefined,
      undefined,
    ]);
  });
});

describe("fromResponse() of anything else", () => {
  it("gives the status and the start of the body", async () => {
    const responses = [
      ["<h1>Gone</h1>", "text/html"],
      ['{"title":"x"}', "application/json"],
      ["{"],
      ["null"],
      ["[]"],
    ];
    for (const [body, type] of responses) {
      const error = await errorOf(problem(404, body, type), {
        errors: [NotFoundError],
      });
      assertInstanceOf(error, ResponseError);
      assertEquals([error.kind, error.status, error.body], [
        "status",
        404,
        body,
      ]);
    }
  });

  it("stops reading a failure that never ends", async () => {
    let cancelled = false;
    const body = new ReadableStream({
      pull: (stream) => stream.enqueue(bytes("é".repeat(300))),
      cancel: () => void (cancelled = true),
    });
    assertEquals(
      (await errorOf(new Response(body, { status: 502 }))).body,
      "é".repeat(1000),
    );
    assert(cancelled);
  });

  it("gives the cause of a request that failed or broke off", async () => {
    const cause = new TypeError("fetch failed");
    const errors = await Promise.all(
      [Promise.reject(cause), breaking(200, cause), breaking(502, cause)].map((
        each,
      ) => errorOf(each)),
    );
    assertEquals(
      errors.map((error) => [error.kind, error.status, error.cause]),
      [
        ["network", undefined, cause],
        ["network", 200, cause],
        ["status", 502, cause],
      ],
    );
  });

  it("shows nothing of the other service when it is passed on", async () => {
    const passed = toResponse(
      await fromResponse(problem(403, '{"detail":"secret"}')),
    );
    assertEquals(await passed.json(), {
      title: "Internal Server Error",
      status: 500,
    });
  });

  it("throws at once for misuse, and never rejects", async () => {
    const cases = [
      [
        "/orders",
        {},
        'response must be a Response or a promise of one, got "/orders"',
      ],
      [new Response(), { classes: [] }, 'no option is named "classes"'],
      [
        new Response(),
        { errors: OutOfStock },
        "errors must be a list of classes",
      ],
      [new Response(), { errors: ["OutOfStock"] }, "must be an error class"],
      [new Response(), { schema: {} }, "schema must be a Standard Schema"],
    ];
    for (const [response, options, text] of cases) {
      assertThrows(() => fromResponse(response, options), TypeError, text);
    }
    assertInstanceOf((await errorOf(Promise.resolve(5))).cause, TypeError);
  });
});
