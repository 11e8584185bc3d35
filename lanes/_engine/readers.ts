import { Queue } from "../_queue.ts";
import { DONE, WAIT, type Waiter } from "../_stages/stage.ts";

/** What a reader reads: the driver of a run, or a merge. */
export interface Output {
  /** Woken when a `take` that gave WAIT is worth repeating, never during a `take`. */
  reader: Waiter | undefined;

  /** Gives an item, WAIT or, once all is closed, DONE. Throws the failure, once. */
  take(): unknown;
  /** Keeps concurrent lanes busy while the consumer is not asking. */
  idle?(): void;
  /** Ends it early. Go on taking until DONE to see the clean-up through. */
  stop(): void;
}

/** Reads a run with `for...of`. */
export class SyncReader<T> implements IterableIterator<T> {
  readonly #output: Output;

  constructor(output: Output) {
    this.#output = output;
  }

  next(): IteratorResult<T, undefined> {
    const item = this.#output.take();
    const done = typeof item === "symbol" && (item === DONE || item === WAIT);
    // One literal for both cases lets the JIT do without the object. `T` is vouched for by `Lane`.
    return { done, value: done ? undefined : item } as IteratorResult<T, undefined>;
  }

  return(): IteratorResult<T, undefined> {
    this.#output.stop();
    return this.next();
  }

  [Symbol.iterator](): this {
    return this;
  }
}

type Resolve = (answer: unknown) => void;

let captured: Resolve | undefined;

/**
 * The executor of every `next`. An async item takes Bun a fifth longer if the executor is a
 * closure that keeps `reject` too.
 */
function capture(resolve: (answer: never) => void): void {
  // `Lane` vouches for the type of the items.
  captured = resolve as Resolve;
}

/** Reads a run with `for await`. Calls to `next` may overlap, and are answered in order. */
export class AsyncReader<T> implements AsyncIterableIterator<T>, Waiter {
  readonly #output: Output;
  // The oldest request has a field of its own, so that the usual case, just one, allocates nothing.
  #resolve: Resolve | undefined = undefined;
  readonly #later = new Queue<Resolve | undefined>();

  constructor(output: Output) {
    this.#output = output;
    output.reader = this;
  }

  next(): Promise<IteratorResult<T, undefined>> {
    const answer = new Promise<IteratorResult<T, undefined>>(capture);
    if (this.#resolve === undefined) this.#resolve = captured;
    else this.#later.push(captured);
    captured = undefined;
    this.#serve();
    return answer;
  }

  /** Unlike a generator's, this does not queue behind a `next` that may never be answered. */
  return(): Promise<IteratorResult<T, undefined>> {
    this.#output.stop();
    return this.next();
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  wake(): void {
    if (this.#resolve === undefined) this.#output.idle?.();
    else this.#serve();
  }

  #serve(): void {
    while (this.#resolve !== undefined) {
      let item: unknown;
      try {
        item = this.#output.take();
      } catch (error) {
        return this.#fail(error);
      }
      if (typeof item === "symbol" && item === WAIT) return;
      const done = typeof item === "symbol" && item === DONE;
      this.#answer({ done, value: done ? undefined : item });
    }
  }

  #answer(answer: unknown): void {
    const resolve = this.#resolve;
    this.#resolve = this.#later.shift();
    resolve?.(answer);
  }

  #fail(error: unknown): void {
    this.#answer(Promise.reject(error));
    // A promise takes longer to adopt than a value, and these must not overtake it.
    while (this.#resolve) this.#answer(Promise.resolve({ done: true, value: undefined }));
  }
}

/** Reads a whole run, with no promise for each item. */
export function readAll<T>(output: Output): Promise<T[]> {
  return new Promise((resolve, reject) => {
    const items: T[] = [];
    const wake = (): void => {
      try {
        for (;;) {
          const item = output.take();
          if (item === WAIT) return;
          if (item === DONE) return resolve(items);
          items.push(item as T);
        }
      } catch (error) {
        reject(error);
      }
    };
    output.reader = { wake };
    wake();
  });
}

/** Reads a run as a stream, no further than the stream is read. */
export function readAsStream<T>(output: Output): ReadableStream<T> {
  const reader = new AsyncReader<T>(output);
  let cancelled = false;
  return new ReadableStream<T>(
    {
      async pull(controller) {
        const result = await reader.next();
        if (cancelled) return;
        if (result.done) controller.close();
        else controller.enqueue(result.value);
      },
      async cancel() {
        cancelled = true;
        await reader.return();
      },
    },
    { highWaterMark: 0 },
  );
}
