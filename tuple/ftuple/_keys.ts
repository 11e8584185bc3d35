import type { AnyFTuple } from "../_marks.ts";
import { Signer } from "./_signer.ts";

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

  readonly #signer: Signer;

  /**
   * A tuple that is nested in a key has a key too, which stands in for it and lives as long.
   *
   * @param toKey Makes a tuple that is equal to a nested one, and fit to be a key.
   */
  constructor(toKey: (nested: AnyFTuple) => AnyFTuple) {
    this.#signer = new Signer(this.#idOf, (nested, text) => this.#keep(toKey(nested), text));
  }

  /** The living key that equals `tuple`, or else `tuple`, which becomes that key. */
  intern<T extends AnyFTuple>(tuple: T): T {
    // Equal tuples hold the same items, and so have the same type.
    return this.#keep(tuple, this.#signer.sign(tuple)) as T;
  }

  #keep(tuple: AnyFTuple, text: string): AnyFTuple {
    const known = this.#keys.get(text)?.deref();
    if (known) return known;
    this.#keys.set(text, new WeakRef(tuple));
    this.#sweeper.register(tuple, text);
    return tuple;
  }
}
