import type { ProcessContext } from "../_define/definition.ts";
import type { LaneError } from "../errors.ts";
import type { Host } from "./host.ts";
import type { Ledger } from "./ledger.ts";

/** The step that a context speaks for. */
export interface ContextOwner {
  readonly name: string;
  readonly ledger: Ledger;
  readonly host: Host;
  readonly terminate: () => void;
  /** Set when a signal is asked for, which ties the context to one call. */
  contextSpent: boolean;
}

/** What `process` and `init` are handed. Its functions work when destructured. */
export class Context implements ProcessContext {
  readonly #step: ContextOwner;
  // Made on first use: a controller costs more than most items do.
  #controller: AbortController | undefined;
  #abort: { reason: unknown } | undefined;

  constructor(step: ContextOwner) {
    this.#step = step;
  }

  get name(): string {
    return this.#step.name;
  }

  get startName(): string | undefined {
    return this.#step.ledger.startName;
  }

  get errors(): readonly LaneError[] {
    return this.#step.ledger.errors;
  }

  get terminate(): () => void {
    return this.#step.terminate;
  }

  get goto(): (target: unknown, value: unknown) => unknown {
    this.#step.contextSpent = true;
    return (target, value) => this.#step.host.detour(target, value, () => this.signal);
  }

  get signal(): AbortSignal {
    if (!this.#controller) {
      this.#step.contextSpent = true;
      this.#controller = new AbortController();
      if (this.#abort) this.#controller.abort(this.#abort.reason);
    }
    return this.#controller.signal;
  }

  get aborted(): boolean {
    return this.#abort !== undefined;
  }

  abort(reason: unknown): void {
    this.#abort ??= { reason };
    this.#controller?.abort(reason);
  }
}
