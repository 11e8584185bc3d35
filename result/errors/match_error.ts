import { read } from "../_core/kind.ts";
import { namesOf } from "../_core/names.ts";
import { print } from "../_core/print.ts";
import type { Named, NameOf } from "../_core/types.ts";
import { Panic } from "../panic.ts";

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
): { [Name in keyof H]: H[Name] extends (error: never) => infer Out ? Out : never }[keyof H];
export function matchError(error: unknown, handlers: object): unknown {
  for (const name of namesOf(error)) {
    const handler = typeof name === "string" && Object.hasOwn(handlers, name) &&
      read(handlers, name);
    if (typeof handler === "function") return handler.call(handlers, error);
  }
  const known = Object.keys(handlers).map(print).join(", ");
  const name = print(read(error, "name") ?? error);
  throw new Panic(`Cannot match the error: no handler is named ${name} (handlers: ${known})`, {
    cause: error,
  });
}
