interface Cursor {
  readonly done: boolean;
  readonly value: unknown;
  readonly fields: object;
  given?: object;
  next(): object;
}

/**
 * What `yield*` reads: an Ok is done at once with its value, and an Err yields itself. The iterator
 * is also its own step, so it costs one small object, where a generator would cost several.
 *
 * Jest compares an iterable by its items, and then no longer looks inside a Map or Set in its
 * fields. So a plain loop, which unlike `yield*` passes nothing to `next`, gets `fields` as an item.
 */
export function iterate(
  result: { readonly ok: boolean; readonly value?: unknown },
  fields: object,
): Iterator<never, never, unknown> {
  const cursor: Cursor = {
    done: result.ok,
    value: result.ok ? result.value : result,
    fields,
    next,
  };
  // Each public type declares what `yield*` gets from it, and `never` fits them all.
  return cursor as Iterator<never, never, unknown>;
}

function next(this: Cursor): object {
  return arguments.length ? this : { done: !!this.given, value: this.given = { ...this.fields } };
}
