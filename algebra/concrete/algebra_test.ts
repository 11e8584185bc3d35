import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { describe, it } from "node:test";
import { inspect } from "node:util";
import { collectGarbage } from "../../tests/support/gc.ts";
import { assertEqualEverywhere, assertUnequalEverywhere } from "../../tests/support/matchers.ts";
import {
  abelianGroup,
  checkLaws,
  commutativeMonoid,
  commutativeRing,
  commutativeSemigroup,
  field,
  fold,
  group,
  monoid,
  ring,
  semigroup,
} from "../mod.ts";
import { matrices, modulo, permutations } from "../testdata/algebras.ts";

const integer = fc.integer({ min: -50, max: 50 });
const clock = commutativeMonoid(modulo(12));
const mod7 = field(modulo(7));

// An algebra, its representations, its elements' methods, and the least n of `times` and `pow`.
const kinds = {
  Semigroup: [semigroup(modulo(12)), integer, "mul pow", { pow: 1 }],
  Monoid: [monoid(modulo(12)), integer, "mul pow", { pow: 0 }],
  Group: [group(permutations), fc.shuffledSubarray([0, 1, 2], { minLength: 3 }), "mul pow invert", {
    pow: -9,
  }],
  CommutativeSemigroup: [commutativeSemigroup(modulo(12)), integer, "add times", { times: 1 }],
  CommutativeMonoid: [clock, integer, "add times", { times: 0 }],
  AbelianGroup: [abelianGroup(modulo(12)), integer, "add times negate sub", { times: -9 }],
  Ring: [
    ring(matrices),
    fc.tuple(integer, integer, integer, integer),
    "add times negate sub mul pow",
    { times: -9, pow: 0 },
  ],
  CommutativeRing: [commutativeRing(modulo(12)), integer, "add times negate sub mul pow", {
    times: -9,
    pow: 0,
  }],
  Field: [mod7, integer.filter((n) => n % 7 !== 0), "add times negate sub mul pow invert div", {
    times: -9,
    pow: -9,
  }],
};

for (const [name, [algebra, rep, methods, least]] of Object.entries(kinds)) {
  describe(`a ${name}`, () => {
    const element = algebra(fc.sample(rep, { seed: 4, numRuns: 1 })[0]);

    it("has elements with its own methods and no others, printed under its name", () => {
      const all = ["add", "times", "negate", "sub", "mul", "pow", "invert", "div"];
      assertEquals(all.filter((method) => method in element).join(" "), methods);
      assert(String(element).startsWith(`${name}Element<`));
    });

    it("keeps its laws", () => {
      const property = fc.property(
        rep,
        rep,
        rep,
        (...reps) => assertEquals(checkLaws(algebra, reps), []),
      );
      fc.assert(property, { seed: 4, numRuns: 20 });
    });

    for (const [method, min] of Object.entries(least)) {
      const [step, inverse, identity] = method === "pow"
        ? ["mul", "invert", "one"]
        : ["add", "negate", "zero"];

      it(`agrees in ${method}() with a loop of ${step}()`, () => {
        const property = fc.property(rep.map(algebra), fc.integer({ min, max: 20 }), (a, n) => {
          const copies = Array(Math.abs(n)).fill(n < 0 ? a[inverse]() : a);
          const expected = n === 0 ? algebra[identity] : copies.reduce((x, y) => x[step](y));
          return a[method](n) === expected && a[method](BigInt(n)) === expected;
        });
        fc.assert(property, { seed: 4 });
      });

      it(`refuses an n that is out of range in ${method}()`, () => {
        for (
          const n of [1.5, NaN, Infinity, -Infinity, ...min < 0 ? [] : [min - 1, BigInt(min - 1)]]
        ) {
          assertThrows(() => element[method](n), RangeError, `got ${n}`);
        }
      });
    }
  });
}

describe("narrow", () => {
  it("applies to inputs, identities and results, and can be called", () => {
    const shifted = commutativeRing({ ...modulo(12), zero: 24, one: 13 });
    assertEquals(
      [shifted.zero.rep, shifted.one.rep, shifted(14).rep, shifted.narrow(-1)],
      [0, 1, 2, 11],
    );
    assertEquals([clock(9).add(clock(5)).rep, shifted(3).sub(shifted(5)).rep], [2, 10]);
    assertEquals(semigroup({ mul: Math.max }).narrow(14), 14);
  });

  it("applies to each step of a power, of which there are O(log n)", () => {
    let steps = 0;
    const lastDigit = monoid({ ...modulo(10), mul: (a, b) => (steps++, a * b) });
    assertEquals([lastDigit(7).pow(2n ** 200n + 1n).rep, steps], [7, 201]);
  });
});

describe("elements", () => {
  it("are interned, results included", () => {
    assertStrictEquals(clock(14), clock(2));
    assertStrictEquals(clock(9).add(clock(5)), clock(2));
    assertStrictEquals(clock(clock(2)), clock(2));
    const shuffle = group(permutations);
    assertStrictEquals(shuffle([1, 2, 0]).mul(shuffle([2, 0, 1])), shuffle.one);
    assertThrows(() => clock(2).rep = 3, TypeError);
  });

  it("do not depend on whether 0 or -0 came first", () => {
    const algebra = semigroup({ mul: (a, b) => a * b });
    assertStrictEquals(algebra(-0).rep, 0);
  });

  it("are collected when unused, with their representations, and kept while held", async () => {
    const words = monoid({ mul: (a, b) => [...a, ...b], one: [], key: (a) => a.join() });
    const held = words([-1]);
    const make = (_, n) => {
      const element = words([n]).mul(held);
      return [new WeakRef(element), new WeakRef(element.rep)];
    };
    const refs = Array.from({ length: 200 }, make).flat();
    await collectGarbage();
    await collectGarbage();
    // An engine may find a few stale pointers on its stack.
    assert(refs.filter((ref) => ref.deref()).length < 20);
    assertStrictEquals(words([-1]), held);
  });

  it("leave no entry behind in the table", async () => {
    const byIdentity = semigroup({ mul: (a) => a });
    const refs = Array.from({ length: 200 }, () => new WeakRef(byIdentity({}).rep));
    const living = () => refs.filter((ref) => ref.deref()).length;
    // The table holds each of these keys until its finalizer has run.
    for (let round = 0; round < 20 && living() >= 10; round++) await collectGarbage();
    assert(living() < 10);
    assertEquals(byIdentity(1).rep, 1);
  });

  it("cannot be combined across algebras", () => {
    const twin = field(modulo(7));
    for (const method of ["add", "sub", "mul", "div"]) {
      assertThrows(
        () => mod7(1)[method](twin(0)),
        TypeError,
        "FieldElement<0> belongs to another algebra",
      );
      assertThrows(() => mod7(1)[method](2), TypeError, "the operand must be an element, got 2");
    }
    assertThrows(() => clock.combine(mod7(1), mod7(1)), TypeError, "another algebra");
  });

  it("compare by representation, even across algebras", () => {
    assertEquals([mod7(2), mod7(3), 2, { rep: 2 }, null].map((other) => clock(2).equals(other)), [
      true,
      false,
      false,
      false,
      false,
    ]);
    assert(
      group(permutations)([1, 0, 2]).equals(
        monoid({ ...permutations, key: JSON.stringify })([1, 0, 2]),
      ),
    );
    assertEqualEverywhere(clock(2), commutativeMonoid(modulo(12))(14));
    assertUnequalEverywhere(clock(2), clock(3));
  });

  it("print with their representation", () => {
    assertEquals(
      [String(clock(14)), inspect([clock(2)])],
      ["CommutativeMonoidElement<2>", "[ CommutativeMonoidElement<2> ]"],
    );
    assertEquals(String(group(permutations).one), "GroupElement<[0, 1, 2]>");
    assertEquals(JSON.stringify({ hour: clock(14) }), '{"hour":2}');
  });
});

describe("a field", () => {
  it("divides", () => {
    assertEquals(
      [mod7(1).div(mod7(3)).rep, mod7(0).div(mod7(3)).rep, mod7(0).pow(0).rep],
      [5, 0, 1],
    );
  });

  it("refuses to invert zero, however it is written", () => {
    assertThrows(
      () => mod7(1).div(mod7(7)),
      RangeError,
      "Cannot divide by FieldElement<0>: zero has no inverse",
    );
    assertThrows(() => mod7.zero.invert(), RangeError, "Cannot invert");
    assertThrows(() => mod7(0).pow(-1), RangeError, "Cannot take a negative power of");
    const withoutKey = field({ ...matrices, key: undefined, invert: (a) => a });
    assertThrows(() => withoutKey([0, 5, 0, 0]).invert(), RangeError);
  });
});

describe("an algebra", () => {
  it("is a monoid, or offers two", () => {
    assertStrictEquals(fold(clock, [9, 5].map(clock)), clock(2));
    assertStrictEquals(fold(clock, []), clock.zero);
    assertEquals(
      [mod7.additive, mod7.multiplicative].map((view) => fold(view, [3, 6].map(mod7)).rep),
      [2, 4],
    );
    assertEquals([mod7.additive.empty.rep, mod7.multiplicative.empty.rep], [0, 1]);
    assertEquals(["empty" in kinds.Semigroup[0], "combine" in mod7], [false, false]);
  });

  it("names what its definition lacks", () => {
    assertThrows(
      () => monoid({ mul: Math.max }),
      TypeError,
      "Cannot make a monoid: one is missing",
    );
    assertThrows(
      () => abelianGroup({ add: Math.max, zero: 0 }),
      TypeError,
      "Cannot make an abelian group: negate must be a function, got undefined",
    );
    assertThrows(
      () => semigroup({ mul: Math.max, key: "id" }),
      TypeError,
      'key must be a function, got "id"',
    );
    assertThrows(() => ring(), TypeError, "definition must be an object, got undefined");
  });
});

describe("a representation of private fields", () => {
  class Hidden {
    #n;
    constructor(n) {
      this.#n = n;
    }
    get n() {
      return this.#n;
    }
  }
  class Printed extends Hidden {
    toString() {
      return `Printed(${this.n})`;
    }
  }
  class Labelled extends Hidden {
    unit = "m";
  }

  const mod5 = (Rep, invert = (a) => new Rep(a.n ** 3)) =>
    field({
      add: (a, b) => new Rep(a.n + b.n),
      zero: new Rep(0),
      negate: (a) => new Rep(5 - a.n),
      mul: (a, b) => new Rep(a.n * b.n),
      one: new Rep(1),
      invert,
      narrow: (a) => new Rep(a.n % 5),
      key: (a) => a.n,
    });

  for (const Rep of [Hidden, Printed, Labelled]) {
    it(`is told from zero and from the others, for a ${Rep.name}`, () => {
      const numbers = mod5(Rep);
      const two = numbers(new Rep(2));
      assertEquals([two.invert().rep.n, two.equals(numbers.one)], [3, false]);
      assertEquals(checkLaws(numbers, [new Rep(2)]), []);
      const broken = checkLaws(mod5(Rep, (a) => a), [new Rep(2)]);
      assertEquals(broken.map(({ law }) => law), ["left inverse", "right inverse"]);
    });
  }

  it("is compared across algebras by what it prints, and else by identity", () => {
    const equal = (Rep, a, b) => mod5(Rep)(new Rep(a)).equals(mod5(Rep)(new Rep(b)));
    assertEquals(
      [equal(Printed, 2, 2), equal(Printed, 2, 3), equal(Hidden, 2, 3)],
      [true, false, false],
    );
  });

  it("does not let a broken monoid pass checkLaws", () => {
    for (const Rep of [Hidden, Printed]) {
      const difference = { combine: (a, b) => new Rep(a.n - b.n) };
      assertEquals(checkLaws(difference, [new Rep(1)])[0].law, "associativity");
    }
  });
});
