import { Cursor } from "./_core/iterator.ts";
import { KIND } from "./_core/kind.ts";
import type { SomeValue } from "./option_like.ts";

/** Gives a loop the object's fields. Given the object itself, Jest would see a cycle and no Map or Set. */
class SelfCursor extends Cursor {
  override next(...sent: unknown[]): IteratorResult<unknown, unknown> {
    const step = super.next(...sent);
    return step.done ? step : { done: false, value: Object.assign({}, step.value) };
  }
}

/**
 * A base for classes whose instances are their own Some. A function returns `User | None`, the
 * guards `isSome` and `isNone` narrow it, and its fields are read directly. It has no `.some` and
 * lacks most methods, so it is no `Option<User>`: `Option.from` makes one of it.
 *
 * @example
 * ```ts
 * import { assert, assertEquals } from "@std/assert";
 * import { IsSome, isSome, none, type None } from "@trackside/option";
 *
 * class User extends IsSome {
 *   name = "Ada";
 * }
 * const find = (id: number): User | None => id === 1 ? new User() : none();
 *
 * const user = find(1);
 * assert(isSome(user));
 * assertEquals(user.name, "Ada");
 * ```
 */
export abstract class IsSome {
  /** Marks the kind for the compiler. It does not exist at run time. */
  declare readonly "~kind": "is-some";

  static {
    Object.defineProperty(this.prototype, KIND, { value: "is-some" });
  }

  /** This object. */
  unwrap<O>(this: O): SomeValue<O>;
  unwrap(): unknown {
    return this;
  }

  /** This object. The message is for the None that might have stood in its place. */
  expect<O>(this: O, message: string): SomeValue<O>;
  expect(): unknown {
    return this;
  }

  /** This object. The fallback is for the None that might have stood in its place. */
  unwrapOr<O>(this: O, fallback: SomeValue<O>): SomeValue<O>;
  /** This object, beside a fallback of another type. */
  unwrapOr<O, F>(this: O, fallback: F): SomeValue<O> | F;
  unwrapOr(): unknown {
    return this;
  }

  /** Serves `yield*` in `Option.fn`, where it gives this object. */
  [Symbol.iterator](): Iterator<never, this> {
    // `yield*` reads it as the type says.
    return new SelfCursor(true, this) as Iterator<never, this>;
  }
}
