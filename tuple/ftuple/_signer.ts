import { type AnyFTuple, isFTuple } from "../_marks.ts";

/**
 * Writes a text that two tuples share exactly when they are equal.
 *
 * A nested tuple is written as one item: the number of a tuple that stands for all its equals. That
 * is looked up once for each object, so a signature costs only the tuples that are new.
 */
export class Signer {
  readonly #standIns = new WeakMap<AnyFTuple, AnyFTuple>();
  readonly #idOf: (item: object | symbol) => number;
  readonly #standInFor: (tuple: AnyFTuple, signature: string) => AnyFTuple;

  /**
   * @param idOf Gives each object and symbol a number of its own.
   * @param standInFor Gives the same tuple for the same signature.
   */
  constructor(
    idOf: (item: object | symbol) => number,
    standInFor: (tuple: AnyFTuple, signature: string) => AnyFTuple,
  ) {
    this.#idOf = idOf;
    this.#standInFor = standInFor;
  }

  /** The signature of `tuple`. Tuples can nest as deep as they are long, so it does not recurse. */
  sign(tuple: AnyFTuple): string {
    const pending: AnyFTuple[] = [];
    this.#addUnknown(tuple, pending);
    while (pending.length > 0) {
      const nested = pending.at(-1)!;
      if (this.#standIns.has(nested)) pending.pop();
      else if (!this.#addUnknown(nested, pending)) {
        this.#standIns.set(nested, this.#standInFor(nested, this.#write(nested)));
      }
    }
    return this.#write(tuple);
  }

  /** Adds the items that are tuples with no stand-in yet, and says whether there were any. */
  #addUnknown(tuple: AnyFTuple, pending: AnyFTuple[]): boolean {
    const before = pending.length;
    for (let index = 0; index < tuple.length; index++) {
      const item = tuple.at(index);
      if (isFTuple(item) && !this.#standIns.has(item)) pending.push(item);
    }
    return pending.length > before;
  }

  #write(tuple: AnyFTuple): string {
    const tokens: string[] = [];
    for (let index = 0; index < tuple.length; index++) tokens.push(this.#token(tuple.at(index)));
    return tokens.join();
  }

  #token(item: unknown): string {
    switch (typeof item) {
      case "string":
        // The length keeps a string from posing as several items.
        return `s${item.length}:${item}`;
      case "bigint":
        return `b${item}`;
      case "symbol": {
        const name = Symbol.keyFor(item);
        return name === undefined ? `#${this.#idOf(item)}` : `y${name.length}:${name}`;
      }
      case "object":
      case "function":
        if (item === null) return "null";
        return `#${this.#idOf(isFTuple(item) ? this.#standIns.get(item)! : item)}`;
      default:
        return String(item);
    }
  }
}
