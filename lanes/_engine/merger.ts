import { Queue } from "../_queue.ts";
import { DONE, type Failure, type Source, WAIT, type Waiter } from "../_stages/stage.ts";
import { CleanUps } from "./clean_ups.ts";
import { openCursor } from "./cursor.ts";
import type { Output } from "./readers.ts";

/** How long sources that are always ready may keep timers and I/O from the others, in ms. */
const LONGEST_STRETCH = 10;

/** One reading of `merge`. Each source has one read under way or one item in line, never both. */
export class Merger implements Output {
  reader: Waiter | undefined = undefined;
  readonly #sources: readonly unknown[];
  readonly #cleanUps = new CleanUps();
  /** The sources that have not ended. */
  readonly #cursors = new Set<Source>();
  #line = new Queue<{ item: unknown; from: Source }>();
  /** Where the last item came from. It is read again when the consumer is back for more. */
  #emptied: Source | undefined;
  #state: "new" | "open" | "closing" | "closed" = "new";
  #failure: Failure | undefined;
  #given = 0;
  #stretchFrom = performance.now();
  #pause: ReturnType<typeof setTimeout> | undefined;

  constructor(sources: readonly unknown[]) {
    this.#sources = sources;
  }

  take(): unknown {
    if (this.#pause !== undefined) return WAIT;
    const emptied = this.#emptied;
    this.#emptied = undefined;
    if (emptied) this.#read(emptied);
    if (this.#state === "new") {
      this.#open();
      for (const cursor of this.#cursors) this.#read(cursor);
    }
    const next = this.#line.shift();
    if (next) {
      this.#emptied = next.from;
      if (++this.#given % 64 === 0) this.#letOthersIn();
      return next.item;
    }
    if (this.#cursors.size === 0) this.#close();
    if (this.#state !== "closed") return WAIT;
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) throw failure.error;
    return DONE;
  }

  stop(): void {
    if (this.#state === "new") this.#open();
    clearTimeout(this.#pause);
    this.#pause = undefined;
    // A failure that waits behind other items is no news to a consumer that has left.
    if (this.#line.size > 0 || this.#state === "closed") this.#failure = undefined;
    this.#line = new Queue();
    this.#close();
  }

  #open(): void {
    this.#state = "open";
    const failToClose = (error: unknown): void => void (this.#failure ??= { error });
    for (const source of this.#sources) {
      const wake = (): void => {
        this.#read(cursor);
        this.reader?.wake();
      };
      let cursor: Source;
      try {
        cursor = openCursor(source, { sync: false, cleanUps: this.#cleanUps }, {
          lane: undefined,
          wake,
          failToClose,
        });
        this.#cursors.add(cursor);
      } catch (error) {
        this.#failure ??= { error };
      }
    }
    if (this.#failure) this.#close();
  }

  #read(from: Source): void {
    try {
      const item = from.take();
      if (item === DONE) this.#cursors.delete(from);
      else if (item !== WAIT) this.#line.push({ item, from });
    } catch (error) {
      this.#failure ??= { error };
      this.#close();
    }
  }

  /** Promises alone never let a timer fire or a socket be read, which another source may await. */
  #letOthersIn(): void {
    const allReady = this.#line.size + 1 >= this.#cursors.size;
    if (allReady || performance.now() - this.#stretchFrom < LONGEST_STRETCH) return;
    this.#pause = setTimeout(() => {
      this.#pause = undefined;
      this.#stretchFrom = performance.now();
      this.reader?.wake();
    });
  }

  #close(): void {
    if (this.#state !== "open") return;
    for (const cursor of this.#cursors) cursor.close(undefined);
    this.#cursors.clear();
    const settled = this.#cleanUps.settled();
    this.#state = settled ? "closing" : "closed";
    settled?.then(() => {
      this.#state = "closed";
      this.reader?.wake();
    });
  }
}
