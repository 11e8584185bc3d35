import { type AnyFTuple, isFTuple } from "../_marks.ts";
import { Signer } from "./_signer.ts";

/** A set that compares as FTuple does, so that the set operations are linear. */
export class ItemSet {
  readonly #plain = new Set<unknown>();
  readonly #signatures = new Set<unknown>();
  readonly #ids = new Map<unknown, number>();

  readonly #idOf = (item: unknown): number => {
    if (!this.#ids.has(item)) this.#ids.set(item, this.#ids.size);
    return this.#ids.get(item)!;
  };

  readonly #nested = new Map<string, AnyFTuple>();
  readonly #signer = new Signer(this.#idOf, (tuple, signature) => {
    if (!this.#nested.has(signature)) this.#nested.set(signature, tuple);
    return this.#nested.get(signature)!;
  });

  constructor(items: Iterable<unknown> = []) {
    for (const item of items) this.add(item);
  }

  /** Adds `item`, and says whether it was new. */
  add(item: unknown): boolean {
    return isFTuple(item)
      ? grows(this.#signatures, this.#signer.sign(item))
      : grows(this.#plain, item);
  }

  /** Removes `item`, and says whether it was there. */
  delete(item: unknown): boolean {
    return isFTuple(item)
      ? this.#signatures.delete(this.#signer.sign(item))
      : this.#plain.delete(item);
  }

  has(item: unknown): boolean {
    return isFTuple(item) ? this.#signatures.has(this.#signer.sign(item)) : this.#plain.has(item);
  }
}

function grows(set: Set<unknown>, item: unknown): boolean {
  return set.size < set.add(item).size;
}
