/** Holds one object for each key, for as long as someone else holds that object. */
export class Interner<T extends object> {
  readonly #refs = new Map<unknown, WeakRef<T>>();
  readonly #sweeper = new FinalizationRegistry<unknown>((key) => {
    // The key may have been given a new object since the old one died.
    if (this.get(key) === undefined) this.#refs.delete(key);
  });

  get(key: unknown): T | undefined {
    return this.#refs.get(key)?.deref();
  }

  add(key: unknown, value: T): T {
    this.#refs.set(key, new WeakRef(value));
    this.#sweeper.register(value, key);
    return value;
  }
}
