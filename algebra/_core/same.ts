import { printsItself } from "../_shared/outline.ts";

type Pair = [unknown, unknown];

/**
 * Structural equality. Primitives compare by SameValueZero, and objects of one class by their
 * `equals` method, or else by content. Functions, and objects that show no content, compare by
 * identity.
 */
export function same(first: unknown, second: unknown): boolean {
  const pending: Pair[] = [[first, second]];
  const met = new Map<object, Set<object>>();
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, b] = pair;
    if (a === b || Object.is(a, b)) continue;
    if (!isObject(a) || !isObject(b)) return false;
    const partners = met.get(a) ?? new Set();
    if (partners.has(b)) continue;
    met.set(a, partners.add(b));
    if (!matchParts(a, b, pending)) return false;
  }
  return true;
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** Compares the surface of two objects, and leaves their parts in `pending`. */
function matchParts(a: object, b: object, pending: Pair[]): boolean {
  const classOf = (value: object) => Object.getPrototypeOf(value) ?? Object.prototype;
  if (classOf(a) !== classOf(b)) return false;
  if ("equals" in a && typeof a.equals === "function") return Boolean(a.equals(b));
  if (a instanceof Set && b instanceof Set) return sameEntries(a, b, pending);
  if (a instanceof Map && b instanceof Map) return sameEntries(a, b, pending);

  const keys = Object.keys(a);
  if (Array.isArray(a)) pending.push([a.length, Reflect.get(b, "length")]);
  else if (a instanceof Date) pending.push([Number(a), Number(b)]);
  else if (a instanceof Error || (keys.length === 0 && classOf(a) !== Object.prototype)) {
    // Like a URL, or a class of `#private` fields, it keeps its content out of its keys.
    if (!printsItself(a)) return false;
    pending.push([String(a), String(b)]);
  }
  if (keys.length !== Object.keys(b).length) return false;
  for (const key of keys) {
    if (!Object.hasOwn(b, key)) return false;
    pending.push([Reflect.get(a, key), Reflect.get(b, key)]);
  }
  return true;
}

type Keyed = Set<unknown> | Map<unknown, unknown>;

function sameEntries(a: Keyed, b: Keyed, pending: Pair[]): boolean {
  if (a.size !== b.size) return false;
  const others = new Map<unknown, unknown>(b.entries());
  const unmatched = [...others].filter(([key]) => !a.has(key));
  for (const entry of a.entries()) {
    if (others.has(entry[0])) {
      pending.push([entry[1], others.get(entry[0])]);
      continue;
    }
    const index = unmatched.findIndex((other) => same(entry, other));
    if (index === -1) return false;
    unmatched.splice(index, 1);
  }
  return true;
}
