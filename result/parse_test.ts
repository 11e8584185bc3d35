import { assertEquals, assertInstanceOf, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import * as v from "valibot";
import { z } from "zod";
import { ok, Result, ValidationError } from "./mod.ts";

const schemas = {
  Zod: z.object({
    name: z.string().trim().min(2, "Short").regex(/^\p{L}*$/u, "Odd"),
    tags: z.array(z.string("Text")),
  }, "Object"),
  Valibot: v.object({
    name: v.pipe(v.string(), v.trim(), v.minLength(2, "Short"), v.regex(/^\p{L}*$/u, "Odd")),
    tags: v.array(v.string("Text")),
  }, "Object"),
};

describe("Result.parse()", () => {
  it("cuts a long list of issues in the message, and keeps them all in errors", () => {
    const { error } = Result.parse(z.array(z.string("Text")), Array(1000).fill(0));
    const lines = error.message.split("; ");
    assertEquals([lines.length, lines.slice(24, 27)], [51, [
      "24: Text",
      "[950 more]",
      "975: Text",
    ]]);
    assertEquals(Object.keys(error.errors).length, 1000);
    assertEquals(Result.parse(z.string("x".repeat(5000)), 0).error.message.length, 2011);
  });

  for (const [library, schema] of Object.entries(schemas)) {
    it(`gives the output of a ${library} schema, or every issue`, async () => {
      for (const parse of [Result.parse, Result.parseAsync]) {
        assertEquals(
          await parse(schema, { name: " Ada ", tags: [] }),
          ok({ name: "Ada", tags: [] }),
        );
        const { error } = await parse(schema, { name: "1", tags: ["a", 2] });
        assertInstanceOf(error, ValidationError);
        assertEquals(error.errors, { name: ["Short", "Odd"], "tags.1": ["Text"] });
        assertEquals(error.message, "name: Short; name: Odd; tags.1: Text");
        assertEquals((await parse(schema, null)).error.errors, { "": ["Object"] });
      }
    });
  }

  it("keeps any path as data", () => {
    const issues = ["__proto__", "constructor", Symbol("s")].map((key) => ({
      message: "m",
      path: [key],
    }));
    const { error } = Result.parse({ "~standard": { validate: () => ({ issues }) } }, null);
    assertEquals(Object.keys(error.errors), ["__proto__", "constructor", "Symbol(s)"]);
  });

  it("refuses an async schema, and what is no schema", () => {
    const slow = { "~standard": { validate: () => Promise.reject(new Error("unseen")) } };
    assertThrows(() => Result.parse(slow, 1), TypeError, "use Result.parseAsync");
    assertThrows(
      () => Result.parseAsync({}, 1),
      TypeError,
      "must be a Standard Schema, got an object",
    );
  });
});
