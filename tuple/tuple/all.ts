import { checkArray } from "../_check.ts";
import { KIND, markOf } from "../_marks.ts";
import { misuse } from "../_shared/check.ts";

/**
 * What `Item` holds on success. One of kind `Self` is its own value.
 *
 * @internal
 */
type HeldValue<Item, Self> = Item extends { readonly "~kind": Self } ? Item
  : Item extends { readonly "~kind": "is-err" } ? never
  : Item extends
    & { readonly value: infer Value }
    & ({ readonly ok: true } | { readonly some: true }) ? Value
  : never;

/** The values of a tuple of Results. */
export type AllOk<T extends readonly unknown[]> = {
  -readonly [K in keyof T]: HeldValue<T[K], "is-ok">;
};

/** The values of a tuple of Options. */
export type AllSome<T extends readonly unknown[]> = {
  -readonly [K in keyof T]: HeldValue<T[K], "is-some">;
};

/** What `Tuple.allOk` and `Tuple.allSome` give: a result without methods. */
export type TupleResult<T, E> =
  | { readonly "~kind": "result"; readonly ok: true; readonly value: T }
  | { readonly "~kind": "result"; readonly ok: false; readonly error: E };

/**
 * The values if every item is Ok, or else the input as it was, so that no value or error is lost.
 * The answer is a result without methods: a railway takes it, and `Result.from` lifts it.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, ok, Result } from "@trackside/result";
 * import { Tuple } from "@trackside/tuple";
 *
 * assertEquals(Result.from(Tuple.allOk([ok(1), ok("a")])).unwrap(), [1, "a"]);
 * assertEquals(Tuple.allOk([ok(1), err("no")]).ok, false);
 * ```
 *
 * @throws {TypeError} If an item is not a Result.
 */
export function allOk<
  T extends
    | readonly { readonly "~kind": "result" | "outcome" | "is-ok" | "is-err" }[]
    | [],
>(tuple: T): TupleResult<AllOk<T>, T>;
export function allOk(tuple: readonly unknown[]): unknown {
  return unwrapAll(tuple, "a Result", (item) => {
    const kind = markOf(item, KIND);
    if (kind === "result" || kind === "outcome") return item.ok ? item.value : FAILED;
    return kind === "is-ok" ? item : kind === "is-err" ? FAILED : FOREIGN;
  });
}

/**
 * The values if every item is Some, or else the input as it was, in a result without methods.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { none, some } from "@trackside/option";
 * import { Tuple } from "@trackside/tuple";
 *
 * const both = Tuple.allSome([some(1), some("a")]);
 * assertEquals(both.ok && both.value, [1, "a"]);
 * assertEquals(Tuple.allSome([some(1), none()]).ok, false);
 * ```
 *
 * @throws {TypeError} If an item is not an Option.
 */
export function allSome<T extends readonly { readonly "~kind": "option" | "is-some" }[] | []>(
  tuple: T,
): TupleResult<AllSome<T>, T>;
export function allSome(tuple: readonly unknown[]): unknown {
  return unwrapAll(tuple, "an Option", (item) => {
    const kind = markOf(item, KIND);
    if (kind === "option") return item.some ? item.value : FAILED;
    return kind === "is-some" ? item : FOREIGN;
  });
}

const FAILED = {};
const FOREIGN = {};

// Not a class, so that these results print as the plain objects they are.
const BARE_RESULT = /* @__PURE__ */ (() => Object.defineProperty({}, KIND, { value: "result" }))();

/** What a Result or an Option may have. */
interface Wrapper {
  readonly ok?: boolean;
  readonly some?: boolean;
  readonly value?: unknown;
}

// It reads on after a failure, so that a wrong item is reported whatever comes before it.
function unwrapAll(
  tuple: readonly unknown[],
  wanted: string,
  unwrap: (item: Wrapper) => unknown,
): unknown {
  checkArray("unwrap a tuple", "tuple", tuple);
  const values = Array.from(tuple, (item, index) => {
    // `unwrap` checks the kind before it reads a field.
    const value = unwrap(item as Wrapper);
    if (value !== FOREIGN) return value;
    throw misuse("unwrap a tuple", `the item at index ${index}`, wanted, item);
  });
  const fields = values.includes(FAILED)
    ? { ok: false, error: tuple }
    : { ok: true, value: values };
  return Object.assign(Object.create(BARE_RESULT), fields);
}
