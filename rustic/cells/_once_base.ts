import { none, type Option, some } from "../../option/mod.ts";
import { err, ok, type Result } from "../../result/mod.ts";
import { Slot } from "./_slot.ts";

/**
 * What `Once` and `AsyncOnce` have in common.
 *
 * @internal
 */
export abstract class OnceBase<T> {
  /**
   * Where the value is kept.
   *
   * @internal
   */
  protected readonly slot: Slot<T> = new Slot();

  /** The value, if it is set. It never waits. */
  get(): Option<T> {
    const { held } = this.slot;
    return held ? some(held.value) : none();
  }

  /**
   * Stores `value`, or gives it back in an Err if there is one already or an initialiser is
   * running.
   */
  set(value: T): Result<void, T> {
    if (this.isSet() || this.slot.isBusy()) return err(value);
    this.slot.held = { value };
    return ok();
  }

  /** Whether there is a value. `undefined` and `null` count. */
  isSet(): boolean {
    return this.slot.held !== undefined;
  }

  /** Forgets the value. A load that is under way still answers its callers, but is not stored. */
  clear(): void {
    this.slot.empty();
  }
}
