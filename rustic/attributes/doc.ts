import { misuse } from "../../option/_shared/check.ts";
import { none, type Option, some } from "../../option/mod.ts";
import { decorator, docs, type MethodAttribute } from "./_decorate.ts";

/**
 * Attaches documentation to a function, class or object, for `docOf`. Gives `target`, unchanged.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { some } from "@trackside/option";
 * import { doc, docOf } from "@trackside/std/rustic";
 *
 * const serve = doc("Starts the server", () => {});
 * assertEquals(docOf(serve), some("Starts the server"));
 * ```
 */
export function doc<T extends object>(text: string, target: T): T;
/** The same, as a method decorator. */
export function doc(text: string): MethodAttribute;
export function doc(text: string, ...target: object[]): object {
  if (typeof text !== "string") {
    throw misuse("attach documentation", "text", "a string", text);
  }
  const attach = <T extends object>(to: T): T => {
    if (Object(to) !== to) {
      throw misuse("attach documentation", "target", "a function or an object", to);
    }
    docs.set(to, text);
    return to;
  };
  return target.length === 0 ? decorator("doc", attach) : attach(target[0]!);
}

/**
 * The documentation that this copy's `doc` attached to `target`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { none } from "@trackside/option";
 * import { docOf } from "@trackside/std/rustic";
 *
 * assertEquals(docOf(Math.max), none());
 * ```
 */
export function docOf(target: object): Option<string> {
  const text = docs.get(target);
  return text === undefined ? none() : some(text);
}
