import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { inspect } from "node:util";
import { assertEqualEverywhere, assertUnequalEverywhere } from "../tests/support/matchers.ts";
import { none, Option, Panic, some } from "./mod.ts";
import { ofKind, unreachable } from "./testdata/samples.ts";

const double = (n) => n * 2;
const isEven = (n) => n % 2 === 0;

// Each row: the method, its arguments, and the answer.
const onSome2 = [
  ["isSome", [], true],
  ["isNone", [], false],
  ["isSomeAnd", [isEven], true],
  ["isSomeAnd", [() => 0], false],
  ["isNoneOr", [isEven], true],
  ["isNoneOr", [() => ""], false],
  ["map", [double], some(4)],
  ["map", [() => null], some(null)],
  ["map", [() => undefined], some(undefined)],
  ["map", [none], some(none())],
  ["mapOr", [0, double], 4],
  ["mapOrElse", [unreachable, double], 4],
  ["and", [some("a")], some("a")],
  ["and", [none()], none()],
  ["andThen", [(n) => some(n + 1)], some(3)],
  ["andThen", [none], none()],
  ["flatMap", [(n) => some(n + 1)], some(3)],
  ["filter", [isEven], some(2)],
  ["filter", [() => false], none()],
  ["or", [some(3)], some(2)],
  ["orElse", [unreachable], some(2)],
  ["xor", [some(3)], none()],
  ["xor", [none()], some(2)],
  ["zip", [some("a")], some([2, "a"])],
  ["zip", [none()], none()],
  ["zipWith", [some(5), (a, b) => a - b], some(-3)],
  ["zipWith", [none(), unreachable], none()],
  ["unwrap", [], 2],
  ["expect", ["It is there"], 2],
  ["orThrow", [unreachable], 2],
  ["unwrapOr", [0], 2],
  ["unwrapOrElse", [unreachable], 2],
  ["match", [{ onSome: double, onNone: unreachable }], 4],
  ["pipe", [Option.map(double), Option.unwrap, String], "4"],
  ["tap", [double], some(2)],
  ["toNullable", [], 2],
  ["toUndefined", [], 2],
  ["toArray", [], [2]],
  ["toJSON", [], { some: true, value: 2 }],
];
const onNone = [
  ["isSome", [], false],
  ["isNone", [], true],
  ["isSomeAnd", [unreachable], false],
  ["isNoneOr", [unreachable], true],
  ["map", [unreachable], none()],
  ["mapOr", [0, unreachable], 0],
  ["mapOr", [undefined, unreachable], undefined],
  ["mapOrElse", [() => 0, unreachable], 0],
  ["and", [some("a")], none()],
  ["andThen", [unreachable], none()],
  ["flatMap", [unreachable], none()],
  ["filter", [unreachable], none()],
  ["or", [some(3)], some(3)],
  ["orElse", [() => some(3)], some(3)],
  ["xor", [some(3)], some(3)],
  ["xor", [none()], none()],
  ["zip", [some("a")], none()],
  ["zipWith", [some(5), unreachable], none()],
  ["flatten", [], none()],
  ["unwrapOr", [0], 0],
  ["unwrapOr", [undefined], undefined],
  ["unwrapOr", [some(1)], some(1)],
  ["unwrapOrElse", [() => 0], 0],
  ["match", [{ onSome: unreachable, onNone: () => "nothing" }], "nothing"],
  ["tap", [unreachable], none()],
  ["toNullable", [], null],
  ["toUndefined", [], undefined],
  ["toArray", [], []],
  ["toJSON", [], { some: false }],
];

for (const [option, rows] of [[some(2), onSome2], [none(), onNone]]) {
  describe(`${option}`, () => {
    const bare = ofKind("option", { ...option });
    for (const [method, args, expected] of rows) {
      it(`${method}() gives ${inspect(expected)} in every form`, () => {
        assertEquals(option[method](...args), expected);
        assertEquals(Option[method](option, ...args), expected);
        assertEquals(Option[method](bare, ...args), expected);
        const step = args.length > 0 ? Option[method](...args) : Option[method];
        assertEquals([option].map(step), [expected]);
        // A guard has one signature, so that it narrows in `filter`.
        if (method === "isSome" || method === "isNone") return;
        assertEquals(Option[method](...args)(option), expected);
      });
    }
  });
}

describe("Option", () => {
  it("holds any value untouched", () => {
    for (const value of [null, undefined, 0, NaN, Promise.resolve(), none()]) {
      assert(some(value).some);
      assertStrictEquals(some(value).value, value);
    }
    assertEquals([1, 2].map(some), [some(1), some(2)]);
  });

  it("has one None, which has no value and cannot be changed", () => {
    assertEquals(Object.keys(none()), ["some"]);
    assertThrows(() => none().some = true, TypeError);
  });

  it("flatten() removes one level", () => {
    assertEquals(some(some(some(1))).flatten(), some(some(1)));
    assertEquals(Option.flatten(some(none())), none());
  });

  it("tap() sees the value and gives the same Option", () => {
    const seen = [];
    const option = some(1);
    assertStrictEquals(option.tap((...args) => seen.push(args)), option);
    assertEquals(seen, [[1]]);
  });

  it("panics on unwrap() and expect() of None", () => {
    assertEquals(
      assertThrows(() => none().unwrap(), Panic).message,
      "Cannot unwrap: the Option is None",
    );
    assertEquals(assertThrows(() => Option.expect("No port")(none()), Panic).message, "No port");
  });

  it("orThrow() throws the caller's own error", () => {
    const error = new RangeError("No such page");
    assertStrictEquals(assertThrows(() => none().orThrow(() => error)), error);
  });

  it("has Effect's two names as aliases", () => {
    assertStrictEquals(Option.flatMap, Option.andThen);
    assertStrictEquals(Option.getOrElse, Option.unwrapOrElse);
  });

  it("names what is not an Option, or not a callback", () => {
    const cases = [
      [() => some(1).andThen(double), "Cannot call andThen: the result must be an Option, got 2"],
      [
        () => none().orElse(() => {}),
        "Cannot call orElse: the result must be an Option, got undefined",
      ],
      [() => some("a").flatten(), 'Cannot call flatten: the value must be an Option, got "a"'],
      [() => some(1).zip({ some: true, value: 1 }), "other must be an Option, got an object"],
      [() => Option.map(null, double), "Cannot call map: option must be an Option, got null"],
      [() => Option.map(some(1)), "Cannot call map: f must be a function, got Some(1)"],
      [() => Option.getOrElse(some(1), 0), "fallback must be a function, got 0"],
    ];
    for (const [call, message] of cases) assertThrows(call, TypeError, message);
  });

  it("is honest under every matcher", () => {
    assertEqualEverywhere(some({ a: [2] }), some(1).map((n) => ({ a: [n + 1] })));
    assertEqualEverywhere(none(), some(1).filter(isEven));
    assertUnequalEverywhere(some(1), some(2));
    assertUnequalEverywhere(some(some(1)), some(some(2)));
    assertUnequalEverywhere(some(undefined), none());
    assertUnequalEverywhere(none(), some(undefined));
    assertUnequalEverywhere(some(null), some(undefined));
  });

  it("is honest about a Map or a Set that it holds", () => {
    for (const make of [(n) => new Set([n]), (n) => new Map([[0, n]]), (n) => [new Set([n])]]) {
      assertEqualEverywhere(some(make(1)), some(make(1)));
      assertUnequalEverywhere(some(make(1)), some(make(2)));
    }
  });

  it("gives a loop its value or nothing, and ends after `yield*` has met None", () => {
    assertEquals([[...some(1)], [...some(undefined)], [...none()]], [[1], [undefined], []]);
    function* both() {
      yield* some(1);
      yield* none();
    }
    assertEquals([...both()], [none()]);
  });

  it("prints for a console that passes no printer of its own", () => {
    const hook = Symbol.for("nodejs.util.inspect.custom");
    assertEquals([some(1)[hook](2, {}), some("a")[hook]()], ["Some(1)", 'Some("a")']);
  });

  it("prints as it is written", () => {
    const options = [some(1), none(), some("a"), some(some(1n)), some([1]), some({ a: 1 })];
    assertEquals(options.map(String), [
      "Some(1)",
      "None",
      'Some("a")',
      "Some(Some(1n))",
      "Some([1])",
      'Some({"a":1})',
    ]);
    assertEquals(inspect([some({ a: some(1) }), none()]), "[ Some({ a: Some(1) }), None ]");
  });

  it("prints a cycle, a symbol and an object without a prototype", () => {
    const cycle = {};
    cycle.self = some(cycle);
    assertEquals(String(cycle.self), "Some([object])");
    assertEquals(String(some(Object.create(null))), "Some([object])");
    assertEquals(String(some(Symbol("s"))), "Some(Symbol(s))");
    assertEquals(inspect(cycle.self, { depth: null }), "Some({ self: [Circular] })");
  });
});
