import { END, type Source } from "./_source.ts";

/** A source with nothing to close. */
export function generate<T>(pull: () => T | typeof END): Source<T> {
  return { pull, close() {} };
}

/** Turns each item into another, or drops it where `f` gives `END`. */
export function filterMap<T, U>(source: Source<T>, f: (item: T) => U | typeof END): Source<U> {
  return {
    pull() {
      for (let item = source.pull(); item !== END; item = source.pull()) {
        const mapped = f(item);
        if (mapped !== END) return mapped;
      }
      return END;
    },
    close: source.close,
  };
}

export function flatMap<T, U>(source: Source<T>, f: (item: T) => Source<U>): Source<U> {
  let inner: Source<U> = generate<U>(() => END);
  return {
    pull() {
      while (true) {
        const item = inner.pull();
        if (item !== END) return item;
        const outer = source.pull();
        if (outer === END) return END;
        inner = f(outer);
      }
    },
    close: () => closeAll([inner, source]),
  };
}

/** Closes the source on the read after the last item, which may still need it open. */
export function take<T>(source: Source<T>, count: number): Source<T> {
  return {
    pull() {
      if (count-- > 0) return source.pull();
      source.close();
      return END;
    },
    close: source.close,
  };
}

export function takeWhile<T>(source: Source<T>, predicate: (item: T) => unknown): Source<T> {
  let taking = true;
  return {
    pull() {
      const item = taking ? source.pull() : END;
      if (item !== END && predicate(item)) return item;
      taking = false;
      source.close();
      return END;
    },
    close: source.close,
  };
}

export function chunks<T>(source: Source<T>, size: number): Source<T[]> {
  return {
    pull() {
      const chunk: T[] = [];
      while (chunk.length < size) {
        const item = source.pull();
        if (item === END) break;
        chunk.push(item);
      }
      return chunk.length > 0 ? chunk : END;
    },
    close: source.close,
  };
}

export function zip<T, U>(left: Source<T>, right: Source<U>): Source<[T, U]> {
  let zipping = true;
  const close = () => closeAll([left, right]);
  return {
    pull() {
      const a = zipping ? left.pull() : END;
      const b = a === END ? END : right.pull();
      if (a !== END && b !== END) return [a, b];
      zipping = false;
      close();
      return END;
    },
    close,
  };
}

interface Chain<T> extends Source<T> {
  /** Shared with longer chains, which add their parts from `end` on. */
  readonly parts: Source<T>[];
  readonly end: number;
  at: number;
}

/** A chain of a chain stays one flat list, so chaining in a loop is linear and needs no stack. */
export function chain<T>(first: Source<T> | Chain<T>, second: Source<T>): Source<T> {
  const { parts, at } = "parts" in first && first.end === first.parts.length
    ? first
    : { parts: [first], at: 0 };
  const self: Chain<T> = {
    parts,
    end: parts.push(second),
    at,
    pull() {
      for (; self.at < self.end; self.at++) {
        const item = parts[self.at]!.pull();
        if (item !== END) return item;
      }
      return END;
    },
    close: () => closeAll(parts.slice(self.at, self.end)),
  };
  return self;
}

/** Closes each source, even if one throws, and then throws the first error. */
function closeAll(sources: Source<unknown>[]): void {
  const errors: unknown[] = [];
  for (const source of sources) {
    try {
      source.close();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}
