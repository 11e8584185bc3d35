import type { AnyFTuple } from "../_marks.ts";
import { signature } from "./_equality.ts";

/**
 * One tuple for each value, held weakly. The table knows an object item only by a number, so a key
 * is collected even when its own item refers back to it.
 */
export class KeyTable {
  readonly #keys = new Map<string, WeakRef<AnyFTuple>>();
  readonly #ids = new WeakMap<object, number>();
  readonly #pinnedIds = new Map<unknown, number>();
  #lastId = 0;

  readonly #sweeper = new FinalizationRegistry<string>((text) => {
    // An equal key may have been made since the old one died.
    if (!this.#keys.get(text)?.deref()) this.#keys.delete(text);
  });

  readonly #idOf = (item: object | symbol): number => {
    // The ES2022 types do not know that a symbol can be a weak key.
    const weakKey = item as object;
    const known = this.#ids.get(weakKey) ?? this.#pinnedIds.get(item);
    if (known !== undefined) return known;
    try {
      this.#ids.set(weakKey, ++this.#lastId);
    } catch {
      // Nor do older browsers, where a symbol's number is kept for good.
      this.#pinnedIds.set(item, this.#lastId);
    }
    return this.#lastId;
  };

  /** The living key that equals `tuple`, or else `tuple`, which becomes that key. */
  intern<T extends AnyFTuple>(tuple: T): T {
    const text = signature(tuple, this.#idOf);
    const known = this.#keys.get(text)?.deref();
    // Equal tuples hold the same items, and so have the same type.
    if (known) return known as T;
    this.#keys.set(text, new WeakRef(tuple));
    this.#sweeper.register(tuple, text);
    return tuple;
  }
}
