import {
  assert,
  assertEquals,
  assertFalse,
  assertInstanceOf,
  assertStrictEquals,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { describe, it } from "node:test";
import { inspect } from "node:util";
import { assertEqualEverywhere, assertUnequalEverywhere } from "../tests/support/matchers.ts";
import { Panic as OptionPanic } from "../option/mod.ts";
import { CreatedDetail, err, isErr, isOk, NotFoundError, ok, Panic, Result } from "./mod.ts";

const never = () => assert(false, "This callback must not run");

describe("ok() and err()", () => {
  it("hold any value untouched", () => {
    for (const value of [undefined, null, NaN, Promise.resolve(1), ok(1), err("x"), never]) {
      assertStrictEquals(ok(value).value, value);
      assertStrictEquals(err(value).error, value);
      assertStrictEquals(err(value).history[0], value);
    }
  });

  it("ignore further arguments", () => {
    assertEquals([1, 2].map(ok), [ok(1), ok(2)]);
    assertEquals([1, 2].map(err), [err(1), err(2)]);
  });

  it("are told from data by their kind", () => {
    const values = [ok(1), err(1), { ok: true, value: 1 }, { ok: false }, new Response(), null];
    assertEquals(values.map(isOk), [true, false, false, false, false, false]);
    assertEquals(values.map(isErr), [false, true, false, false, false, false]);
    assertEquals(values.map(Result.isResult), [true, true, false, false, false, false]);
  });
});

describe("the methods", () => {
  const double = (n) => n * 2;
  const cases = [
    ["isOk", [], true, false],
    ["isErr", [], false, true],
    ["isOkAnd", [(n) => n === 2], true, false],
    ["isOkAnd", [(n) => n === 3], false, false],
    ["isErrAnd", [(n) => n === 3], false, true],
    ["isErrAnd", [(n) => n === 2], false, false],
    ["map", [double], ok(4), err(3)],
    ["map", [ok], ok(ok(2)), err(3)],
    ["mapErr", [double], ok(2), err(6)],
    ["mapOr", [0, double], 4, 0],
    ["mapOrElse", [String, double], 4, "3"],
    ["and", [ok("x")], ok("x"), err(3)],
    ["andThen", [err], err(2), err(3)],
    ["andThrough", [() => ok("x")], ok(2), err(3)],
    ["andThrough", [err], err(2), err(3)],
    ["or", [err("x")], ok(2), err("x")],
    ["orElse", [ok], ok(2), ok(3)],
    ["ensure", [(n) => n === 2, never], ok(2), err(3)],
    ["ensure", [(n) => n !== 2, double], err(4), err(3)],
    ["when", [true, err], err(2), err(3)],
    ["when", [false, never], ok(2), err(3)],
    ["when", [(n) => n === 2, err], err(2), err(3)],
    ["when", [(n) => n !== 2, never], ok(2), err(3)],
    ["finally", [() => ok("x")], ok(2), err(3)],
    ["finally", [() => ({ ok: false })], ok(2), err(3)],
    ["match", [{ onOk: double, onErr: String }], 4, "3"],
    ["pipe", [(result) => result.unwrapOr(0), double], 4, 0],
    ["unwrapOr", [0], 2, 0],
    ["unwrapOrElse", [double], 2, 6],
    ["toPair", [], [2, undefined], [undefined, 3]],
    ["report", [], "", "3"],
    ["rootCause", [], undefined, 3],
  ];
  for (const [name, args, onOk, onErr] of cases) {
    it(`${name}() gives ${onOk} for Ok(2) and ${onErr} for Err(3)`, () => {
      assertEquals(ok(2)[name](...args), onOk);
      assertEquals(err(3)[name](...args), onErr);
    });
  }

  it("flatten() removes one level", () => {
    assertEquals([ok(ok(ok(1))), ok(err(2)), err(3)].map(Result.flatten), [
      ok(ok(1)),
      err(2),
      err(3),
    ]);
  });

  it("tap() and tapErr() see their own track and give the same result back", () => {
    const seen = [];
    for (const result of [ok(1), err(2)]) {
      assertStrictEquals(result.tap((n) => seen.push(n)).tapErr((n) => seen.push(-n)), result);
    }
    assertEquals(seen, [1, -2]);
  });

  it("recover() handles only the error of that name", () => {
    const missing = new NotFoundError();
    assertEquals(err(missing).recover("NotFoundError", ok), ok(missing));
    assertEquals(err("stale").recover("stale", ok), ok("stale"));
    for (const result of [ok("stale"), err(missing).context("stale"), err(null), err(NaN)]) {
      assertStrictEquals(result.recover("stale", never), result);
    }
  });

  it("map() keeps the detail, and an Ok without one has no such field", () => {
    const detail = new CreatedDetail();
    const plain = ok(1);
    assertStrictEquals(plain.withDetail(detail).map(double).andThrough(ok).detail, detail);
    assertEquals(Object.keys(plain.map(double)), ["ok", "value"]);
    assertEquals(plain.detail, undefined);
    assertEquals(plain.withDetail(undefined), ok(1));
    assertStrictEquals(plain.withDetail(detail).withDetail(undefined).detail, detail);
    assertEquals(err(1).withDetail(detail), err(1));
  });

  it("let a callback's throw through", () => {
    const bug = () => {
      throw new RangeError("bug");
    };
    for (const name of ["map", "andThen", "andThrough", "tap", "finally"]) {
      assertThrows(() => ok(1)[name](bug), RangeError);
    }
    for (const name of ["mapErr", "orElse", "tapErr", "context"]) {
      assertThrows(() => err(1)[name](bug), RangeError);
    }
  });

  it("refuse a callback's answer that is no Result", () => {
    const message = "Cannot call andThen: the result must be a Result, got ";
    assertThrows(() => ok(1).andThen(() => {}), TypeError, `${message}undefined`);
    assertThrows(() => ok(1).andThen(() => ({ ok: true })), TypeError, `${message}{"ok":true}`);
    assertThrows(
      () => ok(1).andThen(() => Promise.resolve()),
      TypeError,
      `${message}[object Promise]`,
    );
  });

  it("accept another copy's Result, even one without methods", () => {
    const foreign = (fields) =>
      Object.assign(Object.create({ [Symbol.for("trackside.kind")]: "result" }), fields);
    const through = (fields) => ok().andThen(() => foreign(fields));
    assertEquals(through({ ok: true, value: 1 }), ok(1));
    assertEquals(through({ ok: false, error: "x" }), err("x"));
    assertEquals(
      through({ ok: false, error: "x", history: ["c", "x", "w"] }),
      err("w").withError("x").context("c"),
    );
  });
});

describe("leaving a Result", () => {
  const failure = err("offline").context("Saving");

  it("gives the side that is held", () => {
    assertEquals([ok(1).unwrap(), ok(1).expect("x"), ok(1).orThrow(never)], [1, 1, 1]);
    assertEquals([failure.unwrapErr(), failure.expectErr("x")], ["offline", "offline"]);
  });

  it("panics on the other side, with the whole history", () => {
    const cases = [
      [() => failure.unwrap(), "Cannot unwrap an Err: Saving\nCaused by:\n  1. offline", "offline"],
      [() => failure.expect("No draft"), "No draft: Saving\nCaused by:\n  1. offline", "offline"],
      [() => ok("x").unwrapErr(), 'Cannot unwrapErr an Ok: "x"', "x"],
      [() => ok([1]).expectErr("Too good"), "Too good: [1]", [1]],
    ];
    for (const [run, message, cause] of cases) {
      const panic = assertThrows(run, Panic);
      assertEquals([panic.name, panic.message, panic.cause], ["Panic", message, cause]);
    }
  });

  it("orThrow() throws the error itself, or what toError makes of it", () => {
    const missing = new NotFoundError();
    assertStrictEquals(assertThrows(() => err(missing).context("x").orThrow()), missing);
    assertThrows(() => failure.orThrow((error) => new RangeError(error)), RangeError, "offline");
  });

  it("has one Panic across modules, and ordinary subclasses", () => {
    class Special extends Panic {}
    assertInstanceOf(new OptionPanic(), Panic);
    assertInstanceOf(new Special(), OptionPanic);
    assertInstanceOf(new Special(), Special);
    assertFalse(new Panic() instanceof Special);
    assertFalse([new Error(), null, 1].some((value) => value instanceof Panic));
  });
});

describe("printing", () => {
  it("reads well from String()", () => {
    const results = [
      ok(1),
      ok(),
      ok(""),
      err("x"),
      ok({ a: [1] }),
      ok(ok(1n)),
      err(new TypeError("x")),
    ];
    assertEquals(results.map(String), [
      "Ok(1)",
      "Ok(undefined)",
      'Ok("")',
      'Err("x")',
      'Ok({"a":[1]})',
      "Ok(Ok(1))",
      "Err(TypeError: x)",
    ]);
  });

  it("reads well in the console, even with a cycle", () => {
    assertEquals([ok(1), err("x"), ok(ok({ a: 1 }))].map((result) => inspect(result)), [
      "Ok(1)",
      'Err("x")',
      "Ok(Ok({ a: 1 }))",
    ]);
    const box = {};
    box.result = ok(box);
    assert(inspect(box.result, { depth: null }).startsWith("Ok({"));
  });
});

describe("the console", () => {
  it("shows a history, with the stacks that it has", () => {
    assertEquals(
      inspect(err("bad").context("Reading row 3")),
      "Err(Reading row 3\nCaused by:\n  1. bad)",
    );
    assertStringIncludes(inspect(err(new RangeError("far")).withError("bad")), "result_test.ts");
  });

  it("needs no inspect function from its caller", () => {
    const hook = Symbol.for("nodejs.util.inspect.custom");
    assertEquals([ok({ a: 1 })[hook](2, {}), err(1)[hook]()], ['Ok({"a":1})', "Err(1)"]);
  });
});

describe("test matchers", () => {
  it("see equal Results as equal, however they were built", () => {
    const read = err("a").context("b");
    assertEquals(read.history.length, 2);
    assertEqualEverywhere(ok(1).map((n) => [n]), ok([1]));
    assertEqualEverywhere(read, err("z").context("b").mapErr(() => "a"));
    assertEqualEverywhere(
      err("a").context("b").withError("c"),
      err("a").withError("b").orElse(() => err("c")),
    );
  });

  it("see different Results as different", () => {
    const pairs = [
      [ok(1), ok(2)],
      [ok(), err(undefined)],
      [err("a"), err("b")],
      [err("a").context("x"), err("a").context("y")],
      [err("a").context("b"), err("a").withError("b")],
      [ok(1), ok(1).withDetail(new CreatedDetail())],
      [ok(new Set([1])), ok(new Set([2]))],
      [err(new Map([[1, 1]])), err(new Map([[1, 2]]))],
    ];
    for (const [a, b] of pairs) assertUnequalEverywhere(a, b);
  });

  it("reach the end of 500 entries", () => {
    const long = (root) =>
      Array.from({ length: 499 }).reduce(
        (failure, _, n) => failure.context(n),
        err("x").withError(root),
      ).withError("top");
    assertEqualEverywhere(long("a"), long("a"));
    assertUnequalEverywhere(long("a"), long("b"));
  });
});
