import { checkFunction, misuse } from "../../option/_shared/check.ts";
import { none, type Option, some } from "../../option/mod.ts";
import { err, ok, type Result } from "../../result/mod.ts";
import { printAs, showList } from "../_core/print.ts";
import { drain, open, search } from "./_source.ts";
import { Iter } from "./iter_and_vec.ts";

/** Why `tryInsert` refused: the key is taken. It is plain data, with no stack. */
export interface OccupiedError<K, V> {
  /** Always `"OccupiedError"`. */
  readonly name: "OccupiedError";
  /** The key. */
  readonly key: K;
  /** The value that the map holds, and keeps. */
  readonly existing: V;
  /** The value that was not inserted. */
  readonly value: V;
}

/**
 * A `Map` that answers with Options, so that a stored `undefined` is Some. As in a `Map`, objects
 * are keys by identity, and entries keep the order they were added in.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { none, some } from "@trackside/option";
 * import { HashMap } from "@trackside/std/rustic";
 *
 * const ports = HashMap.from([["web", 80]]);
 * assertEquals(ports.insert("web", 8080), some(80));
 * assertEquals(ports.get("mail"), none());
 * ```
 */
export class HashMap<K, V> implements Iterable<[K, V]> {
  // An ordinary property, so that test matchers compare it.
  private readonly map = new Map<K, V>();

  static {
    // Jest and Vitest compare an iterable in order, unless it is a real Map or Set or has this mark.
    // A Map's `get`, which they would call, gives no Option, so the mark of an unordered set is the
    // only way to ignore order. They then ask `has` for each entry, and search for it on a no.
    Object.defineProperties(this.prototype, {
      "@@__IMMUTABLE_SET__@@": { value: true },
      has: { value: this.#hasEntry },
    });
    printAs(this.prototype, ({ map }, show) => {
      const entries = showList(map, map.size, ([key, value]) => `${show(key)} => ${show(value)}`);
      return `HashMap(${entries})`;
    });
  }

  static #hasEntry(this: HashMap<unknown, unknown>, entry: unknown): boolean {
    if (!Array.isArray(entry)) {
      throw misuse("call has", "the argument", "an entry (use containsKey)", entry);
    }
    return this.get(entry[0]).isSomeAnd((value) => Object.is(value, entry[1]));
  }

  /** A HashMap of `[key, value]` pairs, which are copied. Of two with one key, the later wins. */
  static from<K, V>(entries: Iterable<readonly [K, V]>): HashMap<K, V> {
    const made = new HashMap<K, V>();
    search(open(entries, "make a HashMap", "entries"), (entry) => {
      if (!Array.isArray(entry)) {
        throw misuse("make a HashMap", "each entry", "a [key, value] pair", entry);
      }
      made.map.set(entry[0], entry[1]);
    });
    return made;
  }

  /** An empty HashMap, for `defaultOf`. */
  static default<K, V>(): HashMap<K, V> {
    return new HashMap();
  }

  /** The number of entries. */
  get size(): number {
    return this.map.size;
  }

  /** The value under `key`. */
  get(key: K): Option<V> {
    const value = this.map.get(key);
    // If the key is there, an `undefined` is the stored `V`.
    return value !== undefined || this.map.has(key) ? some(value as V) : none();
  }

  /**
   * An Option for each of `keys`, in their order. `Option.all` makes one Option of them.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { none, some } from "@trackside/option";
   * import { HashMap } from "@trackside/std/rustic";
   *
   * const sizes = HashMap.from([["width", 2], ["height", 3]]);
   * assertEquals(sizes.getMany(["height", "depth"]), [some(3), none()]);
   * ```
   */
  getMany<const Keys extends readonly K[]>(keys: Keys): { -readonly [I in keyof Keys]: Option<V> };
  /** An Option for each key of any iterable. */
  getMany(keys: Iterable<K> & object): Option<V>[];
  getMany(keys: Iterable<K>): Option<V>[] {
    if (typeof keys === "string") throw misuse("getMany", "keys", "a list of keys", keys);
    return drain(open<K>(keys, "getMany", "keys")).map((key) => this.get(key));
  }

  /** Stores `value` under `key`, and gives the value that was there. */
  insert(key: K, value: V): Option<V> {
    const old = this.get(key);
    this.map.set(key, value);
    return old;
  }

  /**
   * Stores `value` and gives it, unless `key` is taken.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { HashMap } from "@trackside/std/rustic";
   *
   * const owners = HashMap.from([["desk", "Ada"]]);
   * assertEquals(owners.tryInsert("desk", "Grace").unwrapErr().existing, "Ada");
   * ```
   */
  tryInsert(key: K, value: V): Result<V, OccupiedError<K, V>> {
    const old = this.get(key);
    if (old.some) {
      return err({ name: "OccupiedError", key, existing: old.value, value });
    }
    this.map.set(key, value);
    return ok(value);
  }

  /** Removes the entry, and gives the value that was there. */
  remove(key: K): Option<V> {
    const old = this.get(key);
    this.map.delete(key);
    return old;
  }

  /** Whether there is an entry for `key`. */
  containsKey(key: K): boolean {
    return this.map.has(key);
  }

  /**
   * The value under `key`. If there is none, it stores what `make` gives first.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { HashMap } from "@trackside/std/rustic";
   *
   * const groups = new HashMap<string, number[]>();
   * groups.getOrInsertWith("odd", () => []).push(1);
   * assertEquals(groups.get("odd").unwrap(), [1]);
   * ```
   */
  getOrInsertWith(key: K, make: () => V): V {
    checkFunction("getOrInsertWith", "make", make);
    const old = this.get(key);
    if (old.some) return old.value;
    const value = make();
    this.map.set(key, value);
    return value;
  }

  /** Keeps the entries that pass `predicate`. If it throws, nothing is removed. */
  retain(predicate: (key: K, value: V) => unknown): void {
    checkFunction("retain", "predicate", predicate);
    const dropped = this.iter().filter(([key, value]) => !predicate(key, value)).collect();
    for (const [key] of dropped) this.map.delete(key);
  }

  /** The keys. */
  keys(): Iter<K> {
    return Iter.from(this.map.keys());
  }

  /** The values. */
  values(): Iter<V> {
    return Iter.from(this.map.values());
  }

  /** The `[key, value]` pairs. */
  iter(): Iter<[K, V]> {
    return Iter.from(this.map);
  }

  /** The pairs, which `HashMap.from` reads back from JSON. */
  toJSON(): [K, V][] {
    return [...this.map];
  }

  /** Reads the `[key, value]` pairs. */
  [Symbol.iterator](): Iterator<[K, V]> {
    return this.map.entries();
  }
}
