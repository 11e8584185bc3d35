import { read } from "../_core/kind.ts";
import { namesOf } from "../_core/names.ts";
import { print } from "../_core/print.ts";
import type { Named, NameOf } from "../_core/types.ts";
import { checkFunction } from "../_shared/check.ts";
import { cut, KEPT_CHARACTERS, KEPT_ITEMS } from "../history/_cut.ts";
import { Panic } from "../panic.ts";
import { declaredName, inheritedNames, isErrorDetail } from "./error_detail.ts";

/**
 * One handler for each name in an error union.
 *
 * @internal
 */
export type Handlers<E> = { readonly [Name in NameOf<E>]: (error: Named<E, Name>) => unknown };

/**
 * Refuses a handler for a name that no error has, and a union that cannot be matched in full.
 *
 * @internal
 */
export type Exhaustive<E, H> = string extends NameOf<E> ? "Every error needs a literal name"
  : [E] extends [string | { readonly name: string }]
    ? { readonly [Name in Exclude<keyof H, NameOf<E>>]: never }
  : "Every error needs a literal name";

/**
 * The names in an error union that are literal.
 *
 * @internal
 */
export type LiteralNameOf<E> = E extends unknown ? string extends NameOf<E> ? never : NameOf<E>
  : never;

/**
 * The members of an error union that have that literal name.
 *
 * @internal
 */
export type Having<E, Name> = E extends unknown ? string extends NameOf<E> ? never : Named<E, Name>
  : never;

/**
 * Handlers for some of the literal names in an error union.
 *
 * @internal
 */
export type SomeHandlers<E> = {
  readonly [Name in LiteralNameOf<E>]?: (error: Having<E, Name>) => unknown;
};

/**
 * The names for which there is certainly a handler.
 *
 * @internal
 */
export type Handled<H> = { [Name in keyof H]-?: undefined extends H[Name] ? never : Name }[keyof H];

/**
 * What any of the handlers returns.
 *
 * @internal
 */
export type Answer<H> = {
  [Name in keyof H]-?: NonNullable<H[Name]> extends (error: never) => infer Out ? Out : never;
}[keyof H];

/**
 * Calls the handler for the error's `name`, or for the error itself if it is a string, and
 * `otherwise` for an error that has none.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { matchError } from "@trackside/result";
 *
 * const explain = (error: "offline" | Error) =>
 *   matchError(error, { offline: () => "Try later" }, (other) => other.message);
 * assertEquals(explain(new Error("Disk full")), "Disk full");
 * ```
 */
export function matchError<E, H extends SomeHandlers<E>, Out>(
  error: E,
  handlers: H & NoInfer<{ readonly [Name in Exclude<keyof H, LiteralNameOf<E>>]: never }>,
  otherwise: (error: NoInfer<Exclude<E, Handled<H> | { readonly name: Handled<H> }>>) => Out,
): Answer<H> | Out;
/**
 * Calls the handler for the error's `name`, or for the error itself if it is a string. It does not
 * compile unless every error has a literal name and a handler.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { matchError, NotFoundError } from "@trackside/result";
 *
 * const explain = (error: NotFoundError | "offline") =>
 *   matchError(error, { NotFoundError: (missing) => missing.message, offline: () => "Try later" });
 * assertEquals(explain("offline"), "Try later");
 * ```
 *
 * @throws {Panic} If no handler fits, which takes an error that its type did not allow.
 */
export function matchError<E, H extends Handlers<E>>(
  error: E,
  handlers: H & NoInfer<Exhaustive<E, H>>,
): Answer<H>;
export function matchError(error: unknown, handlers: object, otherwise?: unknown): unknown {
  if (otherwise !== undefined) checkFunction("call matchError", "otherwise", otherwise);
  for (const name of namesToTry(error, !otherwise)) {
    const handler = typeof name === "string" && Object.hasOwn(handlers, name) &&
      read(handlers, name);
    if (typeof handler === "function") return handler.call(handlers, error);
  }
  if (otherwise) return otherwise(error);
  throw unmatched(error, handlers);
}

/** Sooner than panic, an ErrorDetail takes its built-in class's handler, whatever its own name. */
function namesToTry(error: unknown, wouldPanic: boolean): readonly unknown[] {
  if (!isErrorDetail(error)) return namesOf(error);
  return wouldPanic ? [...inheritedNames(error), declaredName(error)] : inheritedNames(error);
}

function unmatched(error: unknown, handlers: object): Panic {
  const name = read(error, "name");
  const shown = cut(print(name ?? error, true), KEPT_CHARACTERS);
  const known = cut(Object.keys(handlers).map((key) => print(key)), KEPT_ITEMS).join(", ");
  const hint = name === undefined
    ? ""
    : ". If a minifier renamed its class, declare that class with namedError";
  return new Panic(
    `Cannot match the error: no handler is named ${shown} (handlers: ${known})${hint}`,
    { cause: error },
  );
}
