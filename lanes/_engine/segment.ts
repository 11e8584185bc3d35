import { DONE, type Source, type Stage, WAIT } from "../_stages/stage.ts";
import { SKIP } from "../skip.ts";
import type { Step } from "./step.ts";

/**
 * Lanes that handle one item at a time, behind one source. An item crosses them in a flat loop.
 * A step that gives a promise or a generator goes on a stack, and its work is read to its end before
 * anything below it, so neither the call stack nor the cost of an item grows with open generators.
 */
export class Segment {
  /** Where this segment's items go, unless it is the last. */
  sink: Stage | undefined = undefined;
  /** Whether it has given WAIT and had no news since, so that asking again is no use. */
  starved = false;
  /** Whether it is on its chain's agenda. */
  listed = false;
  /** Its place in its chain. */
  readonly index: number;
  readonly #head: Source;
  #first: Step | undefined = undefined;
  #last: Step | undefined = undefined;
  /** The latest step that has work. */
  #top: Step | undefined = undefined;
  /**
   * A number on its way to a step. Bun takes a variable that is ever SKIP or an object to hold
   * anything, and compiles the lanes that it inlines for that: arithmetic is then three times
   * slower. A value that is read from a field has a type of its own.
   */
  #number = 0;

  constructor(head: Source, index: number) {
    this.index = index;
    this.#head = head;
  }

  add(step: Step): void {
    if (this.#last) this.#last.next = step;
    else this.#first = step;
    this.#last = step;
  }

  /** Gives an item that has crossed every step, WAIT or DONE. */
  take(): unknown {
    reading: for (;;) {
      const top = this.#top;
      let item: unknown;
      let step: Step | undefined;
      if (top === undefined) {
        item = this.#head.take();
        step = this.#first;
      } else {
        item = top.collect(top.work);
        step = top.next;
        if (top.work.finished) this.#top = top.below;
      }
      if (typeof item === "symbol") {
        if (item === WAIT || item === DONE && top === undefined) return item;
        if (item === SKIP || item === DONE) continue;
      }
      for (; step !== undefined; step = step.next) {
        if (typeof item === "number") {
          this.#number = item;
          item = step.run(this.#number);
        } else item = step.run(item);
        if (typeof item !== "symbol") continue;
        if (item === SKIP) continue reading;
        if (item === WAIT) {
          step.below = this.#top;
          this.#top = step;
          if (step.work.waiting) return WAIT;
          continue reading;
        }
      }
      return item;
    }
  }

  /** Closes the head and the steps before `survivor`, or all of them. */
  close(reason: unknown, survivor?: Step): void {
    for (let step = this.#first; step && step !== survivor; step = step.next) step.close(reason);
    for (let step = this.#top; step; step = step.below) if (step.closed) step.work.close(reason);
    this.#head.close(reason);
  }
}
