import {
  assert,
  assertEquals,
  assertInstanceOf,
  assertStrictEquals,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import fc from "fast-check";
import { deepStrictEqual } from "node:assert";
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { describe, it } from "node:test";
import { inspect } from "node:util";
import { fail, railway } from "./mod.ts";
import * as fixture from "./testdata/format_1/value.ts";
import { errorOf, failed, throwing, valueOf } from "./testdata/support.ts";

const checkpointOf = (value, error = "down", options = {}) =>
  railway("r", options).phase("b", () => fail(error)).runSync(value, { id: "id" }).checkpoint;
const textOf = (...args) => JSON.stringify(checkpointOf(...args));
const reader = (options) =>
  railway("r", options).phase("a", throwing("ran again")).phase("b", (value) => [value]);
const throughText = async (value) => valueOf(await reader().resume(textOf(value)))[0];
const nested = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, 1);

async function refusalOf(source, options) {
  const outcome = await reader(options).resume(source);
  assertEquals([outcome.phase, outcome.checkpoint], [undefined, undefined]);
  return errorOf(outcome, "bad-checkpoint");
}

describe("resume()", () => {
  it("takes a checkpoint, a copy of it, its text, the bytes of that and the parsed JSON", async () => {
    const value = { at: new Date(5), lookalike: { "~": "undefined" } };
    const checkpoint = checkpointOf(value);
    assertEquals(
      { ...checkpoint },
      { format: 1, railway: "r", version: 1, runId: "id", phase: "b", value, history: ["down"] },
    );
    const text = JSON.stringify(checkpoint);
    const utf16 = () => Buffer.from(`\ufeff${text}`, "utf16le");
    for (
      const form of [
        checkpoint,
        structuredClone(checkpoint),
        text,
        `\ufeff \r\n${text}\r\n`,
        Buffer.from(text),
        utf16(),
        utf16().swap16(),
        JSON.parse(text),
      ]
    ) {
      assertEquals(valueOf(await reader().resume(form)), [value]);
    }
  });

  it("keeps anything in memory", async () => {
    assertStrictEquals(valueOf(await reader().resume(checkpointOf(Number)))[0], Number);
  });

  it("keeps the run's id and its earlier failures, and starts the attempts afresh", async () => {
    const ids = new Set();
    const flaky = railway("r").phase(
      "a",
      (_, { attempt, runId }) => (ids.add(runId), fail(attempt)),
      { retry: { attempts: 2 } },
    );
    const first = await flaky.run();
    const second = await flaky.resume(JSON.stringify(first.checkpoint));
    assertEquals((await flaky.resume(second.checkpoint)).history, [2, 1, 2, 1, 2, 1]);
    assertEquals([first.history, ids.size], [[2, 1], 1]);
  });

  it("does not run the railway's schema again", async () => {
    const schema = { "~standard": { validate: throwing("checked") } };
    assertEquals(valueOf(await reader({ schema }).resume(textOf(1))), [1]);
  });

  it("gives the checkpoint back if the signal has aborted", async () => {
    const outcome = await reader().resume(textOf(1), { signal: AbortSignal.abort() });
    errorOf(outcome, "aborted");
    assertEquals([outcome.checkpoint.phase, outcome.checkpoint.value], ["b", 1]);
  });

  it("names the phases when the checkpoint's is gone", async () => {
    const outcome = await reader().resume({ ...JSON.parse(textOf(1)), phase: "c" });
    assertEquals(
      errorOf(outcome, "unknown-phase").message,
      'Cannot resume railway "r": no phase is named "c" (phases: "a", "b")',
    );
  });

  const edited = (fields) => JSON.stringify({ ...JSON.parse(textOf(1)), ...fields });
  for (
    const [source, problem] of [
      [undefined, "expected a checkpoint, got undefined"],
      ["[]", "expected a checkpoint, got an array"],
      [" \n", "damaged: it is empty"],
      ['{"format":1,', "damaged: it is cut short or is not JSON"],
      ["{\0}\0", "it has zero bytes, as UTF-16 does"],
      [new Uint8Array([0x22, 0xe9, 0x22]), "it is not UTF-8 text"],
      ["{}", 'its "format" is missing'],
      [edited({ format: 3 }), "has the newer format 3, and this release reads up to 2"],
      [edited({ railway: "other" }), 'belongs to railway "other"'],
      [
        edited({ version: 2 }),
        "has version 2, the railway has version 1, and there is no migrate option",
      ],
      [edited({ phase: 1 }), 'its "phase" is 1'],
      [edited({ value: undefined }), 'its "value" is missing'],
      [edited({ failures: undefined, history: [] }), 'its "failures" is missing'],
      [edited({ status: "paused" }), 'its "status" is "paused"'],
      [edited({ codec: true }), "needs a codec, and the railway has none"],
      [edited({ value: { "~": "RegExp", value: "a" } }), 'marked as "RegExp"'],
      [edited({ value: { "~": "Date", value: "yesterday" } }), '"yesterday" marked as "Date"'],
      [edited({ value: { "~": "bigint", value: "" } }), '"" marked as "bigint"'],
      [edited({ value: { "~": "Uint8Array", value: "AAA" } }), '"AAA" marked as "Uint8Array"'],
      [edited({ value: { "~": "Map", value: [[1]] } }), 'an array marked as "Map"'],
      [edited({ value: nested(501, (inner) => [inner]) }), "deeper than the limit of 500 levels"],
    ]
  ) {
    it(`refuses: ${problem}`, async () =>
      assertStringIncludes((await refusalOf(source)).message, problem));
  }

  it("refuses text that is cut anywhere", async () => {
    const text = textOf(fixture.value, new Error("down"));
    for (let length = 0; length < text.length; length++) await refusalOf(text.slice(0, length));
  });

  it("gives a value or a named refusal for any JSON, in any field", async () => {
    const type = fc.constantFrom(
      "Date",
      "Map",
      "Set",
      "bigint",
      "number",
      "Uint8Array",
      "Object",
      "Dictionary",
      "Error",
    );
    const json = fc.oneof(fc.jsonValue(), fc.record({ "~": type, value: fc.jsonValue() }));
    const field = fc.constantFrom(...Object.keys(JSON.parse(textOf(1))), "status", "codec");
    await fc.assert(
      fc.asyncProperty(field, json, async (key, data) => {
        for (const source of [data, edited({ [key]: data }), edited({ failures: [data] })]) {
          const { ok, error } = await reader().resume(source);
          assert(ok || ["bad-checkpoint", "unknown-phase"].includes(error.kind) || data === "a");
        }
      }),
      { seed: 5, numRuns: 500 },
    );
  });
});

describe("a checkpoint's value as JSON", () => {
  it("comes back exactly", async () => {
    const key = fc.oneof(
      fc.constantFrom("~", "value", "__proto__", "constructor", "toJSON", "then"),
      fc.string(),
    );
    const values = [
      fc.string({ unit: "binary" }),
      fc.constantFrom("Date", "undefined", "\ud800", null, undefined, NaN, -0, Infinity, -Infinity),
      fc.double(),
      fc.boolean(),
      fc.bigInt(),
      fc.date({ noInvalidDate: true }),
      fc.uint8Array(),
    ];
    // Stricter than the matchers, which ignore order and disagree about Maps with objects as keys.
    const shown = (value) => inspect(value, { depth: null, maxArrayLength: null });
    const anything = fc.anything({
      key,
      values,
      withMap: true,
      withSet: true,
      withNullPrototype: true,
      maxDepth: 3,
    });
    await fc.assert(
      fc.asyncProperty(
        anything,
        async (value) => assertEquals(shown(await throughText(value)), shown(value)),
      ),
      { seed: 3, numRuns: 500 },
    );
  });

  it("keeps an invalid date, megabytes, and nesting up to the limit", async () => {
    assertEquals((await throughText(new Date(NaN))).getTime(), NaN);
    const bytes = new Uint8Array(2_000_001).map((_, i) => i % 251).subarray(1);
    assertEquals(Buffer.compare(await throughText(bytes), bytes), 0);
    assertEquals((await throughText(Array.from({ length: 200_000 }, (_, i) => i))).at(-1), 199_999);
    const deep = nested(500, (inner) => new Map([["k", inner]]));
    assertEquals(textOf(await throughText(deep)), textOf(deep));
  });

  it("keeps a date that another JSON library rewrote, but guesses no zone and no day", async () => {
    const withDate = (text) => textOf(new Date(0)).replace("1970-01-01T00:00:00.000Z", text);
    for (
      const text of [
        "2024-02-29 12:00:00Z",
        "2024-02-29T12:00:00.0000000+00:00",
        "2024-02-29T17:30:00+0530",
      ]
    ) {
      assertEquals(valueOf(await reader().resume(withDate(text))), [new Date(1709208000000)]);
    }
    for (const text of ["2024-02-29T12:00:00", "2024-02-30T12:00:00Z", "2024-02-29T25:00:00Z"]) {
      await refusalOf(withDate(text));
    }
    for (const time of [-8.64e15, 8.64e15]) {
      assertEquals((await throughText(new Date(time))).getTime(), time);
    }
  });

  it("never touches a prototype", async () => {
    const back = await throughText(JSON.parse('{"__proto__":{"admin":true}}'));
    assertEquals([Object.keys(back), back.admin], [["__proto__"], undefined]);
  });

  const cycle = { list: [] };
  cycle.list.push(cycle);
  for (
    const [value, problem] of [
      [
        { order: { lines: [{ "on paid": Number }] } },
        'value.order.lines[0]["on paid"] is a function',
      ],
      [new Map([["price", new (class Money {})()]]), "value.price is an instance of Money"],
      [new Set([Symbol()]), "value[0] is a symbol"],
      [cycle, "value.list[0] is a cycle"],
      [Buffer.from("a"), "value is an instance of Buffer"],
      [new (class Stack extends Array {})(), "value is an instance of Stack"],
      [[new Error()], "value[0] is an instance of Error"],
      [Object.create({ inherited: 1 }), "value is an object with a prototype of its own"],
      [Array(1), "value[0] is a hole in an array"],
      ["a".match(/a/), "value.index is a property that JSON would drop"],
      [Object.assign(new Date(), { zone: 1 }), "value.zone is a property that JSON would drop"],
      [{ [Symbol("key")]: 1 }, "value[Symbol(key)] is a property that JSON would drop"],
      [
        nested(100_000, (inner) => [inner]),
        "value[0][0][0][0][0] leads to nesting deeper than the limit of 500 levels",
      ],
    ]
  ) {
    it(`is refused where ${problem}`, () => {
      assertThrows(
        () => textOf(value),
        TypeError,
        `Cannot write a checkpoint of railway "r" at phase "b": ${problem}`,
      );
    });
  }

  it("goes through the railway's codec, but not in memory", async () => {
    const codec = { encode: (url) => url.href, decode: (href) => new URL(href) };
    const url = new URL("file:///a");
    assertEquals(
      valueOf(await reader({ codec }).resume(textOf(url, "down", { codec })))[0].href,
      "file:///a",
    );
    assertStrictEquals(
      valueOf(await reader({ codec }).resume(checkpointOf(url, "down", { codec })))[0],
      url,
    );
    assertEquals(valueOf(await reader({ codec }).resume(textOf("from before the codec"))), [
      "from before the codec",
    ]);
    assertEquals(
      (await refusalOf(textOf(url, "down", { codec }), {
        codec: { ...codec, decode: throwing("bad") },
      })).cause,
      "bad",
    );
  });
});

describe("a checkpoint's failures as JSON", () => {
  const back = async (error) =>
    failed(await railway("r").phase("b", () => fail("again")).resume(textOf(1, error))).history[1];

  it("come back as errors with their names, fields and causes", async () => {
    class Declined extends Error {
      name = "Declined";
      code = 402;
    }
    const original = new Declined("no funds", {
      cause: new AggregateError([new RangeError("limit")], "all"),
    });
    const error = await back(original);
    assertInstanceOf(error, Error);
    assertEquals(
      [String(error), { ...error }, String(error.cause.errors[0])],
      ["Declined: no funds", { code: 402 }, "RangeError: limit"],
    );
    assertEquals(textOf(1, error), textOf(1, original));
    assertEquals(textOf(1, original).includes("checkpoint_test"), false);
  });

  it("never throw, and have a note for what they cannot keep", async () => {
    const error = {
      f: Number,
      s: Symbol("s"),
      n: 1n,
      socket: new (class Socket {
        secret = 1;
      })(),
      lookalike: { "~": "Error", value: {} },
      get broken() {
        throw 1;
      },
    };
    error.self = error;
    assertEquals(await back(error), {
      f: "[a function]",
      s: "[Symbol(s)]",
      n: 1n,
      socket: "[an instance of Socket]",
      lookalike: { "~": "Error", value: {} },
      broken: "[unreadable]",
      self: "[a cycle]",
    });
    for (const wrap of [(inner) => [inner, inner], (cause) => ({ cause })]) {
      assertStringIncludes(JSON.stringify(await back(nested(50_000, wrap))), "[left out]");
    }
  });
});

describe("migrate", () => {
  it("gets a checkpoint of another version, and only of another", async () => {
    const old = JSON.stringify(
      railway("r").phase("old", () => fail("down")).runSync(2n).checkpoint,
    );
    for (const wrap of [(x) => x, (x) => Promise.resolve(x)]) {
      const migrate = (given) => wrap({ phase: "b", value: given });
      assertEquals(valueOf(await reader({ version: 2, migrate }).resume(old)), [{
        version: 1,
        phase: "old",
        value: 2n,
      }]);
    }
    assertEquals(valueOf(await reader({ migrate: throwing("called") }).resume(textOf(1))), [1]);
  });

  it("refuses by throwing or by giving nothing", async () => {
    assertEquals(
      (await refusalOf(textOf(1), { version: 2, migrate: throwing("too old") })).cause,
      "too old",
    );
    assertStringIncludes(
      (await refusalOf(textOf(1), { version: 2, migrate() {} })).message,
      "migrate gave undefined, not { phase, value }",
    );
  });
});

describe("format 1", () => {
  const text = readFileSync(new URL("testdata/format_1/checkpoint.json", import.meta.url), "utf8");

  it("still opens", async () => {
    deepStrictEqual(valueOf(await fixture.checkout.resume(text)), {
      input: fixture.value,
      runId: "order-1",
    });
  });

  it("is still what is written, with the failures kept", async () => {
    const outcome = await railway("checkout", { version: 3 }).phase("charge", () => fail("again"))
      .resume(text);
    const stored = JSON.parse(text);
    assertEquals(JSON.parse(JSON.stringify(outcome.checkpoint)), {
      ...stored,
      failures: ["again", ...stored.failures],
    });
    assertEquals(String(outcome.history[1].cause), "TypeError: bank is down");
  });
});
