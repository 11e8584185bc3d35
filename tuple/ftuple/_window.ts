/** The items that windows share. It only grows, so what a window shows never changes. */
interface Store<T> {
  readonly buffer: T[];
  /** The length that `buffer` may grow to. */
  readonly limit: number;
  /** How many places at the start of `buffer` no window shows. */
  free: number;
}

/**
 * A tuple's storage: `length` items of a buffer that other windows may share.
 *
 * A buffer made for n items has room for n more at its end, and after a `prepend` for n more at
 * its start. It is shared only with windows of a quarter of that size or more; anything else is
 * copied. So no window keeps more than four times its length alive, and in a loop that grows or
 * shrinks a tuple the copies add up to linear time.
 */
export class Window<T> {
  readonly store: Store<T>;
  readonly start: number;
  readonly length: number;

  private constructor(store: Store<T>, start: number, length: number) {
    this.store = store;
    this.start = start;
    this.length = length;
  }

  /** Takes `buffer` over, so the caller must not use it again. Its items begin at `free`. */
  static over<T>(buffer: T[], free = 0): Window<T> {
    const length = buffer.length - free;
    return new Window({ buffer, limit: buffer.length + length, free }, free, length);
  }

  /** Takes `buffer` over with no room to grow, so that it never holds another window's items. */
  static sealed<T>(buffer: T[]): Window<T> {
    return new Window({ buffer, limit: buffer.length, free: 0 }, 0, buffer.length);
  }

  /** The item at an index that the caller has checked. */
  get(index: number): T {
    return this.store.buffer[this.start + index] as T;
  }

  toArray(): T[] {
    return this.store.buffer.slice(this.start, this.start + this.length);
  }

  /** The items from `from` up to `to`, where 0 <= from <= to <= length. */
  cut(from: number, to: number): Window<T> {
    const { store, start } = this;
    return 4 * (to - from) >= store.limit
      ? new Window(store, start + from, to - from)
      : Window.over(store.buffer.slice(start + from, start + to));
  }

  /** These items and then `more`. Only a window that ends where the buffer ends can grow it. */
  append(more: readonly T[]): Window<T> {
    const { store, start, length } = this;
    const { buffer } = store;
    if (more.length === 0) return this;
    if (start + length !== buffer.length || buffer.length + more.length > store.limit) {
      return Window.over(this.toArray().concat(more));
    }
    for (const item of more) buffer.push(item);
    return new Window(store, start, length + more.length);
  }

  /** `more` and then these items. Only a window that starts at the free places can fill them. */
  prepend(more: readonly T[]): Window<T> {
    const { store, start, length } = this;
    if (more.length === 0) return this;
    if (start !== store.free || more.length > start) {
      const items = more.concat(this.toArray());
      // The items also stand in the free places, as holes would slow every read.
      return Window.over(items.concat(items), items.length);
    }
    store.free -= more.length;
    more.forEach((item, index) => store.buffer[store.free + index] = item);
    return new Window(store, store.free, length + more.length);
  }
}

/** Walks a window, several times faster than a generator would. */
export class Cursor<T> implements IterableIterator<T> {
  readonly #window: Window<T>;
  #index = 0;

  constructor(window: Window<T>) {
    this.#window = window;
  }

  next(): IteratorResult<T> {
    return this.#index < this.#window.length
      ? { value: this.#window.get(this.#index++), done: false }
      : { value: undefined, done: true };
  }

  [Symbol.iterator](): this {
    return this;
  }
}
