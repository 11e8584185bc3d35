/**
 * State that takes no part in equality, such as spare room. It is used in place of a `#private`
 * field, which throws when its owner is reached through a proxy, as in Vue's `reactive`.
 *
 * Test matchers find all of these equal, and Vue does not wrap one, because it is frozen. To let Vue
 * see a change, assign a new one.
 */
export class Hidden<T> {
  readonly #value: T;

  constructor(value: T) {
    this.#value = value;
    Object.freeze(this);
  }

  get(): T {
    return this.#value;
  }
}

/** Gives `owner` a field that JSON and snapshots leave out, where it has no `toJSON` to do that. */
export function defineUnlisted(owner: object, name: string, value: unknown): void {
  // A proxy may not wrap what a read-only field holds, and Vue's would.
  Object.defineProperty(owner, name, { value, writable: true });
}
