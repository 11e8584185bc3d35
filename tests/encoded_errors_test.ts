import { assert, assertFalse, assertStringIncludes } from "@std/assert";
import { before, describe, it } from "node:test";
import { encoders } from "./support/encoders.ts";
import { errorTable, SECRET } from "./support/error_table.ts";

const table = new URL("./support/error_table.ts", import.meta.url);

for (const { name: place, showsFields, write } of encoders) {
  describe(`an error in ${place}`, () => {
    const names = Object.keys(errorTable);
    let written;
    before(async () => {
      written = await write(table, "throwFromTable", [...names, "endless"]);
    });

    for (const [index, name] of names.entries()) {
      it(`follows the rule for ${name}`, () => {
        const text = written[index];
        assertFalse(text.includes(SECRET), text);
        assert(text.length < 20_000, `${text.length} characters`);
        if (showsFields) {
          for (const part of errorTable[name].shows) assertStringIncludes(text, part);
        }
      });
    }

    it("ends where toJSON makes ever more errors", () => {
      assertStringIncludes(written.at(-1), "failed");
    });
  });
}
