import { misuse } from "../../option/_shared/check.ts";
import {
  type Callable,
  decorator,
  intercept,
  type MethodAttribute,
  quoteName,
} from "./_decorate.ts";

/** What the warning of `deprecated` says. */
export interface Deprecation {
  /** The version that deprecated it. */
  readonly since?: string | undefined;
  /** The version that will remove it. */
  readonly removedIn?: string | undefined;
  /** The name of its replacement. */
  readonly useInstead?: string | undefined;
  /** A sentence to end the warning with. */
  readonly hint?: string | undefined;
}

/**
 * Gives a function that warns on the console at its first call, and otherwise is `f`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { deprecated } from "@trackside/std/rustic";
 *
 * const add = deprecated((a: number, b: number) => a + b, { since: "2.0", useInstead: "sum" });
 * assertEquals(add(1, 2), 3);
 * ```
 */
export function deprecated<F extends Callable>(f: F, details?: Deprecation): F;
/** The same, as a method decorator. */
export function deprecated(details?: Deprecation): MethodAttribute;
export function deprecated(
  first: Callable | Deprecation = {},
  details: Deprecation = {},
): Callable {
  if (typeof first === "function") return warnOnce(first, first.name, details);
  if (typeof first !== "object" || first === null) {
    throw misuse("deprecate", "f", "a function", first);
  }
  return decorator("deprecated", (method, name) => warnOnce(method, name, first));
}

function warnOnce<F extends Callable>(f: F, name: string, details: Deprecation): F {
  const { since, removedIn, useInstead, hint } = details;
  const warning = [
    `Warning: ${quoteName(name)} is deprecated${since ? ` since ${since}` : ""}.`,
    removedIn && `It will be removed in ${removedIn}.`,
    useInstead && `Use ${useInstead} instead.`,
    hint,
  ].filter(Boolean).join(" ");
  let warned = false;
  return intercept(f, () => {
    if (warned) return;
    warned = true;
    console.warn(warning);
  });
}
