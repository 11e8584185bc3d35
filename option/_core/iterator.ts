/**
 * The iterator of an Option. `yield*` passes an argument to `next`, and a loop passes none.
 *
 * To `yield*`, a Some is done at once with its value, and None yields itself. To a loop, a Some has
 * its value as one item, and None has none. That item cannot be left out: Jest compares an iterable
 * by its items, and would take Somes that hold different Maps or Sets for equal.
 */
export class Cursor {
  declare private readonly some: boolean;
  declare private readonly value: unknown;
  declare private started: boolean;

  /** `value` is a Some's value, or None itself. */
  constructor(some: boolean, value: unknown) {
    this.some = some;
    this.value = value;
    this.started = false;
  }

  next(...sent: unknown[]): IteratorResult<unknown, unknown> {
    const done = this.started || this.some === sent.length > 0;
    this.started = true;
    return { done, value: this.value };
  }

  /** React sends any iterable as `Array.from` of its iterator, which would lose the Option. */
  [Symbol.iterator](): never {
    throw new TypeError("Cannot send an Option as a list: use toJSON(), like Result.encode");
  }
}
