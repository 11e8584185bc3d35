import {
  assert,
  assertEquals,
  assertInstanceOf,
  assertStrictEquals,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { describe, it } from "node:test";
import { railway } from "../../railway/mod.ts";
import { awkwardValues } from "../testdata/awkward.ts";
import {
  err,
  ErrorDetail,
  namedError,
  NotFoundError,
  ok,
  Panic,
  Result,
  ValidationError,
} from "../mod.ts";

class RepositoryError extends Error {
  name = "RepositoryError";
}
const root = new Error("certificate mismatch");
const current = new RepositoryError("Cannot fetch users");
const failure = err(root).context("Connecting to the database").withError(current).context(
  "Listing users",
);
const lines = (...texts) => texts.join("\n");

describe("report()", () => {
  it("numbers the history under its newest entry", () => {
    assertEquals(
      failure.report(),
      lines(
        "Listing users",
        "Caused by:",
        "  1. RepositoryError: Cannot fetch users",
        "  2. Connecting to the database",
        "  3. Error: certificate mismatch",
      ),
    );
    assertEquals(err({ code: 7 }).report(), '{"code":7}');
  });

  it("tells a cause once if it is also an entry, before and after JSON", () => {
    const inner = new Error("inner", { cause: "root" });
    const told = err(inner).context("between").withError(new Error("outer", { cause: inner }));
    const expected = lines(
      "Error: outer",
      "Caused by:",
      "  1. between",
      "  2. Error: inner",
      "  3. root",
    );
    assertEquals(told.report(), expected);
    assertEquals(Result.fromJSON(JSON.stringify(told)).report(), expected);
  });

  it("lists aggregated failures with their causes", () => {
    const all = new AggregateError([new Error("a", { cause: "why" }), "b"], "All failed");
    assertEquals(
      err(all).context("Trying").report(),
      lines(
        "Trying",
        "Caused by:",
        "  1. AggregateError: All failed",
        "     - Error: a",
        "       Caused by:",
        "         1. why",
        "     - b",
      ),
    );
  });

  it("keeps user text from faking an entry or driving a terminal", () => {
    const forged = err("x\n2. fake\n- fake").context(
      "y\nCaused by:\n1. fake\x1b[2J\r\x9b\u2028\u202e",
    );
    assertEquals(
      forged.report(),
      lines(
        "y",
        "    Caused by:",
        "    1. fake\\u001b[2J\\u000d\\u009b\\u2028\\u202e",
        "Caused by:",
        "  1. x",
        "       2. fake",
        "       - fake",
      ),
    );
  });

  it("lists no aggregated failure that toJSON hides, and no large binary data", () => {
    const giving = (json) =>
      Object.assign(new AggregateError(["member"], "m"), { toJSON: () => json });
    assertEquals(err(giving({})).report(), "AggregateError: m");
    assertEquals(Result.toError(err(giving({}))).errors, undefined);
    assertEquals(err(giving({ errors: ["member"] })).report(), "AggregateError: m\n  - member");
    assertEquals(err(new Uint8Array(2000)).report(), '"[Uint8Array of 2000 bytes]"');
  });

  it("shows stacks only when asked, and the message once", () => {
    const text = failure.report({ stack: true });
    assertStringIncludes(text, "_report_test.ts");
    assertEquals(text.split("Cannot fetch users").length, 2);
  });

  it("never throws, and unwrap() throws only Panic, whatever is held", () => {
    for (const value of awkwardValues()) {
      const held = err(value).context("Holding");
      assert(held.report({ stack: true }).startsWith("Holding\nCaused by:\n  1. "));
      assertStrictEquals(assertThrows(() => held.unwrap(), Panic).cause, value);
      assertStrictEquals(assertThrows(() => ok(value).unwrapErr(), Panic).cause, value);
    }
  });

  it("tells a railway's failure, lifted by Result.from()", async () => {
    const outcome = await railway("checkout").phase(
      "charge",
      () => err("declined").context("Charging"),
    ).run({});
    assertEquals(
      Result.from(outcome).context("Ordering").report(),
      lines("Ordering", "Caused by:", "  1. Charging", "  2. declined"),
    );
  });
});

describe("a report of an ErrorDetail", () => {
  it("has its title, a code that is not its class's, and its fields at fault", () => {
    class OutOfStock extends namedError("OutOfStock", { code: 409, title: "Sold out" }) {}
    const errors = { email: ["is required", "is odd"], "": ["is empty"] };
    const cases = [
      [new NotFoundError(), "NotFoundError: Not Found"],
      [new NotFoundError("No user"), "NotFoundError: No user (Not Found)"],
      [
        new NotFoundError({ message: "M", title: "Gone", code: 410 }),
        "NotFoundError: M (Gone, code 410)",
      ],
      [new OutOfStock({ message: "No tea" }), "OutOfStock: No tea (Sold out)"],
      [
        new ValidationError({ errors }),
        lines(
          "ValidationError: Validation Failed",
          "    email: is required",
          "    email: is odd",
          "    is empty",
        ),
      ],
      [
        new ValidationError({ message: "a: x; b: y", errors: { a: ["x"], b: ["y"] } }),
        "ValidationError: a: x; b: y (Validation Failed)",
      ],
    ];
    for (const [error, text] of cases) assertEquals(err(error).report(), text);
  });

  it("has a named error's own fields, briefly and without secrets, but not its data", () => {
    class Refused extends namedError("Refused") {}
    const fields = { sku: "tea", left: 0, note: undefined, cookie: "secret", data: "hidden" };
    const failure = err(new Refused({ ...fields, message: "M", code: 409 }));
    const expected = 'Refused: M (code 409, sku "tea", left 0, cookie "[redacted]")';
    assertEquals(failure.report(), expected);
    assertEquals(Result.fromJSON(failure.toJSON(), { classes: [Refused] }).report(), expected);
    assertEquals(
      err(new Refused({ long: "x".repeat(1000), last: [1] })).report(),
      `Refused (long "${"x".repeat(59)}[882 more]${"x".repeat(59)}", last [1])`,
    );
  });

  it("shows no field that toJSON hides, and lets none fake an entry", () => {
    const errors = { "x\nCaused by:\n1. fake": ["\x1b"] };
    const hidden = Object.assign(new ErrorDetail({ message: "M", errors }), { toJSON: () => ({}) });
    assertEquals(err(hidden).report(), "ErrorDetail: M");
    assertEquals(
      err(new ErrorDetail({ errors })).report(),
      lines("ErrorDetail", "    x", "    Caused by:", "    1. fake: \\u001b"),
    );
  });
});

describe("a SuppressedError", () => {
  it("has both of its errors followed, before and after JSON", () => {
    const thrown = Result.try(() => {
      using _file = { [Symbol.dispose]: () => decodeURI("%") };
      throw new RangeError("body");
    });
    for (const result of [thrown, Result.fromJSON(JSON.stringify(thrown))]) {
      const bullets = result.report().split("\n").slice(1).map((line) => line.split(":")[0]);
      assertEquals(bullets, ["  - URIError", "  - RangeError"]);
      assertInstanceOf(result.findError(URIError), URIError);
      assertEquals(result.findError(RangeError).message, "body");
    }
  });
});

describe("a long report", () => {
  const numbers = (length) => Array.from({ length }, (_, n) => n);

  it("cuts a long value, and counts what is left out", () => {
    const long = "x".repeat(1e6);
    assertEquals(err(long).report(), `${"x".repeat(1000)}[998000 more]${"x".repeat(1000)}`);
    for (
      const unwrap of [
        () => err({ long }).unwrap(),
        () => ok(long).unwrapErr(),
        () => ok().and(long),
      ]
    ) {
      assert(assertThrows(unwrap).message.length < 2_100);
    }
  });

  it("keeps both ends of a long list, and counts the rest", () => {
    const around = (failure) =>
      failure.report().split("\n").slice(25, 28).map((line) => line.trim());
    const history = numbers(1000).reduce((failure, n) => failure.context(n), err("root"));
    assertEquals(around(history), ["24. 975", "[951 more]", "976. 23"]);
    assertEquals(around(err(numbers(1000))), ["- 24", "- [950 more]", "- 975"]);
    const fields = Object.fromEntries(numbers(60).map((n) => [n, ["bad"]]));
    assertEquals(around(err(new ErrorDetail({ errors: fields }))), [
      "24: bad",
      "[10 more]",
      "35: bad",
    ]);
    const gathered = Result.collect(numbers(1000).map((n) => err(n).context("c")));
    assertStringIncludes(gathered.report(), "1. 24\n  - [950 more]\n  - c\n");
  });

  it("is cut as a whole where lists nest", () => {
    const nested = numbers(40).map(() => numbers(40).map((n) => `${n}`.repeat(100)));
    assert(err(nested).report().length < 20_100);
  });
});
