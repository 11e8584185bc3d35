import { isObject } from "../_shapes.ts";
import { show } from "../_shared/show.ts";
import {
  DONE,
  type Failure,
  ignore,
  NotSyncError,
  type Source,
  WAIT,
  type Waiter,
} from "../_stages/stage.ts";
import type { Host } from "./host.ts";

type Readable = Partial<Iterable<unknown> & AsyncIterable<unknown>> & {
  getReader?(): ReadableStreamDefaultReader<unknown>;
  destroy?(): unknown;
};

type CursorHost = Pick<Host, "sync" | "cleanUps">;

/** Whose iterator a cursor reads. */
export interface CursorOwner extends Waiter {
  /** The lane to name in a message, or `undefined` for the run's inputs. */
  readonly lane: string | undefined;

  /** Called when closing the iterator throws. */
  failToClose(cause: unknown): void;
}

/** Unlike a stream's own iterator, this can be cancelled during a read, and every browser has it. */
function readerIterator(reader: ReadableStreamDefaultReader<unknown>): AsyncIterator<unknown> {
  return {
    async next() {
      let open = false;
      try {
        const { done, value } = await reader.read();
        open = !done;
        return { done, value };
      } finally {
        if (!open) reader.releaseLock();
      }
    },
    async return() {
      const cancelled = reader.cancel();
      reader.releaseLock();
      await cancelled;
      return { done: true, value: undefined };
    },
  };
}

/**
 * A Node stream's iterator destroys it only after a read, so a quiet or unread one would stay
 * open. A server's request is left to its iterator, which spares the socket for the response.
 */
function isNodeStream(source: Readable): boolean {
  return "_readableState" in source && !("method" in source && source.method);
}

/** Reads an array by index, which spares an object for each item. */
class ArrayCursor implements Source {
  #items: readonly unknown[];
  #index = 0;

  constructor(items: readonly unknown[]) {
    this.#items = items;
  }

  take(): unknown {
    return this.#index < this.#items.length ? this.#items[this.#index++] : DONE;
  }

  close(): void {
    this.#items = [];
  }
}

/** Opens an iterable, an async iterable or a stream for reading. */
export function openCursor(readable: unknown, host: CursorHost, owner: CursorOwner): Source {
  const plain = Array.isArray(readable) && readable[Symbol.iterator] === Array.prototype.values;
  return plain ? new ArrayCursor(readable) : new Cursor(readable, host, owner);
}

/** Reads an iterator, with at most one read outstanding. */
class Cursor implements Source {
  readonly #host: CursorHost;
  readonly #owner: CursorOwner;
  readonly #source: Readable;
  readonly #sync: Iterator<unknown> | undefined;
  readonly #async: AsyncIterator<unknown> | undefined;
  #reading = false;
  /** The latest read of an async iterator. */
  #pending: Promise<unknown> | undefined;
  #finished = false;
  #arrived: unknown = WAIT;
  #failure: Failure | undefined;

  constructor(readable: unknown, host: CursorHost, owner: CursorOwner) {
    this.#host = host;
    this.#owner = owner;
    // Callers have checked it with `isReadable`.
    const source = this.#source = readable as Readable;
    const iterate = source[Symbol.iterator];
    const iterateAsync = source[Symbol.asyncIterator];
    if (iterate && (host.sync || !iterateAsync)) {
      this.#sync = iterate.call(source);
    } else if (host.sync) throw new NotSyncError(owner.lane);
    else if (source.getReader) this.#async = readerIterator(source.getReader());
    else this.#async = iterateAsync?.call(source);
  }

  take(): unknown {
    const iterator = this.#sync;
    if (iterator === undefined) return this.#takeAsync();
    if (this.#finished) return DONE;
    // If `next` throws, `#reading` stays set, which keeps `close` from touching a broken iterator.
    this.#reading = true;
    const result = iterator.next();
    this.#reading = false;
    if (result.done) {
      this.#finished = true;
      return DONE;
    }
    if (!this.#finished) return result.value;
    this.#return(iterator);
    return DONE;
  }

  close(): void {
    this.#arrived = WAIT;
    this.#failure = undefined;
    if (this.#finished) return;
    this.#finished = true;
    if (this.#async) this.#returnAsync(this.#async);
    // A generator that ends the run from its own body cannot be closed until it yields.
    else if (this.#sync && !this.#reading) this.#return(this.#sync);
  }

  #takeAsync(): unknown {
    const item = this.#arrived;
    if (item !== WAIT) {
      this.#arrived = WAIT;
      return item;
    }
    if (this.#failure) throw this.#failure.error;
    if (this.#finished) return DONE;
    if (!this.#reading) {
      this.#reading = true;
      this.#pending = Promise.resolve(this.#async?.next()).then(this.#arrive, this.#reject);
    }
    return this.#finished ? DONE : WAIT;
  }

  readonly #arrive = (result: unknown): void => {
    if (!isObject(result)) {
      return this.#reject(new TypeError(`Cannot read an iterator: next() gave ${show(result)}`));
    }
    if (this.#finished) return;
    this.#reading = false;
    if (result["done"]) this.#finished = true;
    else this.#arrived = result["value"];
    this.#owner.wake();
  };

  readonly #reject = (error: unknown): void => {
    if (this.#finished) return;
    this.#finished = true;
    this.#failure = { error };
    this.#owner.wake();
  };

  #return(iterator: Iterator<unknown>): void {
    try {
      iterator.return?.();
    } catch (cause) {
      this.#owner.failToClose(cause);
    }
  }

  #returnAsync(iterator: AsyncIterator<unknown>): void {
    const closed = new Promise((resolve) => resolve(iterator.return?.()))
      .then(ignore, (cause) => this.#owner.failToClose(cause));
    const isUnread = this.#pending === undefined;
    if ((this.#reading || isUnread) && isNodeStream(this.#source)) this.#source.destroy?.();
    if (!this.#reading) return this.#host.cleanUps.waitFor(closed);
    // An async generator begins to close only after the read in progress, which may be never.
    const begun = Promise.race([closed, this.#pending]);
    this.#host.cleanUps.waitBriefly(begun.then(() => this.#host.cleanUps.waitFor(closed)));
  }
}
