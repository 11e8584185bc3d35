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
import { z } from "zod";
import {
  DecodeError,
  err,
  NotFoundError,
  ok,
  Panic,
  ResponseError,
  Result,
  statusCode,
  ValidationError,
} from "../mod.ts";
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

  it("leaves an Ok's value, and a failure that is only text, as they are", () => {
    const value = { cookie: "oat", bytes: new Uint8Array(2000) };
    assertStrictEquals(Result.encode(ok(value)).value, value);
    assertEquals(String(ok({ cookie: "oat" })), 'Ok({"cookie":"oat"})');
    assertEquals(again(err("cookie: stale")), err("cookie: stale"));
  });

  it("keeps binary data of up to 1 KB", () => {
    const sizes = [1024, 1025].map((size) => again(err({ b: new Uint8Array(size) })).error.b);
    assertEquals([Object.keys(sizes[0]).length, sizes[1]], [1024, "[Uint8Array of 1025 bytes]"]);
  });

  it("writes no field for a toJSON that gives text, not even its characters", () => {
    const error = Object.assign(new Error("M"), { toJSON: () => "text" });
    assertEquals(Result.encode(err(error)).error, { $error: "Error", name: "Error", message: "M" });
  });

  it("ends at a toJSON that encodes its own error", () => {
    const error = new Error("again");
    error.toJSON = () => ({ text: JSON.stringify(err(error)) });
    assertEquals(again(err(error)).error.text, '{"ok":false,"error":"[Circular]"}');
  });

  it("gives redact each entry, and writes what it gives", () => {
    const failure = err("older").withError(new Error("secret")).context("newer");
    const seen = [];
    const redact = (...args) => (seen.push(args), "hidden");
    assertEquals(Result.encode(failure, { redact }), {
      ok: false,
      error: "hidden",
      history: ["hidden", "hidden", "hidden"],
      errorIndex: 1,
    });
    assertEquals(seen, failure.history.map((entry) => [entry]));
    assertEquals(Result.encode(ok(1), { redact }), { ok: true, value: 1 });
  });

  it("gives redact the errors that an array gathers, at any depth", () => {
    const failure = () => err(Object.assign(new Error("Refused"), { body: "password" }));
    const redact = (entry) => entry instanceof Error ? entry.message : entry;
    const gathered = Result.collect([failure().context("Stock"), Result.any([failure()])]);
    const { error, history } = Result.encode(gathered, { redact });
    assertEquals(history, [["Refused", ["Refused"]], "Stock", "Refused"]);
    assertEquals(error, history[0]);

    const looped = [failure().error];
    looped.push(looped);
    assertEquals(Result.encode(err(looped), { redact }).error, ["Refused", "[Circular]"]);
    assertEquals(Result.encode(gathered, { redact: () => ["kept"] }).error, ["kept"]);
  });

  it("applies the rule to what redact gives, and writes nothing if it throws", () => {
    const write = (redact) => Result.encode(err("secret"), { redact }).error;
    assertEquals(write((cookie) => ({ cookie })), { cookie: "[redacted]" });
    assertEquals(write((entry) => entry.config.data), "[Unreadable]");
    assertThrows(() => write(["password"]), TypeError, "redact must be a function, got an array");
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

  it("restores the error as one object with a newer entry's cause", () => {
    const cause = new Error("disk");
    const { error, history } = again(err(cause).context(new Error("Saving", { cause })));
    assertStrictEquals(history[0].cause, error);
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

  it("restores a ResponseError, but not another library's", () => {
    const error = new ResponseError("status", "M", { status: 502 });
    assertInstanceOf(again(err(error)).error, ResponseError);
    const foreign = Object.assign(new Error("M"), { name: "ResponseError" });
    assertStrictEquals(again(err(foreign)).error.constructor, Error);
  });

  it("restores both errors of a SuppressedError", () => {
    const both = Object.defineProperties(new Error("both"), {
      name: { value: "SuppressedError" },
      error: { value: new TypeError("clean-up") },
      suppressed: { value: new RangeError("body") },
    });
    const { error } = again(err(both));
    assertEquals([error.error, error.suppressed].map(String), [
      "TypeError: clean-up",
      "RangeError: body",
    ]);
    assertFalse(Object.keys(error).includes("suppressed"));
  });

  it("makes one object of a long error that is also a cause, and not of one that is alike", () => {
    const [first, second] = ["a", "b"].map((end) => new Error("x".repeat(40_000) + end));
    const { history } = again(
      err(first).withError(second).withError(new Error("top", { cause: first })),
    );
    assertStrictEquals(history[0].cause, history[2]);
    assertEquals(history.map(({ message }) => message.at(-1)), ["p", "b", "a"]);
  });

  it("checks an Ok's value with a schema, and leaves an Err alone", () => {
    const schema = z.object({ at: z.coerce.date() });
    assertEquals(again(ok({ at: new Date(0), extra: 1 }), { schema }), ok({ at: new Date(0) }));
    assertEquals(again(err("offline").context("c"), { schema }), err("offline").context("c"));
    const { error } = again(ok({ at: "never" }), { schema });
    assertInstanceOf(error, DecodeError);
    assertInstanceOf(error.cause, ValidationError);
    assertEquals(Object.keys(error.cause.errors), ["at"]);
  });

  it("throws for a schema that is async, or is none", () => {
    const schema = z.number().refine(() => Promise.resolve(true));
    assertThrows(() => again(ok(1), { schema }), TypeError, "the schema is async");
    assertThrows(() => again(err(1), { schema: {} }), TypeError, "must be a Standard Schema");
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
