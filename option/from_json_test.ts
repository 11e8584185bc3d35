import { assertEquals, assertInstanceOf, assertThrows } from "@std/assert";
import { readFileSync } from "node:fs";
import { describe, it } from "node:test";
import { none, Option, some } from "./mod.ts";

describe("JSON", () => {
  const stored = JSON.parse(
    readFileSync(new URL("testdata/options.json", import.meta.url), "utf8"),
  );
  const options = {
    none: none(),
    number: some(1),
    null: some(null),
    undefined: some(undefined),
    record: some({ name: "Ada", tags: ["a", "b"] }),
    nested: some(none()),
  };

  it("writes the stored format", () => {
    assertEquals(JSON.stringify(options), JSON.stringify(stored));
  });

  it("reads the stored format as data and as text, leaving the value as data", () => {
    for (const [name, option] of Object.entries({ ...options, nested: some({ some: false }) })) {
      assertEquals(Option.fromJSON(stored[name]), option);
      assertEquals(Option.fromJSON(JSON.stringify(stored[name])), option);
    }
  });

  it("refuses what is not an encoded Option", () => {
    for (const data of [null, 1, [], {}, { some: "true" }, { value: 1 }, "null", '"text"']) {
      assertThrows(() => Option.fromJSON(data), TypeError, 'whose "some" is true or false');
    }
    const error = assertThrows(() => Option.fromJSON('{"some":tr'), TypeError, "not valid JSON");
    assertInstanceOf(error.cause, SyntaxError);
  });
});
