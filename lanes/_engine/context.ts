import type { LaneError } from "../errors.ts";
import type { Step } from "./step.ts";

/** What `process` and `init` are handed. Its functions work when destructured. */
export class Context {
  readonly #step: Step;
  // Made on first use: a controller costs more than most items do.
  #controller: AbortController | undefined;
  #abort: { reason: unknown } | undefined;

  constructor(step: Step) {
    this.#step = step;
  }

  get name(): string {
    return this.#step.lane.name;
  }

  get startName(): string | undefined {
    return this.#step.session.startName;
  }

  get errors(): readonly LaneError[] {
    return this.#step.session.errors;
  }

  get terminate(): () => void {
    return this.#step.terminate;
  }

  get goto(): (target: unknown, value: unknown) => unknown {
    return (target, value) => this.#step.host.detour(target, value, () => this.signal);
  }

  get signal(): AbortSignal {
    if (!this.#controller) {
      this.#controller = new AbortController();
      if (this.#abort) this.#controller.abort(this.#abort.reason);
    }
    return this.#controller.signal;
  }

  /** The same as `signal.aborted`, without making the signal. */
  get aborted(): boolean {
    return this.#abort !== undefined;
  }

  abort(reason: unknown): void {
    this.#abort ??= { reason };
    this.#controller?.abort(reason);
  }
}
