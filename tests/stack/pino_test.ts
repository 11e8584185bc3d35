import { assertEquals, assertFalse, assertStringIncludes } from "@std/assert";
import axios from "axios";
import { describe, it } from "node:test";
import { pino } from "pino";
import { err, railway, Result, ValidationError } from "../../mod.ts";

/** The line that pino writes for a failure. */
function logged(result) {
  let line;
  pino({}, { write: (text) => line = text }).error(Result.toError(result));
  return line;
}

describe("pino, given Result.toError()", () => {
  it("writes every entry, with the stacks that they have", () => {
    const { msg, err: error } = JSON.parse(
      logged(
        err(new RangeError("too far")).withError("bad").context(
          "Reading row 3",
        ),
      ),
    );
    assertEquals([msg, error.message], [
      "Reading row 3",
      "Reading row 3: bad: too far",
    ]);
    assertStringIncludes(
      error.stack,
      "caused by: Error: bad\ncaused by: RangeError: too far\n    at ",
    );
  });

  it("writes an error's class and fields, and gathered failures side by side", () => {
    const errors = { sku: ["is unknown"] };
    const invalid = JSON.parse(logged(err("x").withError(new ValidationError({ errors }))))
      .err;
    assertEquals([invalid.type, invalid.code, invalid.errors], [
      "ValidationError",
      400,
      errors,
    ]);
    const both = Result.collect([
      err("disk").context("Stock"),
      err("dns").context("Prices"),
    ]);
    const messages = JSON.parse(logged(both)).err.aggregateErrors.map((
      { message },
    ) => message);
    assertEquals(messages, ["Stock: disk", "Prices: dns"]);
  });

  it("writes nothing of an outcome's input, and no credential of an axios error", async () => {
    const config = {
      headers: new axios.AxiosHeaders({ Authorization: "Bearer secret" }),
    };
    const refused = new axios.AxiosError("Refused", "ERR_BAD_REQUEST", config, {
      body: "secret",
    });
    const outcome = await railway("pay").phase("charge", () => err(refused))
      .run({ card: "secret" });
    const line = logged(outcome);
    assertEquals(JSON.parse(line).err.code, "ERR_BAD_REQUEST");
    assertFalse(line.includes("secret"));
  });

  it("writes an error whose getters need private fields", () => {
    const line = logged(
      err("slow").withError(new DOMException("Too late", "TimeoutError")),
    );
    assertEquals(JSON.parse(line).err.message, "Too late: slow");
  });
});
