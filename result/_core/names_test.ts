import { assertEquals, assertStrictEquals } from "@std/assert";
import { describe, it } from "node:test";
import { err, matchError, NotFoundError, ok } from "../mod.ts";

class Missing extends NotFoundError {}
class LongGone extends Missing {}
class Respelled extends NotFoundError {
  name = "Spelled";
}
class Plain extends Error {
  name = "Plain";
}
class Plainer extends Plain {}

describe("the names that an error answers to", () => {
  const cases = [
    [new NotFoundError(), ["NotFoundError"]],
    [new Missing(), ["Missing", "NotFoundError"]],
    [new LongGone(), ["LongGone", "Missing", "NotFoundError"]],
    [new Respelled(), ["Spelled"]],
    [new Plainer(), ["Plain"]],
    [{ name: "record" }, ["record"]],
    ["text", ["text"]],
  ];
  const all = new Set([...cases.flatMap(([, names]) => names), "Error", "ErrorDetail", "Plainer"]);

  for (const [error, names] of cases) {
    it(`are ${names} for recover() and matchError(), and no others`, async () => {
      const failure = err(error);
      for (const name of all) {
        const expected = names.includes(name) ? ok(error) : failure;
        assertEquals(failure.recover(name, ok), expected);
        assertEquals(await failure.toAsync().recover(name, ok), expected);
      }
      for (const name of names) {
        assertStrictEquals(matchError(error, { [name]: (given) => given }), error);
      }
    });
  }
});
