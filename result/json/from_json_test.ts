import {
  assert,
  assertEquals,
  assertFalse,
  assertInstanceOf,
  assertStrictEquals,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { readFileSync } from "node:fs";
import { describe, it } from "node:test";
import { runInNewContext } from "node:vm";
import { DecodeError, err, NotFoundError, ok, Panic, Result, statusCode } from "../mod.ts";
import { awkwardValues } from "../testdata/awkward.ts";

let constructed = 0;
class QueryError extends Error {
  name = "QueryError";
  table = "users";
  constructor(...args) {
    super(...args);
    constructed++;
  }
}
const again = (result, options) => Result.fromJSON(JSON.stringify(result), options);

describe("format 1", () => {
  const stored = JSON.parse(
    readFileSync(new URL("../testdata/format_1.json", import.meta.url), "utf8"),
  );
  const cause = new AggregateError([new RangeError("port"), "timeout"], "All failed");
  const results = {
    ok: ok({ id: 7, $error: "an Ok's value is never encoded" }),
    nothing: ok(),
    bare: err("offline"),
    twins: err("older").withError("same").context("same"),
    lookalike: err({ $error: "TypeError", name: "TypeError", $$error: 1 }),
    collections: err({ set: new Set(["a"]), map: new Map([["key", 1]]) }),
    story: err(new QueryError("No replica answered", { cause })).withError(
      new NotFoundError("No such user"),
    ).context("Showing the profile"),
  };

  it("is what is written", () => {
    assertEquals(JSON.parse(JSON.stringify(results)), stored);
  });

  it("is read back", () => {
    for (const name of ["ok", "nothing", "bare", "twins", "lookalike"]) {
      assertEquals(Result.fromJSON(stored[name]), results[name]);
    }
    const story = Result.fromJSON(stored.story, { classes: [QueryError] });
    assertEquals([story.report(), statusCode(story)], [results.story.report(), 404]);
    assertEquals(story.findError(QueryError).table, "users");
    assertEquals(story.findError(RangeError).message, "port");
    assertStrictEquals(story.history[1], story.error);
    assertEquals(JSON.parse(JSON.stringify(story)), stored.story);
  });
});

describe("encoding", () => {
  it("leaves stacks out unless asked", () => {
    const failure = err(new Error("outer", { cause: new Error("inner") }));
    assertFalse(JSON.stringify(failure).includes("from_json_test"));
    assertEquals(again(failure).error.stack, undefined);
    const { error } = Result.fromJSON(Result.encode(failure, { stack: true }));
    assertEquals(
      [error.stack, error.cause.stack],
      [failure.error.stack, failure.error.cause.stack],
    );
  });

  it("marks what JSON cannot hold", () => {
    const error = { big: 1n, run() {}, when: new Date(0) };
    error.self = error;
    assertEquals(again(err(error)).error, {
      big: "1",
      run: "function",
      when: "1970-01-01T00:00:00.000Z",
      self: "[Circular]",
    });
  });

  it("keeps what a Map or a Set holds", () => {
    const error = { missing: new Set(["a", "b"]), reasons: new Map([[1, new RangeError("far")]]) };
    const { missing, reasons } = again(err(error)).error;
    assertEquals([missing, reasons.length, reasons[0][0]], [["a", "b"], 1, 1]);
    assertInstanceOf(reasons[0][1], RangeError);
    assertEquals(err({ missing: error.missing }).report(), '{"missing":["a","b"]}');
  });

  it("keeps an object that is shared, and an error of another realm", () => {
    const shared = { a: 1 };
    assertEquals(again(err([shared, shared])).error, [shared, shared]);
    assertEquals(
      String(again(err(runInNewContext('new TypeError("far")'))).error),
      "TypeError: far",
    );
  });

  it("never throws for an Err, and gives what can be cloned and decoded", () => {
    for (const value of awkwardValues()) {
      const encoded = structuredClone(Result.encode(err(value).context("Holding")));
      assertEquals(Result.fromJSON(JSON.stringify(encoded)).history[0], "Holding");
    }
  });
});

describe("Result.fromJSON()", () => {
  it("reads an absent value or error as undefined, and still finds the error", () => {
    assertEquals(Result.fromJSON('\ufeff {"ok":true}\r\n'), ok());
    assertEquals(again(err(undefined).context("c")), err(undefined).context("c"));
    assertEquals(again(err(undefined).context(null)).mapErr(() => "x").history, [null, "x"]);
  });

  it("restores listed classes without running their constructors", () => {
    class Nameless extends Error {}
    class Minified extends Error {}
    const failure = err(new QueryError("x"));
    const before = constructed;
    assertInstanceOf(again(failure, { classes: [QueryError] }).error, QueryError);
    assertInstanceOf(again(failure, { classes: { QueryError: Minified } }).error, Minified);
    assertInstanceOf(again(err(new Nameless()), { classes: [Nameless] }).error, Nameless);
    assertEquals(constructed, before);
  });

  it("restores the built-in errors, and others as Error with their name", () => {
    for (const Class of [TypeError, SyntaxError, URIError, Panic, NotFoundError]) {
      assertStrictEquals(again(err(new Class("x"))).error.constructor, Class);
    }
    for (const name of ["QueryError", "NotFoundError", "constructor", "__proto__"]) {
      const { error } = again(err(Object.assign(new Error("x"), { name })));
      assertEquals([error.constructor, String(error)], [Error, `${name}: x`]);
    }
  });

  it("keeps keys as data", () => {
    const { error } = Result.fromJSON(
      '{"ok":false,"error":{"$error":"Error","__proto__":{"admin":true}}}',
    );
    assertInstanceOf(error, Error);
    assert(Object.hasOwn(error, "__proto__"));
    assertEquals(error.admin, undefined);
  });

  it("says what is wrong with malformed input", () => {
    const nested = (levels) => `{"ok":false,"error":${"[".repeat(levels)}${"]".repeat(levels)}}`;
    assert(Array.isArray(Result.fromJSON(nested(100)).error));
    const cases = [
      ["", "the text is not JSON"],
      [null, "expected an object, got null"],
      ["[1]", "expected an object, got [1]"],
      [{ ok: "yes" }, '"ok" must be true or false, got "yes"'],
      [{ ok: false, history: 5 }, '"history" must be an array, got 5'],
      [{ ok: false, error: "a", history: ["b"] }, '"history" does not hold the error'],
      [{ ok: false, error: "a", history: ["b", "a"], errorIndex: 0 }, '"errorIndex" must be'],
      [{ ok: false, error: { $error: 1 } }, '"$error" must be a class name, got 1'],
      [nested(101), "it is nested more than 100 levels deep"],
    ];
    for (const [input, problem] of cases) {
      const { error } = Result.fromJSON(input);
      assertInstanceOf(error, DecodeError);
      assertStringIncludes(error.message, `Cannot decode a Result: ${problem}`);
    }
  });

  it("throws for classes that are none", () => {
    assertThrows(
      () => Result.fromJSON("{}", { classes: ["QueryError"] }),
      TypeError,
      "an error class",
    );
    assertThrows(
      () => Result.fromJSON("{}", { classes: QueryError }),
      TypeError,
      "a list or a record",
    );
  });
});
