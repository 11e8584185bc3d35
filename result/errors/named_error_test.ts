import {
  assert,
  assertEquals,
  assertInstanceOf,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { describe, it } from "node:test";
import { err, ErrorDetail, matchError, namedError, ok, Result, statusCode } from "../mod.ts";

class OutOfStock extends namedError("OutOfStock", { code: 409, title: "Sold out" }) {}
class Discontinued extends OutOfStock {}
class BankDown extends namedError("BankDown") {}

describe("namedError()", () => {
  it("makes an ErrorDetail with its name, code and fields", () => {
    const error = new OutOfStock({ sku: "tea", message: "None is left", cause: "C", data: 1 });
    assertInstanceOf(error, ErrorDetail);
    assertEquals({ ...error }, {
      name: "OutOfStock",
      code: 409,
      title: "Sold out",
      data: 1,
      sku: "tea",
    });
    assertEquals([error.message, error.cause], ["None is left", "C"]);
    assertEquals([new OutOfStock(), new BankDown(), new BankDown("M")].map(String), [
      "OutOfStock: Sold out",
      "BankDown",
      "BankDown: M",
    ]);
    assertEquals(statusCode(err(new BankDown())), 500);
  });

  it("keeps the name in a subclass, whatever a minifier calls it", () => {
    const t = class extends Discontinued {};
    for (const error of [new Discontinued(), new t()]) {
      assertEquals(error.name, "OutOfStock");
      assertEquals(err(error).recover("OutOfStock", () => ok(1)), ok(1));
      assertEquals(err(error).recover("Discontinued", () => ok(1)), err(error));
      assertEquals(matchError(error, { OutOfStock: () => 1, t: () => 2 }), 1);
    }
  });

  it("takes no field that would replace a reserved one or the prototype", () => {
    const init = JSON.parse('{"name":"X","stack":"S","type":"T","toString":1,"__proto__":{"a":1}}');
    const error = new BankDown(init);
    assertStrictEquals(Object.getPrototypeOf(error), BankDown.prototype);
    assertEquals({ ...error }, { name: "BankDown", code: 500 });
    assert(error.stack.includes("named_error_test"));
  });

  it("refuses a bad name or option", () => {
    const cases = [
      [[""], TypeError, 'name must be a non-empty string, got ""'],
      [["X", 404], TypeError, "options must be an object, got 404"],
      [["X", { status: 404 }], TypeError, 'no option is named "status"'],
      [["X", { code: "404" }], TypeError, "code must be an HTTP status"],
      [["X", { code: 200 }], RangeError, "code must be an HTTP status from 300 to 599, got 200"],
      [["X", { title: 1 }], TypeError, "title must be a string, got 1"],
      [["X", { type: null }], TypeError, "type must be a string, got null"],
    ];
    for (const [args, type, text] of cases) assertThrows(() => namedError(...args), type, text);
  });
});

describe("a named error in JSON", () => {
  const again = (error, classes) => Result.fromJSON(JSON.stringify(err(error)), { classes }).error;

  it("comes back with its class and fields", () => {
    const error = new OutOfStock({ sku: "tea" });
    assertInstanceOf(again(error, [BankDown, OutOfStock]), OutOfStock);
    assertEquals({ ...again(error, [OutOfStock]) }, { ...error });
  });

  it("is found by its declared name, and not by what a minifier calls its class", () => {
    const written = class t extends namedError("BankDown") {};
    const other = class t extends namedError("Other") {};
    const read = class n extends namedError("BankDown") {};
    assertStrictEquals(again(new written(), [other, read]).constructor, read);
    assertStrictEquals(again(new written(), [other]).constructor, Error);
  });

  it("comes back as its subclass only if it was one", () => {
    const classes = [Discontinued, OutOfStock];
    class Unlisted extends OutOfStock {}
    assertEquals(
      [OutOfStock, Discontinued, Unlisted].map((type) =>
        again(new type(), classes).constructor.name
      ),
      ["OutOfStock", "Discontinued", "OutOfStock"],
    );
  });

  it("keeps its status though its toJSON leaves that out", () => {
    class Terse extends OutOfStock {
      toJSON() {
        return {};
      }
    }
    assertEquals(again(new Terse(), [Terse]).code, 409);
  });
});
