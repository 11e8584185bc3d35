import { kindOf } from "../../option/_core/kind.ts";
import { misuse } from "../../option/_shared/check.ts";
import { itemsOf } from "../../option/_shared/iterable.ts";
import type { OptionLike, SomeValue } from "../../option/mod.ts";
import type { InferOk, ResultLike } from "../../result/mod.ts";

/**
 * An Option or a Result, which as in Rust is a sequence of at most one item.
 *
 * @internal
 */
export type Wrapper = OptionLike | ResultLike;

/**
 * The type of that item.
 *
 * @internal
 */
export type Wrapped<W> = W extends OptionLike ? SomeValue<W> : InferOk<W>;

/** What `pull` gives when there is no more. Any other value is an item, `undefined` included. */
export const END: unique symbol = Symbol("end");

/** Marks the iterator of any copy's `Iter`, which may have more to give after it is closed. */
export const RESUMABLE = "~resumable";

/** The inside of an `Iter`. Unlike an iterator, it allocates nothing for each item. */
export interface Source<T> {
  pull(): T | typeof END;
  /** Says that no more is wanted. Safe to call twice, and after the end. */
  close(): void;
}

/** Reads an iterable. As in Rust, an Option or a Result counts as its one value, or as none. */
export function open<T>(items: unknown, action: string, name: string): Source<T> {
  return read(itemsOf<T>(action, name, items)[Symbol.iterator]());
}

function read<T>(iterator: Iterator<T>): Source<T> {
  let finished = false;
  return {
    pull() {
      if (finished) return END;
      // Set first, as an iterator that throws has finished too and must not be closed.
      finished = true;
      const step = iterator.next();
      if (step.done) return END;
      finished = false;
      return step.value;
    },
    close() {
      // With nothing to close, as in an array, reading can go on after `find`, as it does in Rust.
      if (finished || !iterator.return) return;
      finished = !(RESUMABLE in iterator);
      iterator.return();
    },
  };
}

/** Closes the source for an error on its way up, which a failure to close must not replace. */
export function abandon(source: Source<unknown>, error: unknown): never {
  try {
    source.close();
  } catch {
    // The first error is the cause, as in a `for...of` loop.
  }
  throw error;
}

/** Shows `visit` each item until it answers true, gives that item, and closes the source. */
export function search<T>(source: Source<T>, visit: (item: T) => unknown): T | typeof END {
  let item: T | typeof END;
  try {
    do item = source.pull(); while (item !== END && !visit(item));
  } catch (error) {
    abandon(source, error);
  }
  source.close();
  return item;
}

/** Every item that is left. */
export function drain<T>(source: Source<T>): T[] {
  const items: T[] = [];
  search(source, (item) => void items.push(item));
  return items;
}

/** The value of an Option from any copy, or of an instance of `IsSome`. */
export function valueOrEnd<T>(option: unknown, action: string): T | typeof END {
  const fields = Object(option);
  const kind = kindOf(option);
  if (kind === "is-some") return fields;
  if (kind !== "option") throw misuse(action, "the result", "an Option", option);
  return fields.some ? fields.value : END;
}
