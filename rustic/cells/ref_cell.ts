import { Panic } from "../../option/mod.ts";
import { err, ok, type Result } from "../../result/mod.ts";
import { defineUnlisted, Hidden } from "../_core/hidden.ts";
import { printAs } from "../_core/print.ts";

/**
 * `Disposable`, in a form that also compiles where the `lib` setting has no `Symbol.dispose`.
 *
 * @internal
 */
export type Releasable = SymbolConstructor extends { readonly dispose: infer Key extends symbol }
  ? { [K in Key]: () => void }
  : object;

/** A shared borrow of a `RefCell`. End it with `using` or `release()`. */
export interface BorrowGuard<T> extends Releasable {
  /** The cell's value. Using it after the borrow has ended panics. */
  readonly value: T;
  /** Ends the borrow. Calling it again does nothing. */
  release(): void;
}

/** The only borrow of a `RefCell`, through which its value can be replaced. */
export interface BorrowMutGuard<T> extends BorrowGuard<T> {
  /** The cell's value, to read or assign. Using it after the borrow has ended panics. */
  value: T;
}

/**
 * Why `tryBorrow` or `tryBorrowMut` refused: another borrow is in the way.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { BorrowError, RefCell } from "@trackside/std/rustic";
 *
 * const cell = new RefCell(1);
 * cell.borrowMut();
 * assert(cell.tryBorrow().unwrapErr() instanceof BorrowError);
 * ```
 */
export class BorrowError extends Error {
  /** Always `"BorrowError"`. */
  override readonly name = "BorrowError";
}

/**
 * One value with Rust's rule checked at run time: many readers, or one writer. It catches code that
 * changes a value while other code, paused at an `await` or a callback, relies on it.
 *
 * @example
 * ```ts
 * import { assertEquals, assertThrows } from "@std/assert";
 * import { Panic } from "@trackside/option";
 * import { RefCell } from "@trackside/std/rustic";
 *
 * const balance = new RefCell(10);
 * {
 *   using account = balance.borrowMut();
 *   account.value -= 3;
 *   assertThrows(() => balance.get(), Panic);
 * }
 * assertEquals(balance.get(), 7);
 * ```
 */
export class RefCell<T> {
  private value: T;
  declare private readonly borrows: Hidden<{ count: number; exclusive: boolean }>;

  static {
    printAs(this.prototype, (cell, show) => `RefCell(${show(cell.value)})`);
  }

  /** A RefCell that holds `value`. */
  constructor(value: T) {
    this.value = value;
    defineUnlisted(this, "borrows", new Hidden({ count: 0, exclusive: false }));
  }

  /** How many borrows have not ended. A mutable one counts as 1. */
  get borrowCount(): number {
    return this.borrows.get().count;
  }

  /**
   * The value.
   *
   * @throws {Panic} If it is mutably borrowed.
   */
  get(): T {
    this.panicOnConflict("read", false);
    return this.value;
  }

  /**
   * Stores `value`.
   *
   * @throws {Panic} If it is borrowed.
   */
  set(value: T): void {
    this.replace(value);
  }

  /**
   * Stores `value`, and gives the old one.
   *
   * @throws {Panic} If it is borrowed.
   */
  replace(value: T): T {
    this.panicOnConflict("change", true);
    const old = this.value;
    this.value = value;
    return old;
  }

  /**
   * Stores what `f` makes of the value, and gives that. It is mutably borrowed while `f` runs.
   *
   * @throws {Panic} If it is borrowed.
   */
  update(f: (value: T) => T): T {
    this.panicOnConflict("change", true);
    const guard = this.lend(true);
    try {
      return this.value = f(this.value);
    } finally {
      guard.release();
    }
  }

  /**
   * Borrows the value to read it.
   *
   * @throws {Panic} If it is mutably borrowed.
   */
  borrow(): BorrowGuard<T> {
    this.panicOnConflict("borrow", false);
    return this.lend(false);
  }

  /**
   * Borrows the value to change it.
   *
   * @throws {Panic} If it is borrowed.
   */
  borrowMut(): BorrowMutGuard<T> {
    this.panicOnConflict("mutably borrow", true);
    return this.lend(true);
  }

  /** As `borrow`, with an Err for a conflict. */
  tryBorrow(): Result<BorrowGuard<T>, BorrowError> {
    const conflict = this.conflict("borrow", false);
    return conflict ? err(new BorrowError(conflict)) : ok(this.lend(false));
  }

  /** As `borrowMut`, with an Err for a conflict. */
  tryBorrowMut(): Result<BorrowMutGuard<T>, BorrowError> {
    const conflict = this.conflict("mutably borrow", true);
    return conflict ? err(new BorrowError(conflict)) : ok(this.lend(true));
  }

  /** Why the borrow cannot be given, if it cannot. */
  private conflict(action: string, exclusive: boolean): string | undefined {
    const borrows = this.borrows.get();
    if (borrows.count === 0 || !(exclusive || borrows.exclusive)) return undefined;
    return `Cannot ${action} a RefCell: it is already ${
      borrows.exclusive ? "mutably " : ""
    }borrowed`;
  }

  /** Panics for a conflict. */
  private panicOnConflict(action: string, exclusive: boolean): void {
    const conflict = this.conflict(action, exclusive);
    if (conflict) throw new Panic(conflict);
  }

  /** Starts a borrow that has no conflict. */
  private lend(exclusive: boolean): BorrowMutGuard<T> {
    const borrows = this.borrows.get();
    borrows.count++;
    borrows.exclusive = exclusive;
    let ended = false;
    const cell = () => {
      if (ended) {
        throw new Panic("Cannot use a borrow of a RefCell: it has been released");
      }
      return this;
    };
    const release = () => {
      if (!ended) borrows.count--;
      ended = true;
    };
    // Where the runtime has no `Symbol.dispose`, compilers turn `using` into this registered one.
    const dispose: symbol = Reflect.get(Symbol, "dispose") ?? Symbol.for("Symbol.dispose");
    const guard = {
      get value() {
        return cell().value;
      },
      set value(value: T) {
        if (!exclusive) {
          throw new Panic("Cannot change a RefCell: the borrow is not mutable");
        }
        cell().value = value;
      },
      release,
      [dispose]: release,
    };
    // The compiler cannot tell that `dispose` is the key that `Releasable` asks for.
    return guard as typeof guard & Releasable;
  }
}
