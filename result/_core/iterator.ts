/**
 * What `yield*` reads: an Ok is done at once with its value, and an Err yields itself. The iterator
 * is also its own step, so it costs one small object, where a generator would cost several.
 */
export class Cursor {
  declare readonly done: boolean;
  // Each public type declares what `yield*` gets from it, and `never` fits them all.
  declare readonly value: never;
  declare private readonly fields: object;
  declare private given?: object;

  constructor(result: { readonly ok: boolean; readonly value?: unknown }, fields: object) {
    this.done = result.ok;
    this.value = (result.ok ? result.value : result) as never;
    this.fields = fields;
  }

  /**
   * Jest compares an iterable by its items, and then no longer looks inside a Map or Set in its
   * fields. So a plain loop, which unlike `yield*` passes nothing, gets `fields` as an item.
   */
  next(): IteratorResult<never, never>;
  next(): object {
    return arguments.length ? this : { done: !!this.given, value: this.given = { ...this.fields } };
  }

  /** React sends any iterable as the array of this, so that every Result would arrive as `[]`. */
  [Symbol.iterator](): never {
    throw new TypeError("Cannot iterate a Result: use Result.encode");
  }
}
