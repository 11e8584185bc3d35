import { toCount } from "../_core/check.ts";
import { power } from "../_core/power.ts";
import { Printable } from "../_core/printable.ts";
import { same } from "../_core/same.ts";
import { checkFunction, misuse } from "../_shared/check.ts";
import { outline } from "../_shared/outline.ts";
import { Interner } from "./_interner.ts";
import type { AlgebraDefinition, AlgebraOperations } from "./algebra.ts";

// Inside, a representation is `unknown`. The makers' signatures give it its type.

export type Operation = keyof AlgebraOperations<unknown>;
type Definition = AlgebraDefinition<unknown, Operation>;

/** One of the nine kinds of algebra. */
export interface Kind {
  /** As in "CommutativeMonoid". It is spelled out because a minifier renames classes. */
  readonly name: string;
  readonly takes: readonly Operation[];
  readonly Element: new (universe: Universe, rep: unknown) => Element;
}

/** The names that belong to each binary operation. */
export const SIDES = {
  add: { identity: "zero", inverse: "negate", action: "take a multiple" },
  mul: { identity: "one", inverse: "invert", action: "raise to a power" },
} as const;

/** On an algebra, its {@linkcode Universe}. Registered, so `checkLaws` takes any copy's algebra. */
export const UNIVERSE: unique symbol = /* @__PURE__ */ Symbol.for("trackside.algebra");

const ELEMENT: unique symbol = /* @__PURE__ */ Symbol.for("trackside.element");

// Made by a pure call for the same reason as Printable.
const Marked = /* @__PURE__ */ (() =>
  class extends Printable {
    get [ELEMENT](): boolean {
      return true;
    }
  })();

/** What the elements of every algebra share. Subclasses add the operations. */
export class Element extends Marked {
  readonly #universe: Universe;
  readonly rep: unknown;

  constructor(universe: Universe, rep: unknown) {
    super();
    this.#universe = universe;
    this.rep = rep;
    Object.freeze(this);
  }

  static universeOf(element: Element): Universe {
    return element.#universe;
  }

  static isIn(universe: Universe, value: unknown): value is Element {
    return value instanceof Element && value.#universe === universe;
  }

  equals(other: unknown): boolean {
    if (this === other) return true;
    // `key` has the last word within an algebra, as it may read what `same` cannot see.
    if (this.#universe.isKeyed && Element.isIn(this.#universe, other)) return false;
    return isElement(other) && same(this.rep, other.rep);
  }

  toJSON(): unknown {
    return this.rep;
  }

  override toString(): string {
    return `${this.#universe.kind.name}Element<${outline(this.rep)}>`;
  }
}

/** Whether `value` is an element of any algebra, from any copy of this module. */
export function isElement(value: unknown): value is Element {
  return typeof value === "object" && value !== null && ELEMENT in value;
}

/** One algebra's elements and its arithmetic. */
export class Universe {
  readonly kind: Kind;
  readonly #definition: Definition;
  readonly #elements = new Interner<Element>();
  readonly #identities = new Map<Operation, Element>();

  constructor(kind: Kind, definition: object) {
    checkDefinition(kind, definition);
    this.kind = kind;
    this.#definition = definition;
    for (const name of ["zero", "one"] as const) {
      if (this.has(name)) this.#identities.set(name, this.element(definition[name]));
    }
  }

  /** Whether the definition says which representations are equal. */
  get isKeyed(): boolean {
    return this.#definition.key !== undefined;
  }

  has(operation: Operation): boolean {
    return this.kind.takes.includes(operation);
  }

  /** The identity of an operation, if it has one. */
  identity(operation: "add" | "mul"): Element | undefined {
    return this.#identities.get(SIDES[operation].identity);
  }

  narrow(rep: unknown): unknown {
    const narrowed = this.#definition.narrow ? this.#definition.narrow(rep) : rep;
    // 0 and -0 are one key, and the element must not depend on which of them came first.
    return narrowed === 0 ? 0 : narrowed;
  }

  /** The element for a representation. One of this algebra's own elements stands for itself. */
  element(rep: unknown): Element {
    return Element.isIn(this, rep) ? rep : this.#intern(this.narrow(rep));
  }

  #intern(narrowed: unknown): Element {
    const key = this.#definition.key ? this.#definition.key(narrowed) : narrowed;
    return this.#elements.get(key) ??
      this.#elements.add(key, new this.kind.Element(this, narrowed));
  }

  /** Gives `value` back if it is an element of this algebra. */
  own(action: string, value: unknown): Element {
    if (Element.isIn(this, value)) return value;
    if (!isElement(value)) throw misuse(action, "the operand", "an element", value);
    throw new TypeError(`Cannot ${action}: ${value} belongs to another algebra`);
  }

  combine(operation: "add" | "mul", a: unknown, b: unknown): Element {
    const action = operation === "add" ? "add" : "multiply";
    return this.element(
      this.#definition[operation](this.own(action, a).rep, this.own(action, b).rep),
    );
  }

  /** Whether `element` is a field's zero, which has no inverse under multiplication. */
  isZero(element: Element): boolean {
    return this.identity("add")?.equals(element) ?? false;
  }

  inverse(operation: "add" | "mul", element: Element, action = "invert"): Element {
    if (operation === "mul" && this.isZero(element)) {
      throw new RangeError(`Cannot ${action} ${element}: zero has no inverse`);
    }
    return this.element(this.#definition[SIDES[operation].inverse](element.rep));
  }

  /** `element` combined with itself `n` times. Only the answer is interned. */
  repeat(operation: "add" | "mul", element: Element, n: unknown): Element {
    const { inverse, action } = SIDES[operation];
    const identity = this.identity(operation);
    const count = toCount(action, "n", n, this.has(inverse) ? -Infinity : identity ? 0 : 1);
    if (identity && count === 0n) return identity;
    const base = count < 0n
      ? this.inverse(operation, element, "take a negative power of")
      : element;
    const step = (a: unknown, b: unknown) => this.narrow(this.#definition[operation](a, b));
    return this.#intern(power(step, base.rep, count < 0n ? -count : count));
  }
}

function checkDefinition(kind: Kind, definition: object): asserts definition is Definition {
  const words = kind.name.replace(/\B[A-Z]/g, " $&").toLowerCase();
  const action = `make ${words.startsWith("a") ? "an" : "a"} ${words}`;
  if (typeof definition !== "object" || definition === null) {
    throw misuse(action, "definition", "an object", definition);
  }
  for (const name of kind.takes) {
    if (name !== "zero" && name !== "one") {
      checkFunction(action, name, Reflect.get(definition, name));
    } else if (!(name in definition)) {
      throw new TypeError(`Cannot ${action}: ${name} is missing`);
    }
  }
  for (const name of ["narrow", "key"]) {
    const option: unknown = Reflect.get(definition, name);
    if (option !== undefined) checkFunction(action, name, option);
  }
}
