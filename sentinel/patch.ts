import { misuse } from "./_shared/check.ts";
import { type Maybe, MISSING } from "./missing.ts";

/**
 * Changes to a `T`: each field is a new value, or is absent, `undefined` or `MISSING` to leave it
 * alone. A patch kept in a variable needs this annotation, or `MISSING` widens to `symbol`.
 */
export type Patch<T> = { [K in keyof T]?: Maybe<T[K]> | undefined };

/**
 * A shallow copy of `target`, with its prototype, and with each patch applied in turn. A field
 * that is absent, `undefined` or `MISSING` is left alone; `null`, `0`, `""` and `false` are stored.
 * A whole patch that is `undefined` or `MISSING` changes nothing.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { applyPatch, MISSING } from "@trackside/sentinel";
 *
 * const defaults = { port: 80, retries: 3 };
 * const settings = applyPatch(defaults, { port: 8080, retries: 5 }, { port: MISSING, retries: 0 });
 * assertEquals(settings, { port: 8080, retries: 0 });
 * ```
 *
 * @throws {TypeError} If `target` or a patch is an array or is not an object.
 */
export function applyPatch<T extends object>(
  target: T,
  ...patches: Maybe<Patch<NoInfer<T>> | undefined>[]
): T {
  const patched = { ...fieldsOf(target, "target") };
  for (const [index, patch] of patches.entries()) {
    if (isSkipped(patch)) continue;
    const fields = { ...fieldsOf(patch, `patch ${index + 1}`) };
    for (const key of Reflect.ownKeys(fields)) {
      const value: unknown = Reflect.get(fields, key);
      if (isSkipped(value)) continue;
      // Assigning to `__proto__` would swap the prototype.
      Object.defineProperty(patched, key, {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      });
    }
  }
  return Object.setPrototypeOf(patched, Object.getPrototypeOf(target));
}

function isSkipped(value: unknown): boolean {
  return value === undefined || value === MISSING;
}

function fieldsOf(value: unknown, role: string): object {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value;
  throw misuse("apply a patch", role, "an object", value);
}
