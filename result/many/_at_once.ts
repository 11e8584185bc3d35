import { type Callback, isThenable, read } from "../_core/kind.ts";
import { Failure, lift, type Settled, Success } from "../_core/result.ts";
import { unlessAborted, watch } from "../_shared/wait.ts";
import { AbortedError } from "../async/aborted_error.ts";
import { causesOf } from "../history/_causes.ts";

type Source = Iterator<unknown> | AsyncIterator<unknown>;

/** One traversal that calls `f` on several items at once. */
export class AtOnce {
  readonly #f: Callback;
  readonly #action: string;
  readonly #values: unknown[] = [];
  readonly #stop = new AbortController();
  /** Each call in flight has a signal to itself: Node warns from the eleventh listener on one. */
  readonly #controllers: AbortController[] = [];
  readonly #idle: AbortController[] = [];
  #failure: Failure | undefined;
  /** The first throw, which outranks an Err. */
  #bug: { readonly thrown: unknown } | undefined;
  #wake: () => void = () => {};

  constructor(f: Callback, action: string) {
    this.#f = f;
    this.#action = action;
  }

  /** Every value in order, or the first Err. It settles only once no call is in flight. */
  async run(
    source: Source,
    concurrency: number,
    signal: AbortSignal | undefined,
  ): Promise<Settled> {
    const abort = () => {
      const error = new AbortedError("The signal ended the traversal", { cause: signal?.reason });
      this.#fail(new Failure(error), signal?.reason);
    };
    if (signal?.aborted) abort();
    const unwatch = signal && watch(signal, abort);
    await this.#feed(source, concurrency).catch((thrown) => this.#throw(thrown));
    while (this.#inFlight > 0) await this.#oneEnded();
    unwatch?.();

    if (this.#bug) throw this.#bug.thrown;
    return this.#failure ?? new Success(this.#values);
  }

  get #inFlight(): number {
    return this.#controllers.length - this.#idle.length;
  }

  #oneEnded(): Promise<void> {
    return new Promise((resolve) => this.#wake = resolve);
  }

  /** Reads an item only when there is room for it, and closes a source that is left unfinished. */
  async #feed(source: Source, concurrency: number): Promise<void> {
    const { signal } = this.#stop;
    while (!signal.aborted) {
      if (this.#inFlight >= concurrency) {
        await this.#oneEnded();
        continue;
      }
      let step = source.next();
      if (isThenable(step)) {
        try {
          step = await unlessAborted(step, signal);
        } catch (thrown) {
          // A stream that is still being read closes only when that read ends, which may be never.
          if (signal.aborted) Promise.resolve(source.return?.()).catch(() => {});
          throw thrown;
        }
      }
      if (step.done) return;
      if (!signal.aborted) this.#call(step.value);
    }
    await source.return?.();
  }

  async #call(item: unknown): Promise<void> {
    const index = this.#values.push(undefined) - 1;
    const controller = this.#idle.pop() ?? this.#addController();
    try {
      const answer = this.#f(item, index, controller.signal);
      // An Err that is given at once must stop the very next item.
      const result = lift(isThenable(answer) ? await answer : answer, this.#action);
      if (result.ok) this.#values[index] = result.value;
      else this.#fail(result);
    } catch (thrown) {
      this.#throw(thrown);
    }
    this.#idle.push(controller);
    this.#wake();
  }

  #addController(): AbortController {
    const controller = new AbortController();
    this.#controllers.push(controller);
    return controller;
  }

  #fail(failure: Failure, reason?: unknown): void {
    this.#failure ??= failure;
    this.#abort(reason);
  }

  #throw(thrown: unknown): void {
    if (!cameOfAbort(thrown, this.#stop.signal)) this.#bug ??= { thrown };
    this.#abort();
  }

  #abort(reason?: unknown): void {
    if (this.#stop.signal.aborted) return;
    this.#stop.abort(reason);
    for (const controller of this.#controllers) controller.abort(this.#stop.signal.reason);
  }
}

/** Work that honours a signal throws its reason, or an error of its own, as Node and axios do. */
function cameOfAbort(thrown: unknown, signal: AbortSignal): boolean {
  return signal.aborted &&
    causesOf(thrown).some((error) =>
      error === signal.reason || read(error, "name") === "AbortError" ||
      read(error, "code") === "ERR_CANCELED"
    );
}
