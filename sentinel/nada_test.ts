import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { describe, it } from "node:test";
import { assertEqualEverywhere, assertUnequalEverywhere } from "../tests/support/matchers.ts";
import { runScript } from "../tests/support/runtime.ts";
import { isNada, MISSING, Nada, nadaGet, NoValue, orNada } from "./mod.ts";

describe("Nada", () => {
  it("comes back from any chain of properties, indexes, calls and constructions", () => {
    const names = ["name", "prototype", "constructor", "__proto__", "toString", "valueOf", "call"];
    const step = fc.oneof(
      fc.constantFrom(...names, "user", "", 0, -1).map((key) => (value) => value[key]),
      fc.constantFrom((value) => value(1), (value) => new value(), (value) => value`text`),
    );
    const property = fc.property(
      fc.array(step, { maxLength: 30 }),
      (steps) => steps.reduce((value, next) => next(value), Nada) === Nada,
    );
    fc.assert(property, { seed: 4 });
  });

  it("ignores writes", () => {
    Nada.a = 1;
    Nada.length = 3;
    Nada.then = () => {};
    delete Nada.unwrapOr;
    Object.defineProperty(Nada, "b", { value: 1 });
    Object.setPrototypeOf(Nada, { c: 1 });
    assertEquals([Nada.a, Nada.b, Nada.c].map(isNada), [true, true, true]);
    assertEquals([Nada.length, Nada.then, Nada.unwrapOr(1)], [0, undefined, 1]);
  });

  it("is empty when it is iterated or spread", async () => {
    assertEquals([[...Nada], Array.from(Nada), { ...Nada }, Object.keys(Nada)], [[], [], {}, []]);
    const seen = [];
    for await (const item of Nada) seen.push(item);
    for (const key in Nada) seen.push(key);
    assertEquals(seen, []);
  });

  it("is NaN as a number, and its name as a string", () => {
    assertEquals([+Nada, Nada + 1, Nada * 2, Math.max(Nada, 1)], [NaN, NaN, NaN, NaN]);
    assertEquals([Nada < 1, Nada >= 1, Nada <= Nada.a, Nada > "a"], [false, false, false, false]);
    assertEquals([String(Nada), `${Nada}`, [Nada].join()], ["Nada", "Nada", "Nada"]);
  });

  it("gives the alternative or throws when it is unwrapped", () => {
    assertEquals(Nada.a.b().unwrapOr(1), 1);
    assertThrows(() => Nada.a.unwrap(), TypeError, "Cannot unwrap Nada: it holds no value");
    assertThrows(() => Nada.a.expect("No user"), TypeError, "No user");
  });

  it("resolves to itself", async () => {
    assertStrictEquals(await Nada, Nada);
    assertEquals(await Promise.all([Nada, Promise.resolve().then(() => Nada)]), [Nada, Nada]);
  });

  it("is null in JSON", () => {
    assertEquals(JSON.stringify(Nada), "null");
    assertEquals(JSON.stringify({ a: Nada, b: [Nada] }), '{"a":null,"b":[null]}');
  });

  it("claims no protocol that it lacks", () => {
    assertEquals([[].concat(Nada).length, "a Nada".replace(Nada, "b")], [1, "a b"]);
    assertEquals([{} instanceof Nada, Nada instanceof Error], [false, false]);
    assertEquals(Nada["@@__IMMUTABLE_ITERABLE__@@"], undefined);
  });

  it("equals only itself under test matchers", () => {
    assertEqualEverywhere({ a: Nada }, { a: Nada.b });
    for (const other of [1, null, {}, [], () => {}, NoValue]) {
      assertUnequalEverywhere(Nada, other);
      assertUnequalEverywhere([other], [Nada]);
    }
  });

  it("lets a failing matcher report it", () => {
    assertThrows(() => assertEqualEverywhere({ a: Nada }, { a: 1 }), Error, "a: Nada");
  });

  it("prints on the console", async () => {
    const { stdout, stderr } = await runScript(new URL("./testdata/print.ts", import.meta.url));
    assertEquals(stdout.replace(/[\s,]+/g, " "), "Nada NoValue { a: Nada } Nada ", stderr);
  });
});

describe("orNada(), isNada() and nadaGet()", () => {
  const values = [0, "", false, NaN, NoValue, MISSING];

  it("turn only null and undefined into Nada", () => {
    assertEquals([null, undefined].map(orNada).map(isNada), [true, true]);
    assertEquals(values.map(orNada), values);
  });

  it("replace only Nada", () => {
    assertEquals(nadaGet(orNada(null).address.city.trim(), "unknown"), "unknown");
    for (const value of [...values, null, undefined]) assertStrictEquals(nadaGet(value, 1), value);
  });
});

describe("nadaGet() with no alternative", () => {
  it("gives Nada for Nada, though a passed undefined is an alternative", () => {
    assertEquals([nadaGet(Nada) === Nada, nadaGet(0), nadaGet(Nada, undefined)], [
      true,
      0,
      undefined,
    ]);
  });
});
