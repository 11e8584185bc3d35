/**
 * How long the end of a run waits for aborted work, in milliseconds. Work that heeds its signal is
 * then over before `dispose`, and a source that has gone quiet cannot hang `break`.
 */
const GRACE = 50;

/** Counts the clean-ups in progress. Counters, unlike a list, hold on to nothing that hangs. */
export class CleanUps {
  #certain = 0;
  #doubtful = 0;
  #onChange: (() => void) | undefined;

  /** Holds back the end for a clean-up, which must not reject. */
  waitFor(cleanUp: Promise<unknown>): void {
    this.#certain++;
    cleanUp.then(() => {
      this.#certain--;
      this.#onChange?.();
    });
  }

  /** The same for aborted work, which may reject or never settle: it gets only a moment. */
  waitBriefly(work: Promise<unknown>): void {
    this.#doubtful++;
    const over = (): void => {
      this.#doubtful--;
      this.#onChange?.();
    };
    work.then(over, over);
  }

  /** Gives a promise of the end of them all, unless there are none. */
  settled(): Promise<void> | undefined {
    if (this.#certain + this.#doubtful === 0) return undefined;
    return new Promise((resolve) => {
      let patient = true;
      const check = this.#onChange = () => {
        if (this.#certain > 0 || patient && this.#doubtful > 0) return;
        clearTimeout(timer);
        resolve();
      };
      const timer = setTimeout(() => {
        patient = false;
        check();
      }, GRACE);
    });
  }
}
