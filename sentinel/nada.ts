import { ABSENT, INSPECT, KIND, markOf } from "./_marks.ts";

/** The type of the one {@linkcode Nada}: what propagates, and the few members that do not. */
export type Nada =
  & { readonly [key: string]: Nada; (...args: unknown[]): Nada; new (...args: unknown[]): Nada }
  // Without these, the compiler would give them the types that they have on every function.
  & {
    readonly [K in "name" | "call" | "apply" | "bind" | "toString" | "valueOf"]: Nada;
  }
  & {
    /** Marks it as absent for the compiler. */
    readonly "~kind": "absent";
    /** Tells it from `NoValue` for the compiler. */
    readonly "~absent": "Nada";
    /** Always 0. */
    readonly length: 0;
    /** Is `undefined`, so that `await Nada` ends. */
    readonly then: undefined;
    /** Gives `alternative`. */
    unwrapOr<T>(alternative: T): T;
    /** Throws a `TypeError`. */
    unwrap(): never;
    /** Throws a `TypeError` with this message. */
    expect(message: string): never;
    /** Gives `null`. */
    toJSON(): null;
    /** Yields nothing. */
    [Symbol.iterator](): Iterator<never>;
  };

function makeNada(): Nada {
  const protocols = {
    [KIND]: "absent",
    [ABSENT]: "Nada",
    [INSPECT]: () => "Nada",
    [Symbol.toPrimitive]: (hint: string) => hint === "string" ? "Nada" : NaN,
    [Symbol.iterator]: () => [].values(),
  };
  const members: Record<PropertyKey, unknown> = {
    ...protocols,
    length: 0,
    then: undefined,
    // Jest would take Nada for a matcher that accepts everything.
    asymmetricMatch: undefined,
    toJSON: () => null,
    unwrapOr: (alternative: unknown) => alternative,
    unwrap() {
      throw new TypeError("Cannot unwrap Nada: it holds no value");
    },
    expect(message: string) {
      throw new TypeError(message);
    },
  };

  // A proxy may not misreport its target's fixed properties, so the target has none: a bound
  // function can be called and constructed, yet lacks `prototype`. That also lets a deep freeze
  // pass. Consoles look behind a proxy, and find their hook on the target's prototype.
  const target = function () {}.bind(undefined);
  for (const key of Reflect.ownKeys(target)) Reflect.deleteProperty(target, key);
  // The name is for printers that skip the hook, such as the diffs of `node:assert`.
  Object.setPrototypeOf(target, Object.create(protocols, { name: { value: "Nada" } }));

  const ignore = (): boolean => true;
  const nada: object = new Proxy(target, {
    get(_target, key) {
      if (Object.hasOwn(members, key)) return members[key];
      // Symbols, and their older "@@" spelling, ask whether a protocol is supported. So do Vue's
      // "__v_" flags, one of which it follows until it is unset.
      return typeof key === "symbol" || /^(@@|__v_)/.test(key) ? undefined : nada;
    },
    apply: () => nada,
    construct: () => nada,
    set: ignore,
    defineProperty: ignore,
    deleteProperty: ignore,
    setPrototypeOf: ignore,
  });
  // The traps supply the members that the type promises.
  return nada as Nada;
}

/**
 * A failure that propagates: any property, call, `new` or index gives `Nada` again, writes are
 * ignored, it iterates as empty, and as a number it is `NaN`. Like every object it is truthy and
 * equal to itself, so test it with {@linkcode isNada} and compare with `equalPresent`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Nada } from "@trackside/sentinel";
 *
 * assertEquals(Nada("any")("depth").unwrapOr("fallback"), "fallback");
 * assertEquals([[...Nada], Number(Nada), JSON.stringify(Nada)], [[], NaN, "null"]);
 * ```
 */
export const Nada: Nada = /* @__PURE__ */ makeNada();

/**
 * Whether `value` is `Nada`, from this or any other copy of the module.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isNada, Nada } from "@trackside/sentinel";
 *
 * assertEquals([Nada, Nada(), null].map(isNada), [true, true, false]);
 * ```
 */
export function isNada(value: unknown): value is Nada {
  return markOf(value, ABSENT) === "Nada";
}

/** `Nada`, for a value that is known to be `null` or `undefined`. */
export function orNada(value: null | undefined): Nada;
/**
 * `Nada` for `null` and `undefined`, else `value`. The result is typed as the present value, so
 * that the chain compiles: end that chain with {@linkcode nadaGet} or {@linkcode isNada}.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { nadaGet, orNada } from "@trackside/sentinel";
 *
 * const users = new Map([[1, { name: "Ada" }]]);
 * const shout = (id: number) => nadaGet(orNada(users.get(id)).name.toUpperCase(), "NOBODY");
 *
 * assertEquals([shout(1), shout(2)], ["ADA", "NOBODY"]);
 * ```
 */
export function orNada<T>(value: T): NonNullable<T>;
export function orNada(value: unknown): unknown {
  return value ?? Nada;
}

/** `value`. With no alternative, `Nada` stays `Nada`. */
export function nadaGet<T>(value: T): Exclude<T, Nada> | Nada;
/**
 * `alternative` if `value` is `Nada`, else `value`, even when that is `null` or `undefined`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Nada, nadaGet } from "@trackside/sentinel";
 *
 * assertEquals([nadaGet(Nada, 1), nadaGet(0, 1)], [1, 0]);
 * ```
 */
export function nadaGet<T, A>(value: T, alternative: A): Exclude<T, Nada> | A;
export function nadaGet(value: unknown, ...alternative: unknown[]): unknown {
  // An `undefined` that was passed is an alternative like any other.
  return isNada(value) && alternative.length > 0 ? alternative[0] : value;
}
