/**
 * What `yield*` reads from a Some: an iterator that is its own last step, so it costs one small
 * object.
 *
 * Jest compares an iterable by its items, and then no longer looks inside a Map or Set in its
 * fields. So a plain loop, which unlike `yield*` passes nothing to `next`, gets `fields` as an item.
 */
export class Finished<T> {
  declare readonly done: true;
  declare readonly value: T;
  declare private readonly fields: object;
  declare private given?: object;

  constructor(value: T, fields: object) {
    this.done = true;
    this.value = value;
    this.fields = fields;
  }

  next(): this;
  next(): object {
    return arguments.length ? this : { done: !!this.given, value: this.given = { ...this.fields } };
  }
}
