import { isFTuple } from "../_marks.ts";
import { signature } from "./_equality.ts";

/** A set that compares as FTuple does, so that the set operations are linear. */
export class ItemSet {
  readonly #plain = new Set<unknown>();
  readonly #signatures = new Set<unknown>();
  readonly #ids = new Map<unknown, number>();

  readonly #idOf = (item: unknown): number => {
    if (!this.#ids.has(item)) this.#ids.set(item, this.#ids.size);
    return this.#ids.get(item)!;
  };

  constructor(items: Iterable<unknown> = []) {
    for (const item of items) this.add(item);
  }

  /** Adds `item`, and says whether it was new. */
  add(item: unknown): boolean {
    return isFTuple(item)
      ? grows(this.#signatures, signature(item, this.#idOf))
      : grows(this.#plain, item);
  }

  /** Removes `item`, and says whether it was there. */
  delete(item: unknown): boolean {
    return isFTuple(item)
      ? this.#signatures.delete(signature(item, this.#idOf))
      : this.#plain.delete(item);
  }

  has(item: unknown): boolean {
    return isFTuple(item)
      ? this.#signatures.has(signature(item, this.#idOf))
      : this.#plain.has(item);
  }
}

function grows(set: Set<unknown>, item: unknown): boolean {
  return set.size < set.add(item).size;
}
