import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import {
  abelianGroup,
  checkLaws,
  commutativeMonoid,
  commutativeRing,
  commutativeSemigroup,
  field,
  group,
  Monoid,
  ring,
  semigroup,
} from "../mod.ts";
import { matrices, modulo, permutations } from "../testdata/algebras.ts";

const names = (broken) => broken.map(({ operation, law }) => `${operation}: ${law}`);
const add = (a, b) => a + b;

describe("checkLaws() on a semigroup or monoid", () => {
  it("gives a counterexample with both sides", () => {
    assertEquals(checkLaws({ combine: (a, b) => a - b }, new Set([0, 1]).values()), [{
      law: "associativity",
      operation: "combine",
      counterexample: [0, 0, 1],
      left: -1,
      right: 1,
    }]);
  });

  it("tells the two identities apart, also when empty is undefined", () => {
    assertEquals(names(checkLaws({ empty: undefined, combine: (a) => a }, [1])), [
      "combine: left identity",
    ]);
    assertEquals(names(checkLaws({ empty: 0, combine: (_, b) => b }, [1])), [
      "combine: right identity",
    ]);
  });

  it("checks commutativity when asked", () => {
    assertEquals(checkLaws(Monoid.string, ["a", "b"]), []);
    const [broken] = checkLaws(Monoid.string, ["a", "b"], { commutative: true });
    assertEquals([broken.law, broken.counterexample], ["commutativity", ["a", "b"]]);
  });

  it("shows that floating point is only nearly associative", () => {
    const near = (a, b) => Math.abs(a - b) < 1e-9;
    for (const monoid of [Monoid.sum, Monoid.product]) {
      assertEquals(names(checkLaws(monoid, [0.1, 0.2, 0.3])), ["combine: associativity"]);
      assertEquals(checkLaws(monoid, [0.1, 0.2, 0.3], { equals: near }), []);
    }
  });

  it("compares structurally by default", () => {
    const loop = () => {
      const node = { next: {} };
      node.next = node;
      return node;
    };
    const makers = [
      [() => NaN, () => 0, () => [], () => Array(1), () => [1], () => [[1]], () => ({}), loop],
      [() => ({ a: undefined }), () => ({ b: undefined }), () => new Date(0), () => new Date(1)],
      [() => new Set([1]), () => new Set([[1]]), () => new Set([[2]]), () => /a/, () => /b/],
      [() => new Map([[1, [1]]]), () => new Map([[1, [2]]]), () => new Map([[[1], 1]])],
      [() => new Error("a"), () => new Error("b"), () => new URL("a:a"), () => new URL("a:b")],
    ].flat();
    for (const a of makers) {
      for (const b of makers) {
        const broken = checkLaws({ combine: (first) => first }, [a(), b()], { commutative: true });
        assertEquals(broken.length, a === b ? 0 : 1, `${a} and ${b}`);
      }
    }
  });

  it("matches each member of a Set once", () => {
    const [twice, once] = [new Set([[1], [1]]), new Set([[1], [2]])];
    const [broken] = checkLaws({ empty: once, combine: () => twice }, [once]);
    assertEquals([broken?.law, broken?.left, broken?.right], ["left identity", twice, once]);
  });

  it("names the wrong argument", () => {
    assertThrows(
      () => checkLaws(null, []),
      TypeError,
      "structure must be an object with combine, got null",
    );
    assertThrows(() => checkLaws(Monoid.sum), TypeError, "samples must be iterable");
    assertThrows(() => checkLaws(Monoid.sum, [], add), TypeError, "options must be an object");
  });
});

describe("checkLaws() on an algebra", () => {
  const digits = [0, 1, 2, 3, 4];
  const shuffles = [[1, 0, 2], [0, 2, 1]];
  const grids = [[0, 1, 0, 0], [0, 0, 1, 0]];
  const cases = [
    [semigroup({ mul: (a, b) => a - b }), digits, ["mul: associativity"]],
    [commutativeSemigroup({ add }), ["a", "b"], ["add: commutativity"]],
    [commutativeMonoid({ add, zero: 1 }), digits, ["add: left identity", "add: right identity"]],
    [abelianGroup({ ...modulo(5), negate: (a) => a }), digits, [
      "add: left inverse",
      "add: right inverse",
    ]],
    [
      group({ ...permutations, invert: (a) => a }),
      [[1, 2, 0]],
      ["mul: left inverse", "mul: right inverse"],
    ],
    [group(permutations), shuffles, []],
    [ring({ ...modulo(5), mul: add, one: 0 }), digits, [
      "mul: left distributivity",
      "mul: right distributivity",
    ]],
    [ring({ ...modulo(5), mul: (a) => a }), digits, [
      "mul: left identity",
      "mul: left distributivity",
    ]],
    [ring(matrices), grids, []],
    [commutativeRing(matrices), grids, ["mul: commutativity"]],
    [field(modulo(5)), digits, []],
    [field(modulo(6)), digits, ["mul: left inverse", "mul: right inverse"]],
  ];
  for (const [algebra, reps, expected] of cases) {
    it(`finds in a ${algebra.name}: ${expected.join(", ") || "nothing"}`, () => {
      assertEquals(names(checkLaws(algebra, reps)), expected);
      assertEquals(names(checkLaws(algebra, reps.map(algebra))), expected);
    });
  }

  it("checks the commutativity of mul when asked", () => {
    assertEquals(names(checkLaws(group(permutations), shuffles, { commutative: true })), [
      "mul: commutativity",
    ]);
  });

  it("speaks in representations or in elements, as the samples do", () => {
    const floats = commutativeSemigroup({ add });
    const reps = [0.1, 0.2, 0.3];
    const elements = reps.map(floats);
    assertEquals(
      checkLaws(floats, elements)[0].counterexample,
      checkLaws(floats, reps)[0].counterexample.map(floats),
    );
    assertEquals(checkLaws(floats, reps, { equals: (a, b) => Math.abs(a - b) < 1e-9 }), []);
    assertEquals(
      checkLaws(floats, elements, { equals: (a, b) => Math.abs(a.rep - b.rep) < 1e-9 }),
      [],
    );
  });

  it("refuses another algebra's elements", () => {
    assertThrows(
      () => checkLaws(field(modulo(5)), [field(modulo(5))(1)]),
      TypeError,
      "another algebra",
    );
  });
});
